import { printable } from "../../model/source.js";

const CLEAR_LINE = "\r\x1b[K";
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;

/** A line on a terminal that tells how far a long run has come. */
export class Progress {
  private readonly started = performance.now();
  private shownAt = 0;

  get isLong(): boolean {
    return performance.now() - this.started > PROGRESS_AFTER_MS;
  }

  show(text: string): void {
    if (!process.stderr.isTTY || !this.isLong) return;
    if (performance.now() - this.shownAt < PROGRESS_EVERY_MS) return;
    this.shownAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}${printable(text).slice(0, Math.max(20, process.stderr.columns - 1))}`);
  }

  clear(): void {
    if (this.shownAt > 0) process.stderr.write(CLEAR_LINE);
    this.shownAt = 0;
  }
}
