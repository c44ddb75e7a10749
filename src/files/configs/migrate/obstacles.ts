// Why it is not clear how a message is to be read.
import type { AnyFormat } from "../../../core/format.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { allNodes } from "../../../core/tree.js";
import { show } from "../../../model/error.js";
import type { Span } from "../../../model/source.js";
import { warning } from "../../diagnostics.js";
import type { Dialect, Reading } from "../dialect.js";
import { isTagOf, standsAsWord, textAt } from "../placeholders.js";

const STYLE_WORD =
  /^(?:primary|secondary|tertiary|accent|highlight|orange|pink|purple|cyan|lime|magenta|brown|silver|teal|violet|light_?(?:blue|green|red|gr[ae]y))\d?$/i;

const LAYOUT_WORD = /^(?:cent(?:er|re)|left|right)$/i;

/** A plugin's own tag that its name or its closing tag shows to be a style. */
export function unmappedStyle(masked: string, mask: Mask): Diagnostic | undefined {
  for (const { original, start, end } of mask.find(masked)) {
    const name = /^<([\w.-]+)>$/.exec(original)?.[1];
    if (name === undefined) continue;
    const isClosed = mask.standInIfAny(`</${name}>`) !== undefined;
    if (!STYLE_WORD.test(name) && (!isClosed || LAYOUT_WORD.test(name))) continue;
    const message = `<${name}> is a style of the plugin's own; say what it stands for, as in --tag '${name}=<gold>'`;
    return { ...warning("migrate/unmapped-tag", message, { start, end }), tag: name };
  }
  return undefined;
}

export const foreignMarkup = (format: AnyFormat, from: AnyFormat): Diagnostic =>
  warning(
    "migrate/unread",
    `this has ${format.name} markup, which ${from.name} does not read; try --from ${format.name}`,
  );

/** A placeholder that the target would take for a tag. */
export function clashingPlaceholder({ text, nodes, dialect }: Reading, target: Dialect): Diagnostic | undefined {
  const clash = allNodes(nodes).find((node) => node.kind === "placeholder" && isTagOf(textAt(text, node), target));
  const message = `this is a placeholder in ${dialect.format.name} and a tag in ${target.format.name}`;
  return clash && warning("migrate/unsafe", message, clash);
}

export function wordLikeTag(text: string, tags: readonly AnalyzedNode[]): Diagnostic | undefined {
  const tag = tags.find((node) => standsAsWord(text, node));
  if (!tag) return undefined;
  return warning(
    "migrate/doubt",
    `${show(textAt(text, tag))} may be a word or a tag; --include takes it for a word`,
    tag,
  );
}

/** A plugin's colour that is recognised and not read, unless it is a part of one of `tags`, which are in order. */
export function unreadColor({ nodes, diagnostics }: Reading, tags: readonly Span[]): Diagnostic | undefined {
  let next = 0;
  function isInTag({ start }: Span): boolean {
    while (next < tags.length && tags[next]!.end <= start) next++;
    return next < tags.length && tags[next]!.start <= start;
  }
  const unread = nodes.find((node) => node.kind === "invalid" && !isInTag(node));
  if (!unread) return undefined;
  const reported = diagnostics.find(({ span }) => span?.start === unread.start);
  return { ...reported, ...warning("migrate/unread", reported?.message ?? "this is not read", unread) };
}

const NO_NODES: ReadonlySet<AnalyzedNode> = new Set();

/** What reads as TAB's gradient, but ends in a `</#B>` that has a `<#B>` before it, and so is a closing tag. */
export function gradientsThatCloseTags({ text, nodes }: Reading): ReadonlySet<AnalyzedNode> {
  if (!text.includes("</#")) return NO_NODES;
  const opened = new Set<string>();
  const closingTagEnds = new Set<number>();
  for (const { 0: tag, 1: slash, 2: color, index } of text.matchAll(/<(\/?)(#\w{6})>/g)) {
    if (!slash) opened.add(color!.toLowerCase());
    else if (opened.has(color!.toLowerCase())) closingTagEnds.add(index + tag.length);
  }
  return new Set(nodes.filter(({ kind, end }) => kind === "gradient" && closingTagEnds.has(end)));
}

/** A plugin's gradient that may be tags, or that would paint the two characters of a code apart. */
export function doubtfulGradient(reading: Reading): Diagnostic | undefined {
  const { text, nodes, dialect } = reading;
  const closingTags = gradientsThatCloseTags(reading);
  const doubt = (why: string, node: Span): Diagnostic =>
    warning("migrate/doubt", `${why}; --include converts it as a gradient`, node);
  for (const node of nodes) {
    if (node.kind !== "gradient") continue;
    const written = textAt(text, node);
    const hasOneColor = /^<(#\w{6})>.*<\/\1>$/is.test(written);
    if (!hasOneColor && closingTags.has(node)) return doubt("this may be a gradient or two tags", node);
    if (!dialect.hasAmpersandCodes && /&[\da-fk-or]/i.test(written))
      return doubt('this gradient holds an "&" code', node);
  }
  return undefined;
}
