// Counts what speaks for and against each dialect in some values of a file.
import { likelihoodIn } from "../../../api/detect.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import { LIKELIHOOD } from "../../../core/likelihood.js";
import { Mask } from "../../../core/mask.js";
import { memoized } from "../../../core/memoized.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import type { Span } from "../../../model/source.js";
import type { Value } from "../../syntaxes/value.js";
import type { Dialect, Reading } from "../dialect.js";
import type { Memory } from "../memory.js";
import { closesNothing, isStyling } from "../nodes.js";
import { hideVariables, standsAsWord } from "../placeholders.js";
import type { Triage } from "./triage.js";

export interface Evidence {
  readonly dialect: Dialect;
  /** Servers often use it, so markup that it reads is evidence enough. */
  readonly isCommon: boolean;
  /** The highest likelihood that its format gives any of the messages. */
  readonly likelihood: number;
  /** How many values are messages in it. */
  readonly messages: number;
  /** How many of those its format recognises even without bare style tags, such as `<orange>`. */
  readonly claimed: number;
  /** How many of those have markup that no other dialect has. */
  readonly distinct: number;
  /** How many values it cannot read. They are counted only for a rare dialect. */
  readonly refused: number;
}

const MARKDOWN_LINK = /\[([^[\]]*)\]\(https?:\/\/[^\s()[\]]*\)/g;

/** Descriptions and messages for Discord have such links, whatever the file's dialect. The label keeps its place. */
const withoutMarkdownLinks = (text: string): string =>
  text.replace(MARKDOWN_LINK, (link, label: string) => ` ${label}`.padEnd(link.length));

/** A stray `§` is a mistake to report, and says nothing against a dialect with tags. */
const withoutStraySections = (text: string, { hasTags }: Dialect): string =>
  hasTags ? text.replaceAll("§", " ") : text;

/** A closing tag without an opening one probably belongs to a plugin's own tag, so it is no evidence. */
const isStrayClosingTag = (node: AnalyzedNode): boolean => node.kind === "close" && closesNothing(node);

const showsDialect = (node: AnalyzedNode, { text }: Reading): boolean =>
  isStyling(node) && !isStrayClosingTag(node) && !standsAsWord(text, node);

type ValueOutcome = "message" | "refused" | "neither";

/** Where a text has a dialect's markup. Undefined if the dialect cannot read it. */
function markupIn(written: string, dialect: Dialect): Span[] | undefined {
  const text = withoutStraySections(withoutMarkdownLinks(written), dialect);
  const reading = tryOrUndefined(() => dialect.analyze(hideVariables(text, new Mask(text), dialect)));
  if (!reading || reading.diagnostics.some(({ severity }) => severity === "error")) return undefined;
  return reading.nodes.filter((node) => showsDialect(node, reading)).map(({ start, end }) => ({ start, end }));
}

function outcomeOf(value: Value, markup: readonly Span[] | undefined, triage: Triage): ValueOutcome {
  if (!markup) return "refused";
  return markup.length > 0 && triage.verdictOn(value, markup).is === "message" ? "message" : "neither";
}

/** A dialect, and the messages that its format takes for its own. */
interface Claim {
  readonly dialect: Dialect;
  readonly values: ReadonlySet<Value>;
  readonly likelihood: number;
  readonly isCommon: boolean;
  readonly outcome: (value: Value) => ValueOutcome;
}

function claimOf(dialect: Dialect, sample: readonly Value[], triage: Triage, memory: Memory): Claim {
  const { format } = dialect;
  const markupOf = memory.remembered(`evidence for ${dialect.id}`, (text) => markupIn(text, dialect));
  const outcome = memoized((value: Value) => outcomeOf(value, markupOf(value.text), triage));
  const likelihoodOf = ({ text }: Value): number => likelihoodIn(format, text);
  const values = sample.filter((value) => likelihoodOf(value) >= LIKELIHOOD.rare && outcome(value) === "message");
  const likelihood = Math.max(...values.map(likelihoodOf));
  // A format with distinct markup has a high likelihood only where that markup is.
  const isCommon = likelihood >= LIKELIHOOD.common && !format.hasDistinctMarkup;
  return { dialect, values: new Set(values), likelihood, isCommon, outcome };
}

/** Plugins add tags such as `<orange>` to a common dialect, so a bare tag that only sets a style is no evidence. */
function isClaimedWithoutStyleTags(text: string, { format, words }: Dialect): boolean {
  const isStyleTag = (tag: string): boolean => words.some(({ markup, effect }) => markup === tag && effect === "style");
  const rest = text.replace(/<[\w ]+>/g, (tag) => (isStyleTag(tag) ? "word" : tag));
  return likelihoodIn(format, rest) >= LIKELIHOOD.rare;
}

function evidenceOf(claim: Claim, sample: readonly Value[], common: readonly Claim[]): Evidence {
  const { dialect, values, likelihood, isCommon, outcome } = claim;
  const isClaimed = ({ text }: Value): boolean => isCommon || isClaimedWithoutStyleTags(text, dialect);
  // A file in a rare dialect has many messages with only the markup that it shares with a common one.
  const isShared = (value: Value): boolean =>
    !isCommon && common.some((other) => other.values.has(value)) && outcome(value) === "message";
  return {
    dialect,
    isCommon,
    likelihood,
    messages: sample.filter((value) => values.has(value) || isShared(value)).length,
    claimed: [...values].filter(isClaimed).length,
    distinct: [...values].filter(({ text }) => dialect.format.hasDistinctMarkup?.(text)).length,
    refused: isCommon ? 0 : sample.filter((value) => outcome(value) === "refused").length,
  };
}

/** The evidence for each dialect that takes at least one of the values for a message of its own. */
export function evidenceFor(
  dialects: readonly Dialect[],
  sample: readonly Value[],
  triage: Triage,
  memory: Memory,
): Evidence[] {
  const claims = dialects
    .map((dialect) => claimOf(dialect, sample, triage, memory))
    .filter(({ values }) => values.size > 0);
  const common = claims.filter(({ isCommon }) => isCommon);
  return claims.map((claim) => evidenceOf(claim, sample, common));
}
