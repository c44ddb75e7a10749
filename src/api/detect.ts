import { readSyntax } from "../core/analyze.js";
import { checkText, write } from "../core/call.js";
import { can, type FormatTable, type FormatWith } from "../core/format-table.js";
import { LIKELIHOOD } from "../core/likelihood.js";
import { memoized } from "../core/memoized.js";
import type { Diagnostic, ReadOptions } from "../core/options.js";
import { catchError, tryOrUndefined } from "../core/catch-error.js";
import { readFilled } from "../core/template.js";
import { isMarkup, tokensOf, type Token } from "../core/tokens.js";
import { isTagWord } from "../core/vocabulary.js";
import { textOf } from "../model/component.js";
import { sameData } from "../model/equality.js";
import { compact } from "../model/traverse.js";
import { writeJson } from "../serializers/json/write.js";

/** A guess at the format of a string. */
export interface Detection {
  readonly format: string;
  /** From 0 to 1: the share of the candidates' weight that reads the string as `format` does. 1 means all agree. */
  readonly confidence: number;
  /** The formats that find markup in the string and can read it, the likeliest first. */
  readonly candidates: readonly string[];
}

/** What a string shows in a format, or undefined if the format refuses it or has to repair it. */
function lookIn(text: string, format: FormatWith<"read">): string | undefined {
  let look: string | undefined;
  let isRepaired = false;
  const onDiagnostic = ({ code }: Diagnostic): unknown => (isRepaired ||= code === "game/repaired");
  const error = catchError(
    () => (look = write(writeJson, compact(readFilled(format, text, { onDiagnostic })), { validate: false })),
  );
  if (error?.code === "limit/input") throw error;
  return isRepaired ? undefined : look;
}

interface Candidate {
  readonly format: FormatWith<"read">;
  readonly weight: number;
  readonly markup: readonly Token[];
  /** The string has markup that only this format has. */
  readonly isDistinct: boolean;
}

const sizeOf = ({ markup }: Candidate): number => markup.reduce((sum, { start, end }) => sum + end - start, 0);

const hasTags = ({ format }: Candidate): boolean => format.vocabulary?.({}).some(isTagWord) === true;

/** Whether each token of a candidate starts within a token of its rival. Tokens are in order, and do not overlap. */
function isCovered(candidate: Candidate, rival: Candidate): boolean {
  let next = 0;
  return candidate.markup.every(({ start }) => {
    while (next < rival.markup.length && rival.markup[next]!.end <= start) next++;
    return next < rival.markup.length && rival.markup[next]!.start <= start;
  });
}

/** Whether a rival reads all of a dialect's markup and more, with tags of the same shape or with markup of its own. */
function isOutdone(candidate: Candidate, rival: Candidate): boolean {
  if (sizeOf(rival) <= sizeOf(candidate)) return false;
  const isComparable = (hasTags(candidate) && hasTags(rival)) || (rival.isDistinct && !candidate.isDistinct);
  return isComparable && isCovered(candidate, rival);
}

/** The tokens that work. A format that has no syntax tree has markup if it reads the text as anything but itself. */
export function markupOf(text: string, format: FormatWith<"read">, options: ReadOptions = {}): Token[] {
  if (can(format, "tokenize")) return tokensOf(readSyntax(format, text, options)).filter(isMarkup);
  const read = tryOrUndefined(() => compact(readFilled(format, text, options)));
  return read && sameData(read, textOf(text)) ? [] : [{ kind: "tag", start: 0, end: text.length }];
}

export function likelihoodIn(format: FormatWith<"read">, text: string): number {
  return format.binary ? LIKELIHOOD.none : (format.likelihood?.(text) ?? LIKELIHOOD.rare);
}

export function detect(text: string, table: FormatTable): Detection {
  checkText(text);
  const look = memoized((format: FormatWith<"read">) => lookIn(text, format));
  const offered = table
    .having("read")
    .map((format) => ({ format, weight: likelihoodIn(format, text) }))
    .filter(({ weight }) => weight > LIKELIHOOD.none)
    .sort((a, b) => b.weight - a.weight);

  // Data is hardly ever valid by accident, so it has no rivals.
  const data = offered.find(({ format }) => format.readsData && format.likelihood && look(format) !== undefined);
  const found = offered
    .filter(({ format }) => !data && !format.readsData)
    .map(({ format, weight }) => ({
      format,
      weight,
      markup: markupOf(text, format),
      isDistinct: format.hasDistinctMarkup?.(text) === true,
    }))
    .filter(({ format, markup }) => markup.some(({ kind }) => kind !== "escape") && look(format) !== undefined);
  const candidates = data ? [data] : found.filter((one) => !found.some((rival) => isOutdone(one, rival)));

  const [first] = candidates;
  if (!first) return { format: "plain", confidence: 1, candidates: ["plain"] };
  const total = (some: typeof candidates): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return {
    format: first.format.name,
    confidence: total(candidates.filter(({ format }) => look(format) === look(first.format))) / total(candidates),
    candidates: candidates.map(({ format }) => format.name),
  };
}
