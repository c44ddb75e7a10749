// Places what was found in a value in the file, past its quotes, escapes and folded lines, and says each cause once.
import type { Diagnostic, Fix } from "../../core/options.js";
import type { Span } from "../../model/source.js";
import { applyEdits } from "../edits.js";
import { groupBy } from "../group-by.js";
import { positionsIn } from "../lines.js";
import type { Place, SourceFile } from "../source-file.js";
import { locator, type Value } from "../syntaxes/value.js";

export interface Mistake extends Diagnostic {
  /** The mistakes of a file that have one code and one cause are said once. Default: its message. */
  readonly cause?: string;
}

/** Its span and its fixes are places in the file. */
export interface PlacedMistake extends Mistake {
  readonly span: Span;
  readonly key?: string;
  readonly otherPlaces?: readonly Place[];
}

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

export function placedInFile(mistakes: readonly Mistake[], value: Value, source: string): PlacedMistake[] {
  const locate = locator(value, source);
  return mistakes.map(({ fixes: given, ...found }) => {
    const fixes = given?.flatMap((fix) => fixInFile(fix, value, locate)) ?? [];
    return { ...found, ...(fixes.length > 0 && { fixes }), span: locate(found.span), key: value.key };
  });
}

export function reportInValue(file: SourceFile, value: Value, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  for (const found of placedInFile(diagnostics, value, file.text)) file.report(found, found.span, value.key);
}

const MOST_LINES_NAMED = 12;

/** Such as `3 places, on lines 2 and 7`. */
function describePlaces(places: readonly PlacedMistake[], lineOf: (span: Span) => number): string {
  const lines = [...new Set(places.map(({ span }) => lineOf(span)))];
  if (lines.length === 1) return `${places.length} places on this line`;
  const named = lines.slice(0, MOST_LINES_NAMED).map(String);
  const last = lines.length > named.length ? `${lines.length - named.length} more` : named.pop();
  return `${places.length} places, on lines ${named.join(", ")} and ${last}`;
}

/** One fix for all the places, if each of them has one. */
function fixForAll(places: readonly PlacedMistake[]): Fix | undefined {
  if (!places.every(({ fixes }) => fixes?.length === 1)) return undefined;
  const fixes = places.map((place) => place.fixes![0]!);
  return { title: fixes[0]!.title, edits: fixes.flatMap(({ edits }) => edits) };
}

/** The places of one cause as one finding, which stands at the first of the most severe. */
function foldedInto(places: readonly PlacedMistake[], lineOf: (span: Span) => number): PlacedMistake {
  if (places.length === 1) return places[0]!;
  const first = places.find(({ severity }) => severity === "error") ?? places[0]!;
  const otherPlaces = places
    .filter((place) => place !== first)
    .map(({ span: { start, end }, key }) => ({ span: { start, end }, ...(key && { key }) }));
  const fix = fixForAll(places);
  const message = `${first.message} (${describePlaces(places, lineOf)})`;
  return { ...first, message, otherPlaces, fixes: fix && [fix] };
}

/** One finding for each cause among the mistakes of a file's text. */
export function folded(mistakes: readonly PlacedMistake[], source: string): PlacedMistake[] {
  const byCause = groupBy(mistakes, ({ code, cause, message }) => `${code} ${cause ?? message}`);
  const positionOf = positionsIn(source);
  return Array.from(byCause.values(), (places) => {
    const finding = { ...foldedInto(places, ({ start }) => positionOf(start).line) };
    delete finding.cause;
    return finding;
  });
}

export function reportFolded(file: SourceFile, mistakes: readonly PlacedMistake[]): void {
  for (const { key, ...found } of folded(mistakes, file.text)) file.report(found, found.span, key);
}
