import type { Call } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { restyled, type Component } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import { runsOf } from "../../model/runs.js";
import { STYLE_FIELDS, without, type Style, type StyleField } from "../../model/style.js";
import { applyToRuns } from "../../serializers/section-codes.js";
import { asText } from "../../serializers/stand-in.js";
import { escapeText, quoteArgument, SECTION_CODE, withoutCodes } from "./escape.js";
import { findGradients } from "./find-gradients.js";
import { writeNested, type Piece, type WrittenTag } from "./nesting.js";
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
}

const tagText = (parts: TagParts, end = ">"): string => `<${parts.map(quoteArgument).join(":")}${end}`;

class Writer implements TagWriter {
  /** By field and value. Undefined if the value cannot be written. */
  private readonly tags = memoized((field: StyleField) =>
    memoized((value: unknown): WrittenTag | undefined => {
      const parts = this.styleParts(field, { [field]: value });
      return parts && { name: parts[0]!, text: tagText(parts) };
    }),
  );

  constructor(
    private readonly options: MiniMessageWriteOptions,
    readonly call: Call,
  ) {}

  markup(component: Component): string {
    let runs = runsOf(component);
    if (runs.some((run) => run.type === "text" && SECTION_CODE.test(run.text))) {
      this.call.lose("section-codes", 'minimessage refuses "§" codes in text, so they become tags that look the same');
      runs = applyToRuns(runs);
    }
    runs = runs.map((run) => this.writable(run));
    const gradients = findGradients(runs);
    const closeTags = this.options.closeTags === true;
    const pieces: Piece[] = [];
    for (let at = 0; at < runs.length;) {
      const gradient = gradients.get(at);
      const end = gradient?.end ?? at + 1;
      pieces.push(
        gradient
          ? this.painted(runs.slice(at, end), gradient.tag, closeTags || end < runs.length)
          : this.piece(runs[at]!, closeTags),
      );
      at = end;
    }
    return this.nest(pieces, closeTags);
  }

  private nest(pieces: readonly Piece[], closeTags: boolean): string {
    const out = new TextBuffer(this.call);
    writeNested(pieces, (field, style) => this.tags(field)(style[field])!, closeTags, out);
    return out.toString();
  }

  private writable(run: Component): Component {
    const lost = (["click", "hover", "font"] as const).filter(
      (field) => run.style[field] !== undefined && !this.tags(field)(run.style[field]),
    );
    for (const field of lost) this.call.lose(field, `minimessage has no way to write this ${field}`);
    return lost.length > 0 ? restyled(run, without(run.style, lost)) : run;
  }

  private piece(run: Component, closeTags: boolean): Piece {
    const parts = this.contentParts(run);
    if (parts)
      return {
        style: run.style,
        markup: tagText(parts, closeTags && run.type !== "sprite" && run.type !== "playerHead" ? "/>" : ">"),
      };
    const text = asText(run, "minimessage", this.call);
    const markup = this.options.newlineTag ? escapeText(text).replaceAll("\n", "<newline>") : escapeText(text);
    return { style: run.style, markup, restates: text !== "" && text[0] === this.options.restateAt };
  }

  private painted(runs: readonly Component[], tag: TagParts, closes: boolean): Piece {
    const first = runs[0]!.style;
    const varying = STYLE_FIELDS.filter(
      (field) => field === "color" || !runs.every(({ style }) => sameData(style[field], first[field])),
    );
    const shared = STYLE_FIELDS.filter((field) => field === "color" || !varying.includes(field));
    const inside = this.nest(
      runs.map((run) => this.piece(restyled(run, without(run.style, shared)), true)),
      true,
    );
    return {
      style: without(first, varying),
      markup: tagText(tag) + inside + (closes ? `</${tag[0]}>` : ""),
      painted: true,
    };
  }

  private contentParts(run: Component): TagParts | undefined {
    if ((run.type === "sprite" || run.type === "playerHead") && run.fallback)
      this.call.lose("content", "minimessage cannot hold an object's fallback");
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

  private styleParts(field: StyleField, style: Style): TagParts | undefined {
    switch (field) {
      case "color":
        return [style.color!.toLowerCase()];
      case "font":
        return writeFont(style.font!);
      case "shadowColor":
        return writeShadow(style.shadowColor!);
      case "insertion":
        return ["insert", style.insertion!];
      case "click":
        return writeClick(style.click!, this);
      case "hover":
        return writeHover(style.hover!, this);
      default:
        return [style[field] ? field : `!${field}`];
    }
  }
}

export function writeMiniMessage(component: Component, options: MiniMessageWriteOptions, call: Call): string {
  return withoutCodes(new Writer(options, call).markup(component), SECTION_CODE, call);
}
