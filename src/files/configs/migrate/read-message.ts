// Reads one value for a migration. dialects.ts says what happens to one that has both codes and tags.
import { can, type FormatTable } from "../../../core/format-table.js";
import type { AnyFormat } from "../../../core/format.js";
import { LIKELIHOOD } from "../../../core/likelihood.js";
import { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { isMarkup } from "../../../core/tokens.js";
import type { Component } from "../../../model/component.js";
import type { Span } from "../../../model/source.js";
import { applyEdits } from "../../edits.js";
import type { Dialect, Reading } from "../dialect.js";
import { isCode, isStyling, isTag } from "../nodes.js";
import { hideOwnTags, hideVariables, textAt } from "../placeholders.js";
import type { MigrationDialects } from "./dialects.js";
import {
  clashingPlaceholder,
  doubtfulGradient,
  foreignMarkup,
  gradientsThatCloseTags,
  unmappedStyle,
  unreadColor,
  wordLikeTag,
} from "./obstacles.js";

export interface KeptTags {
  readonly reading: Reading;
  /** Puts the tags back into markup that was written from that reading. Placeholders stay hidden. */
  restoreTags(markup: string): string;
  /** What the result must show, with the tags in it. Undefined if no dialect reads both the tags and the codes. */
  readonly expected: Component | undefined;
}

export interface Message {
  readonly text: string;
  /** It hides the message's placeholders in its readings. */
  readonly mask: Mask;
  /** Where it reads as markup of the source dialect. */
  readonly markup: readonly Span[];
  readonly reading: Reading;
  /** The same message with its tags hidden too, so that they stay as they are written. */
  readonly withTagsKept?: KeptTags;
  /** `include` asks for it, which settles each doubt in favour of converting. */
  readonly forcedByInclude: boolean;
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
  if (text[node.start] === "<") return !ALSO_A_TAG.test(textAt(text, node));
  const isBareHex = node.kind === "invalid" && text[node.start] === "#";
  return !isBareHex || WORD_AFTER_HEX.test(text.slice(node.end, node.end + 4));
}

function evidenceIn(reading: Reading): AnalyzedNode[] {
  const evidence = reading.nodes.filter((node) => isEvidence(node, reading));
  const tags = gradientsThatCloseTags(reading);
  return tags.size > 0 ? evidence.filter((node) => !tags.has(node)) : evidence;
}

/** In a message with tags, the `&` of `R&D` or `fish&chips` is text, since nothing has read codes there so far. */
const AMPERSAND_IN_WORD = /[A-Za-z]&(?:[A-FK-OR]\b|[a-fk-or][a-z])/;

export class MessageReader {
  /** Beside the source, the dialects whose tags are not taken for a plugin's own. */
  private readonly tagDialects: readonly Dialect[];
  /** The formats whose markup is a sign that `from` is wrong. */
  private readonly rivals: readonly AnyFormat[];

  constructor(
    private readonly dialects: MigrationDialects,
    table: FormatTable,
  ) {
    const { source, target, mixed } = dialects;
    this.tagDialects = [mixed ?? target].filter((dialect): dialect is Dialect => dialect?.hasTags === true);
    const isOwn = (format: AnyFormat): boolean => format === source.format || format === target?.format;
    this.rivals = table.all().filter((format) => format.hasDistinctMarkup && !isOwn(format));
  }

  /** Whether a text reads as the target, and has markup there. */
  hasTargetMarkup(text: string): boolean {
    const { source, target } = this.dialects;
    if (!target || target.format === source.format || target.format.readsData || !can(target.format, "tokenize"))
      return false;
    const { nodes, diagnostics } = target.analyze(target.isLegacy ? text : text.replaceAll("§", " "));
    return nodes.some(isStyling) && !diagnostics.some(({ severity }) => severity === "error");
  }

  /** Whether a legacy source can tell without reading that `read` would find nothing. `<#12ab34>` alone is no evidence. */
  plainlyHasNoCodes(text: string): boolean {
    const { isLegacy, format } = this.dialects.source;
    return isLegacy && format.likelihood?.(text.replace(/<#\w{6}>/g, " ")) === LIKELIHOOD.none;
  }

  /** Undefined if the text has nothing to convert. */
  read(text: string, forcedByInclude: boolean): Message | undefined {
    const { source, target } = this.dialects;
    if (source.format.readsData && !LOOKS_LIKE_DATA.test(text)) return undefined;
    const mask = new Mask(text);
    const reading = this.readMasked(text, mask, source);
    const evidence = evidenceIn(reading);
    const markup: Span[] = [...evidence];
    const unmapped = source.hasTags && !target?.hasTags ? unmappedStyle(reading.text, mask) : undefined;
    if (markup.length === 0 && unmapped) markup.push(unmapped.span!);
    if (markup.length === 0 || this.isInTarget(text, reading, evidence)) return undefined;

    const message = { text, mask, markup, reading, forcedByInclude };
    const doubt = forcedByInclude ? undefined : (this.foreignMarkupIn(text) ?? unmapped);
    if (doubt) return { ...message, obstacle: doubt };
    if (source.isLegacy) return this.withTagsRead(message);
    return source.hasTags ? this.withCodesRead(message) : message;
  }

  private readMasked(text: string, mask: Mask, dialect: Dialect): Reading {
    const masked = hideVariables(text, mask, dialect);
    // A target that cannot be read, such as HTML, may give angle brackets any meaning, so its writer escapes them.
    return dialect.analyze(this.dialects.target ? hideOwnTags(masked, mask, dialect, this.tagDialects) : masked);
  }

  private isInTarget(text: string, reading: Reading, evidence: readonly AnalyzedNode[]): boolean {
    const to = this.dialects.target?.format;
    if (to === this.dialects.source.format) return false;
    if (to?.hasDistinctMarkup?.(text)) return true;
    // Escapes and broken markup alone are weak evidence for the source.
    const isWeak = !evidence.some(isStyling);
    return isWeak && this.hasTargetMarkup(reading.text);
  }

  private foreignMarkupIn(text: string): Diagnostic | undefined {
    const rival = this.rivals.find((format) => format.hasDistinctMarkup!(text));
    return rival && foreignMarkup(rival, this.dialects.source.format);
  }

  /** A message with tags, which may have the target's codes among them already. */
  private withCodesRead(message: Message): Message {
    const { target, mixed } = this.dialects;
    const clash = target && clashingPlaceholder(message.reading, target);
    if (clash) return { ...message, obstacle: clash };
    if (!mixed) return message;
    const { text } = message.reading;
    const hasAmpersandCodes = mixed.hasAmpersandCodes && text.includes("&") && !AMPERSAND_IN_WORD.test(text);
    if (!hasAmpersandCodes && !text.includes("§")) return message;
    const reading = mixed.analyze(text);
    // With codes in it the message may be legacy text, in which `<red>` is a word.
    const mayBeLegacy = !message.forcedByInclude && reading.nodes.some(isCode);
    return { ...message, reading, obstacle: mayBeLegacy ? wordLikeTag(text, reading.nodes) : undefined };
  }

  /** Legacy text, which may have tags among its codes already. */
  private withTagsRead(message: Message): Message {
    const { text, mask, reading: codes, forcedByInclude } = message;
    const [tagDialect] = this.tagDialects;
    const tagged = tagDialect && codes.text.includes("<") ? this.readMasked(text, mask, tagDialect) : undefined;
    const tags = tagged ? tagsIn(tagged, mask) : [];
    const word = wordLikeTag(codes.text, tags);
    const obstacle = forcedByInclude ? undefined : (word ?? doubtfulGradient(codes) ?? unreadColor(codes, tags));
    if (obstacle) return { ...message, obstacle };
    if (word || !tagged || tags.length === 0) return message;

    const { source, target, mixed } = this.dialects;
    if (!target?.hasTags) {
      // `<#12ab34>` is a plugin's colour too, which the first reading has.
      const hasOnlyHex = tags.every((tag) => /^<#\w{6}>$/.test(textAt(tagged.text, tag)));
      return hasOnlyHex ? message : { ...message, reading: tagged };
    }
    const withTagsKept = keepTags(tagged.text, tags, mask, source, mixed && tagged.component);
    return { ...message, reading: tagged, withTagsKept };
  }
}

/** The tags that work, and those that will once the plugin has filled a placeholder in them. */
function tagsIn({ text, nodes }: Reading, mask: Mask): AnalyzedNode[] {
  const isCompletedLater = (node: AnalyzedNode): boolean =>
    node.kind === "invalid" && node.name !== undefined && !node.unknown && mask.occursIn(textAt(text, node));
  return nodes.filter((node) => isTag(node) || isCompletedLater(node));
}

/** Reads the codes of a text with some tags, and the escaped ones, hidden. */
function keepTags(
  text: string,
  tags: readonly Span[],
  mask: Mask,
  codes: Dialect,
  expected: Component | undefined,
): KeptTags {
  const hidden = new Set<string>();
  function standInFor(tag: string): string {
    hidden.add(tag);
    return mask.standIn(tag);
  }
  const edits = tags.map(({ start, end }) => ({ start, end, text: standInFor(text.slice(start, end)) }));
  const masked = applyEdits(text, edits).replace(/\\<[^<>\s]*>?/g, standInFor);
  const restoreTags = (markup: string): string => mask.restore(markup, (original) => hidden.has(original));
  return { reading: codes.analyze(masked), restoreTags, expected };
}
