import type { Call } from "./context.js";

const CHUNK = 16384;

/** Collects a writer's text, within `limits.output`. */
export class TextBuffer {
  private settled = "";
  private tail = "";

  constructor(protected readonly call: Call) {}

  add(piece: string): void {
    this.tail += piece;
    if (this.tail.length < CHUNK) return;
    this.call.checkOutput(this.settled.length + this.tail.length);
    // Reading a character makes the engine flatten its tree of pieces, which is many times the size of the text.
    this.tail.charCodeAt(0);
    this.settled += this.tail;
    this.tail = "";
  }

  toString(): string {
    this.call.checkOutput(this.settled.length + this.tail.length);
    return this.settled + this.tail;
  }
}
