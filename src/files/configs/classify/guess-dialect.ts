// Works out which dialect the messages of a file are in. A rare dialect needs more evidence than a common one.
import type { FormatTable } from "../../../core/format-table.js";
import type { FileOptions } from "../../options.js";
import type { Value } from "../../syntaxes/value.js";
import { Dialect } from "../dialect.js";
import { NO_MEMORY } from "../memory.js";
import { evidenceFor, type Evidence } from "./dialect-evidence.js";
import type { Triage } from "./triage.js";

const SAMPLE_SIZE = 200;

/** Without distinct markup, a rare dialect must find markup in this many times more messages. */
const RARE_DIALECT_LEAD = 2;

/** Distinct markup counts if more than this share of the messages has it. */
const DISTINCT_SHARE = 0.05;

/** Usage lines such as `<block> [radius]` are mistakes in a dialect with brackets, and so show that it is not meant. */
const refusesMoreThanItReads = ({ refused, messages }: Evidence): boolean => refused > messages;

const hasEnoughDistinctMarkup = ({ distinct }: Evidence, highestCount: number): boolean =>
  distinct > DISTINCT_SHARE * highestCount;

/** One `</>` among other messages is more likely a slip than a sign of another dialect. */
const occursOftenEnough = (count: number, highestCount: number): boolean => count >= Math.min(2, highestCount);

const isCandidate = ({ isCommon, claimed }: Evidence, highestCount: number): boolean =>
  isCommon || occursOftenEnough(claimed, highestCount);

/** A few tags do not decide a file in which most messages have codes that their dialect would show as text. */
const readsMostMessages = ({ messages }: Evidence, highestCount: number): boolean => 2 * messages > highestCount;

function winsByDistinctMarkup(evidence: Evidence, highestCount: number): boolean {
  if (!occursOftenEnough(evidence.distinct, highestCount)) return false;
  return hasEnoughDistinctMarkup(evidence, highestCount) && readsMostMessages(evidence, highestCount);
}

function scoreOf(evidence: Evidence, highestCount: number): number {
  if (evidence.isCommon) return evidence.messages;
  if (winsByDistinctMarkup(evidence, highestCount)) return highestCount + evidence.distinct;
  return evidence.messages / RARE_DIALECT_LEAD;
}

/** Values that may have markup, spread over the whole file. */
function sampleOf(values: readonly Value[]): Value[] {
  const marked = values.filter(({ text }) => /[^\p{L}\p{N}\s.,:'"/-]/u.test(text) && text.length < 2000);
  return marked.filter((_, index) => index % Math.ceil(marked.length / SAMPLE_SIZE) === 0);
}

/** The dialects that find markup in a file's messages, the likeliest first. */
export function likelyDialects(
  values: readonly Value[],
  triage: Triage,
  table: FormatTable,
  { limits }: FileOptions,
  memory = NO_MEMORY,
): Dialect[] {
  const dialects = table
    .having("read")
    .filter((format) => !format.readsData && !format.binary)
    .map((format) => new Dialect(format, { limits, keepLinks: true }));
  const found = evidenceFor(dialects, sampleOf(values), triage, memory).filter((one) => !refusesMoreThanItReads(one));
  const highestCount = Math.max(...found.map(({ messages }) => messages));
  const likelierFirst = (a: Evidence, b: Evidence): number =>
    scoreOf(b, highestCount) - scoreOf(a, highestCount) || a.refused - b.refused || b.likelihood - a.likelihood;
  return found
    .filter((one) => isCandidate(one, highestCount))
    .sort(likelierFirst)
    .map(({ dialect }) => dialect);
}
