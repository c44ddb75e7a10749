// Counts the values that a migration leaves, and says why.
import type { Diagnostic } from "../../../core/options.js";
import type { Span } from "../../../model/source.js";
import { leftAsItIs } from "../../diagnostics.js";
import type { SourceFile } from "../../source-file.js";
import type { Value } from "../../syntaxes/value.js";
import { reportInValue } from "../report.js";

interface Repeated {
  readonly first: Value;
  readonly reason: Diagnostic;
  others: number;
}

export class LeftValues {
  private readonly repeated = new Map<string, Repeated>();

  constructor(private readonly file: SourceFile) {}

  /** The first reason is the one that is counted. Without any, the value needed no change. */
  add(value: Value, reasons: readonly Diagnostic[]): void {
    reportInValue(this.file, value, reasons.map(leftAsItIs));
    if (reasons[0]) this.file.countLeft(reasons[0].code);
  }

  /** For a reason whose place is in the file, and not in the value's text. */
  addAt(place: Span, value: Value, reason: Diagnostic): void {
    this.file.report(leftAsItIs(reason), place, value.key);
    this.file.countLeft(reason.code);
  }

  /** For a reason that `reportRepeated` gives once for the whole file. */
  addRepeated(value: Value, reason: Diagnostic): void {
    this.file.countLeft(reason.code);
    const earlier = this.repeated.get(reason.message);
    if (earlier) earlier.others++;
    else this.repeated.set(reason.message, { first: value, reason, others: 0 });
  }

  reportRepeated(): void {
    for (const { first, reason, others } of this.repeated.values()) {
      const message = others > 0 ? `${reason.message} (and ${others} more in this file)` : reason.message;
      reportInValue(this.file, first, [leftAsItIs({ ...reason, message })]);
    }
  }
}
