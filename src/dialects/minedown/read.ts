import { LINK_SHAPED, type MineDownSetting } from "../../../grammars/minedown/definition.js";
import { message, withoutLinks, type MineDownNode } from "../../../grammars/minedown/grammar.js";
import { run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import { followsBackslash } from "../../core/mask.js";
import type { Readable } from "../../core/template.js";
import { hexColor, type Color } from "../../model/color.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { HoverEvent } from "../../model/events.js";
import { treeOf } from "../../model/group.js";
import type { Span } from "../../model/source.js";
import {
  colorStyle,
  DECORATIONS,
  inherit,
  isUnstyled,
  NO_STYLE,
  without,
  type Decoration,
  type Style,
} from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { codePointCount, paintedTree, type Painter } from "../painting/paint.js";
import type { Palette } from "../painting/palette.js";
import { asUrl, readDefinition, type DefinitionReader } from "./definition.js";
import { isRainbow, listOf, paletteOf, phaseOf, type Paint } from "./paint.js";

export const PAIR_DECORATIONS: Readonly<Record<string, Decoration>> = {
  "**": "bold",
  "##": "italic",
  __: "underlined",
  "~~": "strikethrough",
  "??": "obfuscated",
};

const LINK_HOVER: HoverEvent = Object.freeze({
  action: "show_text",
  text: Object.freeze(textOf("Click to open url")),
});

const NO_PAINT: Paint = [];

interface State {
  paint: Paint;
  /** All but the colour. */
  style: Style;
  /** A code has set a decoration, so that the next colour clears the decorations. */
  isLegacy: boolean;
  readonly hasLinks: boolean;
}

const hasDecorations = ({ style }: State): boolean => DECORATIONS.some((name) => style[name] !== undefined);

/** One scope. Its first piece is the parent of the rest, unless something has ruled that out. */
class Scope {
  private text = "";
  private awaitsParent = true;

  constructor(
    private readonly reducer: Reducer,
    private readonly state: State,
    private inherited: Style,
  ) {}

  read(nodes: readonly MineDownNode[]): void {
    for (const node of nodes) {
      if (node.kind === "text") this.text += node.text;
      else if (node.kind === "code") this.code(node);
      else {
        this.endPiece();
        if (node.kind === "event" || node.kind === "pair") this.awaitsParent = false;
        if (node.kind === "event") this.event(node);
        else if (node.kind === "pair") this.pair(node);
        else this.endPiece(node.text);
      }
    }
    this.endPiece();
  }

  private endPiece(text = this.text): void {
    if (text === "") return;
    this.text = "";
    const { paint, style, hasLinks } = this.state;
    const palette = paletteOf(paint);
    const own =
      palette || (paint as readonly Color[]).length === 0
        ? style
        : inherit(colorStyle((paint as readonly Color[])[0]!), style);
    const whole = inherit(own, this.inherited);
    const isLink = hasLinks && text.includes(".") && LINK_SHAPED.test(text);
    const linked: Style = isLink
      ? { ...whole, click: { action: "open_url", value: asUrl(text) }, hover: LINK_HOVER }
      : whole;
    this.reducer.add(textOf(text, palette ? without(linked, ["color"]) : linked), palette);
    // Paint that varies by character is not passed on, but a single character has just one colour.
    const only =
      this.awaitsParent && palette && codePointCount(text) === 1 ? colorStyle(hexColor(palette(0, 1))) : NO_STYLE;
    if (this.awaitsParent) this.inherited = inherit(only, whole);
    this.awaitsParent = false;
  }

  private code(node: MineDownNode & { kind: "code" }): void {
    const { state } = this;
    const { value } = node;
    if (value === "r") {
      if (hasDecorations(state) || (typeof state.paint !== "number" && state.paint.length > 0))
        this.awaitsParent = false;
      this.endPiece();
      [state.paint, state.style] = [NO_PAINT, without(state.style, DECORATIONS)];
      return;
    }
    const list = isRainbow(value) ? undefined : listOf(value);
    const isSingle = list !== undefined && list.size - list.unknown === 1;
    if (isSingle && list.colors.length === 1 && this.text !== "" && hasDecorations(state)) this.awaitsParent = false;
    this.endPiece();
    if (isSingle && list.colors.length === 0) {
      [state.style, state.isLegacy] = [inherit(list.decorations, state.style), true];
      return;
    }
    state.paint =
      list?.colors ??
      phaseOf(value) ??
      this.reducer.fail(`${show(value)} is not a rainbow with a whole number as its phase`, node);
    if (state.isLegacy) state.style = without(state.style, DECORATIONS);
  }

  private copy(more: Style, hasLinks: boolean): State {
    const { paint, style, isLegacy } = this.state;
    return { paint, style: inherit(more, without(style, ["font", "shadowColor", "insertion"])), isLegacy, hasLinks };
  }

  private pair({ mark, content }: MineDownNode & { kind: "pair" }): void {
    this.state.isLegacy = false;
    new Scope(this.reducer, this.copy({ [PAIR_DECORATIONS[mark]!]: true }, this.state.hasLinks), this.inherited).read(
      content,
    );
  }

  private event({ label, definition }: MineDownNode & { kind: "event" }): void {
    const { reducer, inherited } = this;
    if (!definition) return new Scope(reducer, this.copy(NO_STYLE, this.state.hasLinks), inherited).read(label);
    const { paint, style, content } = readDefinition(definition, reducer);
    const state = { paint, style: isUnstyled(style) ? NO_STYLE : style, isLegacy: false, hasLinks: false };
    if (!content) return new Scope(reducer, state, inherited).read(label);

    // The content is styled as the label's first character would be.
    const shown = reducer.apart();
    new Scope(shown, { ...state }, inherited).read(label);
    const text = shown.runs.map(standInText).join("");
    if (text === "") new Scope(shown, state, inherited).read([{ kind: "text", text: " ", start: 0, end: 0 }]);
    const [first] = shown.runs;
    const painter = shown.painters[0]?.start === 0 ? shown.painters[0] : undefined;
    const color = painter ? hexColor(painter.palette(0, codePointCount(standInText(first!)))) : first!.style.color;
    const made = content(text);
    reducer.add(
      restyled(made, without({ ...first!.style, color: made.type === "playerHead" ? inherited.color : color }, [])),
    );
  }
}

class Reducer implements DefinitionReader {
  readonly runs: Component[] = [];
  readonly painters: Painter[] = [];

  constructor(
    readonly call: Call,
    private readonly depth = 0,
    /** The setting of the whole input that this text is the value of. */
    private readonly holder?: Span,
  ) {}

  reduce(input: string, hasLinks: boolean): Component {
    const { call, runs, painters } = this;
    let nodes: MineDownNode[] = [];
    try {
      nodes = run(hasLinks ? message : withoutLinks, input, { maxDepth: call.limits.depth - this.depth });
    } catch (error) {
      call.rethrow(error, "minedown/invalid", this.holder);
    }
    new Scope(this, { paint: NO_PAINT, style: NO_STYLE, isLegacy: false, hasLinks }, NO_STYLE).read(nodes);
    return painters.length > 0 ? paintedTree(runs, { painters }, call) : treeOf(runs);
  }

  add(piece: Component, palette?: Palette): void {
    if (palette) this.painters.push({ palette, start: this.runs.length, end: this.runs.length + 1 });
    this.runs.push(piece);
  }

  /** One whose runs are looked at, and are no part of the result. */
  apart(): Reducer {
    return new Reducer(this.call, this.depth, this.holder);
  }

  fail(reason: string, span: Span): never {
    this.call.fail("minedown/invalid", reason, this.holder ?? span);
  }

  markup(text: string, setting: MineDownSetting): Component {
    const holder = this.holder ?? setting;
    this.call.checkDepth(this.depth + 1, holder);
    this.call.chargeExpansion(text.length + 2, holder);
    return new Reducer(this.call, this.depth + 1, holder).reduce(text, false);
  }
}

export const mineDownReader: Readable = {
  read: (input: string, _, call: Call) => new Reducer(call).reduce(input, true),
  isPlaceholder: (source, { start }) => !followsBackslash(source, start),
};
