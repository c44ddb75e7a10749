// Finds out how one value is to be read for a migration, and cuts it into pieces.
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import type { AnyFormat } from "../../../core/format.js";
import { followsBackslash, Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { catchError } from "../../../core/catch-error.js";
import type { SyntaxNode } from "../../../core/syntax.js";
import { isMarkup } from "../../../core/tokens.js";
import type { Span } from "../../../model/source.js";
import { warning } from "../../diagnostics.js";
import { applyEdits } from "../../edits.js";
import type { MigrateOptions } from "../../options.js";
import { Dialect, dialectOf } from "../dialect.js";
import { closesEarlierTag, doubtfulGradient, foreignMarkup, unmappedStyle, wordLikeTag } from "./obstacles.js";
import { piecesOf, type Piece } from "./style-changes.js";
import { ANGLE_WORD, hideVariables, standsAsWord, tagNameOf, worksAsTag } from "../placeholders.js";

export interface Message {
  readonly text: string;
  /** The same with its placeholders hidden. */
  readonly masked: string;
  readonly mask: Mask;
  /** Where it reads as markup of the source dialect. */
  readonly markup: readonly Span[];
  readonly pieces: readonly Piece[];
  /** What reads the pieces. */
  readonly dialect: Dialect;
  /** What reads the message with the tags that stay as they are, if it has any. */
  readonly whole?: Dialect;
  /** Why it must be left. */
  readonly obstacle?: Diagnostic;
}

const isTag = ({ kind }: SyntaxNode): boolean => kind === "open" || kind === "close" || kind === "selfClosing";
const isChange = (node: SyntaxNode): boolean => isMarkup(node) && node.kind !== "escape";

export class MessageReader {
  private readonly source: Dialect;
  private readonly target: Dialect | undefined;
  /** Reads codes and tags together, if one side has each. */
  private readonly mixed: Dialect | undefined;
  private readonly rivals: readonly AnyFormat[];

  constructor(
    private readonly from: FormatWith<"read">,
    private readonly to: FormatWith<"write">,
    options: MigrateOptions,
    table: FormatTable,
  ) {
    // Between the two markers, a plugin's own colours are text that stays as it is.
    this.source = dialectOf(
      from,
      options,
      from.marker && to.marker && { pluginColors: false, bothMarkers: to.marker === "&" && from.marker === "&" },
    );
    this.target =
      to.read && (to.syntax ?? to.takesNotes) && !to.readsData
        ? new Dialect(to as FormatWith<"read">, { limits: options.limits })
        : undefined;
    if (from.mixesWith && !to.marker) this.mixed = this.source.with({ mixed: true });
    else if (to.read && to.mixesWith === from)
      this.mixed = dialectOf(to as FormatWith<"read">, options, {
        mixed: true,
        pluginColors: false,
        bothMarkers: to.marker === "&",
      });
    this.rivals = table.all().filter((format) => format.signature && format !== from && format !== to);
  }

  hasTargetMarkup(text: string): boolean {
    const { target } = this;
    if (!target || this.to === this.from) return false;
    const readable = target.format.marker ? text : text.replaceAll("§", " ");
    return target.nodesOf(readable).some(isChange) && !catchError(() => target.read(readable));
  }

  /** Undefined if the text has nothing to convert. `forcedByInclude` settles each doubt in favour of converting. */
  read(text: string, forcedByInclude: boolean): Message | undefined {
    const { from, to, source } = this;
    if (from.readsData && !/^\s*(?:\{[^]*:|\[\s*["{])/.test(text)) return undefined;
    const mask = new Mask(text);
    const masked = hideVariables(text, mask, source);
    const nodes = source.nodesOf(from.tags ? masked.replaceAll("§", " ") : masked);
    const markup = nodes.filter((node) => this.counts(node, masked));
    if (markup.length === 0) return undefined;
    if (
      to !== from &&
      (to.signature?.(text) || (markup.every((node) => !isChange(node)) && this.hasTargetMarkup(masked)))
    )
      return undefined;

    const rival = forcedByInclude ? undefined : this.rivals.find((format) => format.signature!(text));
    const found = { text, masked, mask, markup, pieces: [], dialect: source };
    if (rival) return { ...found, obstacle: foreignMarkup(rival, from) };
    return from.marker ? this.fromCodes(found, nodes, forcedByInclude) : this.fromMarkup(found, nodes, forcedByInclude);
  }

  /** Whether a node makes a value one of the source dialect. */
  private counts(node: SyntaxNode, masked: string): boolean {
    const { from, to } = this;
    const first = masked[node.start];
    // `<#12ab34>` is a colour among codes, but alone it is MiniMessage, and so is a gradient in its spelling.
    if (
      from.marker &&
      first === "<" &&
      /^<(?:#\w{6}>$|gradient:#\w+:|r(?:ainbow)?\b)/.test(masked.slice(node.start, node.end))
    )
      return false;
    if (from.marker && closesEarlierTag(masked, node)) return false;
    // `#12ab34` alone is a setting, and before a word a colour.
    if (node.kind === "invalid" && from.marker)
      return (
        first !== "#" ||
        (/^[\p{L}\ue000-\uf8ff]{2}/u.test(masked.slice(node.end)) && !/^[\da-f]{2}\b/i.test(masked.slice(node.end)))
      );
    if (node.kind === "invalid") return !from.tags && masked.includes("](");
    if (node.kind === "placeholder") return !to.tags && unmappedStyle(masked, [node]) !== undefined;
    return isMarkup(node);
  }

  /** Hides the words in angle brackets that are no markup in either dialect, within the nodes that are not markup. */
  private hideOwnTags({ masked, mask }: Message, nodes: readonly SyntaxNode[], escapes: boolean): string {
    if (!masked.includes("<")) return masked;
    const taken = new Set<number>();
    const note = (node: SyntaxNode): void => {
      if (node.kind === "tag" || isTag(node)) taken.add(node.start);
      node.children?.forEach(note);
    };
    nodes.forEach(note);
    return mask.hide(masked, ANGLE_WORD, (span) => {
      const word = masked.slice(span.start, span.end);
      if (taken.has(span.start) || (escapes && followsBackslash(masked, span.start))) return false;
      if (!this.from.tags && !this.from.marker && this.from.isPlaceholder?.(masked, span, {}) === false) return false;
      return !worksAsTag(word, this.from) && !worksAsTag(word, this.to);
    });
  }

  private finish(found: Message, dialect: Dialect, nodes: readonly SyntaxNode[], escapes: boolean): Message {
    const masked = this.hideOwnTags(found, nodes, escapes);
    return { ...found, masked, dialect, pieces: piecesOf(masked, nodes) };
  }

  private fromMarkup(found: Message, nodes: readonly SyntaxNode[], forcedByInclude: boolean): Message {
    const { from, to, mixed } = this;
    const { masked } = found;
    const unmapped = from.tags && !to.tags && !forcedByInclude ? unmappedStyle(masked, nodes) : undefined;
    if (unmapped) return { ...found, obstacle: unmapped };
    const stranger = nodes.find(
      (node) => node.kind === "placeholder" && worksAsTag(masked.slice(node.start, node.end), to),
    );
    if (stranger && from.tags) {
      const why = `this is a placeholder in ${from.name} and a tag in ${to.name}`;
      return { ...found, obstacle: warning("migrate/unsafe", why, stranger) };
    }
    // In `R&D` the ampersand is text, since nothing read codes here.
    const hasCodes =
      mixed &&
      (masked.includes("§") || (to.marker === "&" && masked.includes("&") && !/[A-Za-z]&[A-FK-OR]\b/.test(masked)));
    if (!hasCodes) return this.finish(found, this.source, nodes, true);
    const both = mixed.with({ bothMarkers: to.marker === "&" });
    const all = both.nodesOf(masked);
    const word =
      all.some(({ kind }) => kind === "tag") &&
      !forcedByInclude &&
      all.find((node) => isTag(node) && standsAsWord(masked, node));
    return word ? { ...found, obstacle: wordLikeTag(masked, word) } : this.finish(found, both, all, true);
  }

  private fromCodes(found: Message, codes: readonly SyntaxNode[], forcedByInclude: boolean): Message {
    const { from, to, source, mixed, target } = this;
    const { masked } = found;
    const tagged = !masked.includes("<") ? undefined : to.tags && from.mixesWith !== to ? target : mixed;
    const nodes = tagged?.nodesOf(tagged === mixed ? masked : masked.replaceAll("§", " ")) ?? [];
    const tags = nodes.filter(isTag);
    const words = tags.filter((node) => standsAsWord(masked, node));
    if (words.length > 0 && !forcedByInclude) return { ...found, obstacle: wordLikeTag(masked, words[0]!) };
    const hasTags =
      tags.length > words.length &&
      tags.some(({ start, end }) => !/^<#\w{6}>$/.test(masked.slice(start, end)) || to.tags);

    const misread = forcedByInclude ? undefined : doubtfulGradient(masked, codes, from.marker === "&");
    if (misread) return { ...found, obstacle: misread };

    const isInTag = ({ start }: Span): boolean => tags.some((tag) => tag.start <= start && start < tag.end);
    const unread = forcedByInclude ? undefined : codes.find((node) => node.kind === "invalid" && !isInTag(node));
    if (unread) return { ...found, obstacle: this.unread(masked, unread) };
    if (!hasTags || words.length > 0) return this.finish(found, source, codes, false);
    if (tagged !== mixed) return this.keepingTags(found, tags, undefined);
    return to === from.mixesWith && this.codesStandApart(masked, nodes)
      ? this.keepingTags(found, tags, mixed)
      : this.finish(found, mixed!, nodes, true);
  }

  private unread(masked: string, { start, end }: Span): Diagnostic {
    let message = "this is not read";
    this.source.read(masked, (heard) => (message = heard.span?.start === start ? heard.message : message));
    return warning("migrate/unread", message, { start, end });
  }

  /** Whether the codes mean the same with the tags hidden, so that the tags can stay as their author wrote them. */
  private codesStandApart(masked: string, nodes: readonly SyntaxNode[]): boolean {
    const textOf = ({ start, end }: Span): string => masked.slice(start, end);
    const tags = nodes.filter(isTag);
    const effects = nodes.filter(({ kind }) => kind === "tag").map((code) => this.source.effectOf(textOf(code)));
    const isMapped = (tag: SyntaxNode): boolean =>
      Object.hasOwn(this.source.options.customTags ?? {}, tagNameOf(textOf(tag)).toLowerCase());
    const holdsCodes = (tag: SyntaxNode): boolean => /[&§][\da-fk-or#x]/i.test(textOf(tag));
    return (
      !nodes.some(({ kind }) => kind === "gradient") &&
      !tags.some((tag) => isMapped(tag) || holdsCodes(tag)) &&
      !(
        effects.includes("style") &&
        tags.length > 0 &&
        tags.some((tag) => tag.kind === "close" || this.mixed!.effectOf(textOf(tag)) !== "style")
      ) &&
      !(effects.includes("reset") && tags.some((tag) => tag.kind === "close" || textOf(tag).includes(":")))
    );
  }

  private keepingTags(found: Message, tags: readonly SyntaxNode[], whole: Dialect | undefined): Message {
    const { mask } = found;
    const kept = applyEdits(
      found.masked,
      tags.map(({ start, end }) => ({ start, end, text: mask.standIn(found.masked.slice(start, end)) })),
    );
    const escapesKept = mask.hide(kept, /\\<[^<>\s]*>?/g, () => true);
    return {
      ...this.finish({ ...found, masked: escapesKept }, this.source, this.source.nodesOf(escapesKept), true),
      whole,
    };
  }
}
