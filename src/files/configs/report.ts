// Places what was found in a value in the file, past its quotes, escapes and folded lines.
import type { Diagnostic, Fix } from "../../core/options.js";
import type { Span } from "../../model/source.js";
import { applyEdits } from "../edits.js";
import type { SourceFile } from "../source-file.js";
import { locator, type Value } from "../syntaxes/value.js";

/** A fix of a value's text as one of the file. There is none if the value's quoting cannot hold the result. */
function fixInFile({ title, edits }: Fix, value: Value, locate: (span: Span) => Span): Fix[] {
  if (value.frozen || value.holds?.(applyEdits(value.text, edits)) === false) return [];
  const placed = [];
  for (const edit of edits) {
    const text = value.spelling.encode(edit.text);
    if (text === undefined) return [];
    placed.push({ ...locate(edit), text });
  }
  return [{ title, edits: placed }];
}

export function reportInValue(file: SourceFile, value: Value, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const locate = locator(value, file.text);
  for (const { fixes: given, ...found } of diagnostics) {
    const fixes = given?.flatMap((fix) => fixInFile(fix, value, locate)) ?? [];
    file.report(fixes.length > 0 ? { ...found, fixes } : found, locate(found.span), value.key);
  }
}
