// The last lines of `check`: how often each code was found.
import { count } from "../wording.js";
import type { Report } from "./report.js";

interface Total extends Pick<Report, "severity" | "code"> {
  number: number;
}

/** Errors come first, and then the commonest. */
const byImportance = (a: Total, b: Total): number =>
  a.severity.localeCompare(b.severity, "en") || b.number - a.number || a.code.localeCompare(b.code, "en");

export class CodeTotals {
  private readonly totals = new Map<string, Total>();

  add({ severity, code }: Report): void {
    const key = `${severity} ${code}`;
    const total = this.totals.get(key) ?? { severity, code, number: 0 };
    total.number++;
    this.totals.set(key, total);
  }

  get lines(): string {
    const totals = [...this.totals.values()].sort(byImportance);
    const width = Math.max(...totals.map(({ code }) => code.length));
    return totals.map(({ severity, code, number }) => `${code.padEnd(width)}  ${count(number, severity)}\n`).join("");
  }
}
