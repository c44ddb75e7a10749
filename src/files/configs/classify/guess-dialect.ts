// Works out which dialect the messages of a file are in.
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatTable } from "../../../core/format-table.js";
import { Mask } from "../../../core/mask.js";
import type { FileOptions } from "../../options.js";
import type { Value } from "../../syntaxes/value.js";
import { Dialect } from "../dialect.js";
import { isStyling } from "../nodes.js";
import { hideVariables, standsAsWord } from "../placeholders.js";
import type { Triage } from "./triage.js";

const SAMPLE_SIZE = 200;

/** A dialect with distinct markup in this share of the messages wins, though another finds markup in more of them. */
const DISTINCT_SHARE = 0.05;

/** A plugin's own `<orange>` is a tag in a rare dialect too, so that must find markup in this many times more messages. */
const RARE_DIALECT_LEAD = 2;

/** What speaks for a dialect. */
interface Evidence {
  readonly dialect: Dialect;
  /** How many of the sampled values are messages in it. */
  messages: number;
  /** How many of those have markup that no other dialect has. */
  distinct: number;
  likelihood: number;
}

function isMessageIn(dialect: Dialect, value: Value, triage: Triage): boolean {
  // A stray `§` is a mistake to report, and says nothing against a dialect with tags.
  const text = dialect.hasTags ? value.text.replaceAll("§", " ") : value.text;
  const reading = tryOrUndefined(() => dialect.analyze(hideVariables(text, new Mask(text), dialect)));
  if (!reading) return false;
  const markup = reading.nodes.filter((node) => isStyling(node) && !standsAsWord(reading.text, node));
  if (markup.length === 0 || triage.verdictOn(value, markup).is !== "message") return false;
  return !reading.diagnostics.some(({ severity }) => severity === "error");
}

function evidenceFor(dialect: Dialect, sample: readonly Value[], triage: Triage): Evidence {
  const { format } = dialect;
  const evidence = { dialect, messages: 0, distinct: 0, likelihood: 0 };
  for (const value of sample) {
    const likelihood = format.likelihood?.(value.text) ?? 1;
    // The rarest dialect of configs has 1. What has less, such as Discord's, is not meant for the game.
    if (likelihood < 1 || !isMessageIn(dialect, value, triage)) continue;
    evidence.messages++;
    evidence.likelihood = likelihood;
    if (format.hasDistinctMarkup?.(value.text)) evidence.distinct++;
  }
  return evidence;
}

/** The dialects that find markup in a file's messages, the likeliest first. */
export function likelyDialects(
  values: readonly Value[],
  triage: Triage,
  table: FormatTable,
  { limits }: FileOptions,
): Dialect[] {
  const marked = values.filter(({ text }) => /[^\p{L}\p{N}\s.,:'"/-]/u.test(text) && text.length < 2000);
  const sample = marked.filter((_, index) => index % Math.ceil(marked.length / SAMPLE_SIZE) === 0);
  const found = table
    .having("read")
    .filter((format) => !format.readsData && !format.binary)
    .map((format) => evidenceFor(new Dialect(format, { limits, keepLinks: true }), sample, triage))
    .filter(({ messages }) => messages > 0);
  const most = Math.max(...found.map(({ messages }) => messages));
  function score({ messages, distinct, likelihood }: Evidence): number {
    if (distinct > DISTINCT_SHARE * most) return most + distinct;
    return likelihood > 1 ? messages : messages / RARE_DIALECT_LEAD;
  }
  return found.sort((a, b) => score(b) - score(a) || b.likelihood - a.likelihood).map(({ dialect }) => dialect);
}
