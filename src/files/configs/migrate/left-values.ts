// Counts the values that a migration leaves, and says why.
import type { Diagnostic } from "../../../core/options.js";
import type { Span } from "../../../model/source.js";
import { leftAsItIs, warning } from "../../diagnostics.js";
import type { SourceFile } from "../../source-file.js";
import type { Value } from "../../syntaxes/value.js";
import type { Verdict } from "../classify/rule.js";
import { reportFolded, reportInValue, type PlacedMistake } from "../report.js";
import type { MarkedKey } from "./marked-keys.js";

export class LeftValues {
  /** A file may have hundreds of these, so each reason is said once. */
  private readonly repeated: PlacedMistake[] = [];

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

  addByVerdict(value: Value, { is, why, code = "migrate/doubt" }: Verdict): void {
    if (is === "other") return this.file.countLeft("not-a-message");
    const reason = warning(code, `${why}; --include converts it`);
    if (is === "verbatim") this.addRepeated(value, value.key, reason);
    else this.add(value, [reason]);
  }

  addKey({ span, path }: MarkedKey): void {
    this.addRepeated(span, path, warning("migrate/key", "this key has markup, and keys are never changed"));
  }

  reportRepeated(): void {
    reportFolded(this.file, this.repeated);
  }

  private addRepeated({ start, end }: Span, key: string, reason: Diagnostic): void {
    this.file.countLeft(reason.code);
    this.repeated.push({ ...leftAsItIs(reason), span: { start, end }, key });
  }
}
