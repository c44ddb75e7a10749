// Reads one value for a migration. Most take one reading. Only one that has both codes and tags takes more.
import { can, type FormatTable, type FormatWith } from "../../../core/format-table.js";
import type { AnyFormat } from "../../../core/format.js";
import { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { isMarkup } from "../../../core/tokens.js";
import type { Span } from "../../../model/source.js";
import { applyEdits } from "../../edits.js";
import type { MigrateOptions } from "../../options.js";
import { Dialect, dialectOf, type Reading } from "../dialect.js";
import { isStyling, isTag } from "../nodes.js";
import { hideOwnTags, hideVariables, textAt } from "../placeholders.js";
import {
  clashingPlaceholder,
  closesEarlierTag,
  doubtfulGradient,
  foreignMarkup,
  unmappedStyle,
  unreadColor,
  wordLikeTag,
} from "./obstacles.js";

export interface Message {
  readonly text: string;
  /** It hides the message's placeholders in its readings. */
  readonly mask: Mask;
  /** Where it reads as markup of the source dialect. */
  readonly markup: readonly Span[];
  readonly reading: Reading;
  /** A reading in which its tags are hidden too, and so stay as they are written. It is used if it shows the same. */
  readonly withTagsKept?: Reading;
  /** Why it must be left. */
  readonly obstacle?: Diagnostic;
}

const LOOKS_LIKE_DATA = /^\s*(?:\{[^]*:|\[\s*["{])/;

/** Plugins' colours that are MiniMessage's tags too. Alone they show a message to be MiniMessage, and not legacy text. */
const ALSO_A_TAG = /^<(?:#\w{6}>$|gradient:#\w+:|r(?:ainbow)?\b)/;

/** `#12ab34` alone is a setting, and before a word it is a colour. */
const WORD_AFTER_HEX = /^(?![\da-fA-F]{2}\b)[\p{L}\ue000-\uf8ff]{2}/u;

/** Whether a node shows a value to be in the dialect that it was read in. */
function isEvidence(node: AnalyzedNode, { text, dialect }: Reading): boolean {
  if (node.kind === "text") return false;
  if (!dialect.isLegacy) return node.kind === "invalid" ? !dialect.hasTags && text.includes("](") : isMarkup(node);
  if (text[node.start] === "<") return !ALSO_A_TAG.test(textAt(text, node)) && !closesEarlierTag(text, node);
  const isBareHex = node.kind === "invalid" && text[node.start] === "#";
  return !isBareHex || WORD_AFTER_HEX.test(text.slice(node.end, node.end + 4));
}

/** Whether a dialect has all the markup of another. */
const includes = (dialect: Dialect, other: Dialect): boolean =>
  other.hasTags && other.words.every(({ markup }) => dialect.reads(markup));

export class MessageReader {
  readonly source: Dialect;
  /** Undefined if the target format cannot be read. */
  readonly target: Dialect | undefined;
  /** Reads codes and tags together, if one side has codes that can be mixed with tags. */
  private readonly mixed: Dialect | undefined;
  /** The dialects whose tags are not taken for a plugin's own. */
  private readonly others: readonly Dialect[];
  private readonly rivals: readonly AnyFormat[];

  constructor(from: FormatWith<"read">, to: AnyFormat, options: MigrateOptions, table: FormatTable) {
    let source = dialectOf(from, options);
    const target = can(to, "read") ? new Dialect(to, { limits: options.limits }) : undefined;
    if (target?.isLegacy) {
      // A plugin's own colours are text here, and stay as they are.
      const codes = { pluginColors: false, bothMarkers: target.reads("&c") };
      const mixed = dialectOf(target.format, options).with({ ...codes, mixed: true });
      if (source.isLegacy) source = source.with({ ...codes, bothMarkers: codes.bothMarkers && source.reads("&c") });
      else if (includes(mixed, source)) this.mixed = mixed;
    } else if (source.isLegacy) {
      const mixed = source.with({ mixed: true });
      if (!target?.hasTags || includes(mixed, target)) this.mixed = mixed;
    }
    this.source = source;
    this.target = target;
    this.others = [target?.hasTags ? target : this.mixed].filter((dialect) => dialect !== undefined);
    this.rivals = table.all().filter((format) => format.hasDistinctMarkup && format !== from && format !== to);
  }

  /** Whether a text reads as the target, and has markup there. */
  hasTargetMarkup(text: string): boolean {
    const { source, target } = this;
    if (!target || target.format === source.format || target.format.readsData || !can(target.format, "tokenize"))
      return false;
    const { nodes, diagnostics } = target.analyze(target.isLegacy ? text : text.replaceAll("§", " "));
    return nodes.some(isStyling) && !diagnostics.some(({ severity }) => severity === "error");
  }

  /** Undefined if the text has nothing to convert. `forcedByInclude` settles each doubt in favour of converting. */
  read(text: string, forcedByInclude: boolean): Message | undefined {
    const { source, target } = this;
    if (source.format.readsData && !LOOKS_LIKE_DATA.test(text)) return undefined;
    const mask = new Mask(text);
    const reading = this.readMasked(text, mask, source);
    const markup: Span[] = reading.nodes.filter((node) => isEvidence(node, reading));
    const unmapped = source.hasTags && !target?.hasTags ? unmappedStyle(reading.text, mask) : undefined;
    if (markup.length === 0 && unmapped) markup.push(unmapped.span!);
    if (markup.length === 0 || this.isInTarget(text, reading)) return undefined;

    const message = { text, mask, markup, reading };
    const doubt = forcedByInclude ? undefined : (this.foreignMarkupIn(text) ?? unmapped);
    if (doubt) return { ...message, obstacle: doubt };
    return source.isLegacy ? this.amongCodes(message, forcedByInclude) : this.amongTags(message, forcedByInclude);
  }

  private readMasked(text: string, mask: Mask, dialect: Dialect): Reading {
    return dialect.analyze(hideOwnTags(hideVariables(text, mask, dialect), mask, dialect, this.others));
  }

  private isInTarget(text: string, reading: Reading): boolean {
    const to = this.target?.format;
    if (to === this.source.format) return false;
    if (to?.hasDistinctMarkup?.(text)) return true;
    // Escapes and broken markup alone are weak evidence for the source.
    const isWeak = !reading.nodes.some((node) => isStyling(node) && isEvidence(node, reading));
    return isWeak && this.hasTargetMarkup(reading.text);
  }

  private foreignMarkupIn(text: string): Diagnostic | undefined {
    const rival = this.rivals.find((format) => format.hasDistinctMarkup!(text));
    return rival && foreignMarkup(rival, this.source.format);
  }

  /** A message with tags may have the target's codes among them already. */
  private amongTags(message: Message, forcedByInclude: boolean): Message {
    const { target, mixed } = this;
    const clash = target && this.source.hasTags ? clashingPlaceholder(message.reading, target) : undefined;
    if (clash) return { ...message, obstacle: clash };
    const { text } = message.reading;
    // In `R&D` the ampersand is text, since nothing has read codes here so far.
    const hasAmpersands = text.includes("&") && !/[A-Za-z]&[A-FK-OR]\b/.test(text);
    if (!mixed || !(text.includes("§") || (hasAmpersands && mixed.reads("&c")))) return message;
    const reading = mixed.analyze(text);
    const mayBeLegacy = !forcedByInclude && reading.nodes.some(({ kind }) => kind === "tag");
    return { ...message, reading, obstacle: mayBeLegacy ? wordLikeTag(text, reading.nodes) : undefined };
  }

  /** Legacy text may have tags among its codes: MiniMessage's, or the target's. */
  private amongCodes(message: Message, forcedByInclude: boolean): Message {
    const { text, mask, reading: codes } = message;
    const tagDialect = this.mixed ?? this.others[0];
    const tagged = tagDialect && codes.text.includes("<") ? this.readMasked(text, mask, tagDialect) : undefined;
    const tags = tagged ? tagsIn(tagged, mask) : [];
    const word = wordLikeTag(codes.text, tags);
    const obstacle = forcedByInclude ? undefined : (word ?? doubtfulGradient(codes) ?? unreadColor(codes, tags));
    if (obstacle) return { ...message, obstacle };
    if (word || !tagged || tags.length === 0) return message;

    if (!this.target?.hasTags) {
      const hasOnlyHex = tags.every((tag) => /^<#\w{6}>$/.test(textAt(tagged.text, tag)));
      return hasOnlyHex ? message : { ...message, reading: tagged };
    }
    const withTagsKept = this.source.analyze(hideTags(tagged.text, tags, mask));
    return this.mixed ? { ...message, reading: tagged, withTagsKept } : { ...message, reading: withTagsKept };
  }
}

/** The tags that work, and those that will once the plugin has filled a placeholder in them. */
function tagsIn({ text, nodes }: Reading, mask: Mask): AnalyzedNode[] {
  const isCompletedLater = (node: AnalyzedNode): boolean =>
    node.kind === "invalid" && node.name !== undefined && !node.unknown && mask.occursIn(textAt(text, node));
  return nodes.filter((node) => isTag(node) || isCompletedLater(node));
}

/** Hides some tags, and the escaped ones. */
function hideTags(text: string, tags: readonly Span[], mask: Mask): string {
  const edits = tags.map(({ start, end }) => ({ start, end, text: mask.standIn(text.slice(start, end)) }));
  return mask.hide(applyEdits(text, edits), /\\<[^<>\s]*>?/g, () => true);
}
