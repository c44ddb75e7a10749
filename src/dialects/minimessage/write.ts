import type { Call } from "../../core/context.js";
import { mayHoldStandIn } from "../../core/mask.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { COLORS, type Color } from "../../model/color.js";
import { restyled, type Component } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import type { ClickEvent, HoverEvent } from "../../model/events.js";
import { runsOf } from "../../model/runs.js";
import { DECORATIONS, setsOnlyColor, STYLE_FIELDS, without, type Style, type StyleField } from "../../model/style.js";
import { applyToRuns } from "../../serializers/section-codes.js";
import { asText } from "../../serializers/stand-in.js";
import { Nesting, type Piece, type WrittenTag } from "../nesting.js";
import { escapeText, quoteArgument, SECTION_CODE, withoutCodes } from "./escape.js";
import { findGradients, type Gradient } from "./find-gradients.js";
import type { TagParts, TagWriter } from "./tag.js";
import { writeClick } from "./tags/click.js";
import { writeFont } from "./tags/font.js";
import { writeHead } from "./tags/head.js";
import { writeHover } from "./tags/hover.js";
import { writeNbt } from "./tags/nbt.js";
import { writeScore } from "./tags/score.js";
import { writeSelector } from "./tags/selector.js";
import { writeShadow } from "./tags/shadow.js";
import { writeSprite } from "./tags/sprite.js";
import { writeTranslatable } from "./tags/translatable.js";

/** The options of the `minimessage` writer. */
export interface MiniMessageWriteOptions extends MarkupWriteOptions {
  /** Writes a line break as `<newline>`, so that the markup stays on one line. */
  readonly newlineTag?: boolean;
  /** `false` writes each colour, even where a `<gradient>` or a `<rainbow>` gives the same ones. */
  readonly gradientTags?: boolean;
}

const tagText = (parts: TagParts, call: Call, end = ">"): string =>
  `<${parts.map((part) => quoteArgument(part, call)).join(":")}${end}`;

const writtenTag = (parts: TagParts, call: Call): WrittenTag => ({
  opener: tagText(parts, call),
  closer: `</${parts[0]}>`,
});

/** Most tags are one of these. */
const BARE_TAGS = new Map(
  [...COLORS.map(({ name }) => name), ...DECORATIONS, ...DECORATIONS.map((name) => `!${name}`)].map((name) => [
    name,
    { opener: `<${name}>`, closer: `</${name}>` },
  ]),
);

function colorTag(color: Color): WrittenTag {
  if (color[0] !== "#") return BARE_TAGS.get(color)!;
  const name = color.toLowerCase();
  return { opener: `<${name}>`, closer: `</${name}>` };
}

const MAY_BE_UNWRITABLE = ["click", "hover", "font"] as const;

const holdsCode = (run: Component): boolean =>
  run.type === "text" && run.text.includes("§") && SECTION_CODE.test(run.text);

class Writer implements TagWriter {
  /** The tags with arguments, by field and value. Undefined if the value cannot be written. */
  private longTags: ((field: StyleField) => (value: unknown) => WrittenTag | undefined) | undefined = undefined;

  constructor(
    private readonly options: MiniMessageWriteOptions,
    readonly call: Call,
  ) {}

  markup(component: Component): string {
    let runs = runsOf(component);
    if (runs.some(holdsCode)) {
      this.call.lose("section-codes", '"§" codes in text become tags that look the same: minimessage refuses them');
      runs = applyToRuns(runs, this.call);
    }
    for (let at = 0; at < runs.length; at++)
      if (!setsOnlyColor(runs[at]!.style)) runs[at] = this.withoutUnwritable(runs[at]!);

    const closeTags = this.options.closeTags === true;
    return this.nest(this.piecesOf(runs, closeTags), closeTags);
  }

  /** A piece for each gradient, and one for each run outside them. */
  private piecesOf(runs: readonly Component[], closeTags: boolean): Piece[] {
    const gradients = this.gradientsIn(runs);
    const pieces: Piece[] = [];
    let at = 0;
    while (at < runs.length) {
      const gradient = gradients?.get(at);
      if (gradient) {
        const { end, tag } = gradient;
        pieces.push(this.gradientPiece(runs.slice(at, end), tag, closeTags || end < runs.length));
        at = end;
      } else {
        pieces.push(this.piece(runs[at]!, closeTags));
        at++;
      }
    }
    return pieces;
  }

  private gradientsIn(runs: readonly Component[]): Map<number, Gradient> | undefined {
    const { gradientTags, changeBefore } = this.options;
    if (gradientTags === false) return undefined;
    return findGradients(runs, changeBefore && ((at) => this.interruptsGradient(runs, at)));
  }

  /**
   * In a migration, no gradient takes in the start of a line, a colour that its author wrote by name, or a placeholder,
   * whose length is not known.
   */
  private interruptsGradient(runs: readonly Component[], at: number): boolean {
    const changeBefore = this.options.changeBefore!;
    function standsAlone(run: Component): boolean {
      if (run.type === "text" && mayHoldStandIn(run.text)) return true;
      return changeBefore(run)?.fields.includes("color") === true && !run.style.color!.startsWith("#");
    }
    return changeBefore(runs[at]!)?.startsLine || standsAlone(runs[at]!) || standsAlone(runs[at - 1]!);
  }

  private nest(pieces: readonly Piece[], closeTags: boolean): string {
    const out = new TextBuffer(this.call);
    new Nesting(pieces, { tagFor: (field, style) => this.tagFor(field, style)!, closeTags }, out).write();
    return out.toString();
  }

  private tagFor(field: StyleField, style: Style): WrittenTag | undefined {
    if (field === "color") return colorTag(style.color!);
    const value = style[field];
    if (typeof value === "boolean") return BARE_TAGS.get(value ? field : `!${field}`);
    this.longTags ??= memoized((name: StyleField) =>
      memoized((given: unknown) => {
        const parts = this.styleParts(name, given);
        return parts && writtenTag(parts, this.call);
      }),
    );
    return this.longTags(field)(value);
  }

  private withoutUnwritable(run: Component): Component {
    let { style } = run;
    for (const field of MAY_BE_UNWRITABLE) {
      if (style[field] === undefined || this.tagFor(field, style)) continue;
      this.call.lose(field, `this ${field} is dropped: minimessage has no way to write it`);
      style = without(style, [field]);
    }
    return style === run.style ? run : restyled(run, style);
  }

  private piece(run: Component, closeTags: boolean): Piece {
    const parts = run.type === "text" ? undefined : this.contentParts(run);
    const change = this.options.changeBefore?.(run);
    if (parts) {
      const closesItself = closeTags && run.type !== "sprite" && run.type !== "playerHead";
      return { style: run.style, markup: tagText(parts, this.call, closesItself ? "/>" : ">"), change };
    }
    const text = asText(run, "minimessage", this.call);
    const markup = this.options.newlineTag ? escapeText(text).replaceAll("\n", "<newline>") : escapeText(text);
    return { style: run.style, markup, change };
  }

  /** The fields that all runs share go outside the painting tag, and the others inside it. */
  private gradientPiece(runs: readonly Component[], tag: TagParts, closes: boolean): Piece {
    const first = runs[0]!.style;
    const isShared = (field: StyleField): boolean => runs.every(({ style }) => sameData(style[field], first[field]));
    const varying = STYLE_FIELDS.filter((field) => field === "color" || !isShared(field));
    const setOutside = STYLE_FIELDS.filter((field) => field === "color" || !varying.includes(field));
    const pieces = runs.map((run) => this.piece(restyled(run, without(run.style, setOutside)), true));
    return {
      style: without(first, varying),
      markup: tagText(tag, this.call) + this.nest(pieces, true) + (closes ? `</${tag[0]}>` : ""),
      painted: true,
      change: this.options.changeBefore?.(runs[0]!),
    };
  }

  private contentParts(run: Component): TagParts | undefined {
    if ((run.type === "sprite" || run.type === "playerHead") && run.fallback)
      this.call.lose("content", "an object's fallback is dropped: minimessage has none");
    switch (run.type) {
      case "text":
        return undefined;
      case "translatable":
        return writeTranslatable(run, this);
      case "keybind":
        return ["key", run.key];
      case "score":
        return writeScore(run, this);
      case "selector":
        return writeSelector(run, this);
      case "nbt":
        return writeNbt(run, this);
      case "sprite":
        return writeSprite(run);
      case "playerHead":
        return writeHead(run, this);
    }
  }

  private styleParts(field: StyleField, value: unknown): TagParts | undefined {
    if (field === "click") return writeClick(value as ClickEvent, this);
    if (field === "hover") return writeHover(value as HoverEvent, this);
    if (field === "shadowColor") return writeShadow(value as number);
    return field === "font" ? writeFont(value as string) : ["insert", value as string];
  }
}

export function writeMiniMessage(component: Component, options: MiniMessageWriteOptions, call: Call): string {
  return withoutCodes(new Writer(options, call).markup(component), SECTION_CODE, call);
}
