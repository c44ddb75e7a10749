// Turns the nodes of one message, label or pair into runs, by the original's rules for what a style reaches.
import { LINK_SHAPED } from "../../../grammars/minedown/definition.js";
import type { MineDownNode } from "../../../grammars/minedown/grammar.js";
import { memoized } from "../../core/memoized.js";
import { MessageNotes } from "../../core/message-notes.js";
import { RunningStyleNotes } from "../../core/running-style-notes.js";
import { hexColor, type Color } from "../../model/color.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { HoverEvent } from "../../model/events.js";
import {
  colorStyle,
  DECORATIONS,
  inherit,
  isUnstyled,
  NO_STYLE,
  without,
  type Decoration,
  type Style,
  type StyleField,
} from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { codePointCount, type Painter } from "../painting/paint.js";
import type { Palette } from "../painting/palette.js";
import { readOrNote } from "../read-nodes.js";
import type { MakeContent } from "./content.js";
import { readDefinition } from "./definition.js";
import { listOf } from "./list.js";
import { nameOfPaint, stylingOf } from "./notes.js";
import { isRainbow, NO_PAINT, paletteOf, phaseOf, solidColorOf, varies, type Paint } from "./paint.js";
import { asUrl, type SettingContext } from "./settings.js";

type NodeOf<Kind> = MineDownNode & { readonly kind: Kind };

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

const COLOR: readonly StyleField[] = ["color"];
const COLOR_AND_DECORATIONS: readonly StyleField[] = ["color", ...DECORATIONS];
/** A pair or `[…]()` does not take these over from the scope around it. */
const NOT_PASSED_ON: readonly StyleField[] = ["font", "shadowColor", "insertion"];

/** The runs of one message, and the paint that is still to be put on them. */
export class Output {
  readonly runs: Component[] = [];
  readonly painters: Painter[] = [];
  /** Each piece is painted afresh, but those under one code can share its palette. */
  readonly paletteOf = memoized(paletteOf);

  constructor(
    readonly context: SettingContext,
    readonly notes: MessageNotes | undefined,
  ) {}

  add(run: Component, palette?: Palette): void {
    if (palette) this.painters.push({ palette, start: this.runs.length, end: this.runs.length + 1 });
    this.runs.push(run);
  }

  /** The colour of the first character, once it is painted. */
  firstColor(): Color | undefined {
    const first = this.runs[0]!;
    const painter = this.painters[0];
    if (painter?.start !== 0) return first.style.color;
    return hexColor(painter.palette(0, codePointCount(standInText(first))));
  }
}

export interface State {
  paint: Paint;
  /** All but the colour. */
  style: Style;
  /** A code has set a decoration, so the next colour clears the decorations. */
  isLegacy: boolean;
  readonly hasLinks: boolean;
}

const hasDecorations = ({ style }: State): boolean => DECORATIONS.some((name) => style[name] !== undefined);

const linked = (style: Style, address: string): Style => ({
  ...style,
  click: { action: "open_url", value: asUrl(address) },
  hover: LINK_HOVER,
});

/** The original makes a scope's first piece of text the parent of the rest, unless some markup has ruled that out. */
export class Scope {
  private text = "";
  private awaitsParent = true;
  private readonly codeNotes: RunningStyleNotes | undefined;

  constructor(
    private readonly output: Output,
    private readonly state: State,
    private inherited: Style,
  ) {
    this.codeNotes = output.notes && new RunningStyleNotes(output.notes);
  }

  read(nodes: readonly MineDownNode[]): void {
    for (const node of nodes) {
      if (node.kind === "code") this.code(node);
      else if (node.kind === "pair") this.pair(node);
      else if (node.kind === "event") this.event(node);
      else if (node.kind === "address") this.address(node);
      else this.addText(node);
    }
    this.endPiece();
  }

  /** An address is a piece of its own, so that it alone becomes a link. */
  private address(node: NodeOf<"text" | "address">): void {
    this.endPiece();
    this.addText(node);
    this.endPiece();
  }

  private addText(node: NodeOf<"text" | "address">): void {
    this.text += node.text;
    this.output.notes?.text(node, node.text.length);
  }

  /** The style that text gets here, before any gradient is painted. */
  private styleInForce(): Style {
    const { paint, style } = this.state;
    const color = solidColorOf(paint);
    return inherit(color ? inherit(colorStyle(color), style) : style, this.inherited);
  }

  private endPiece(): void {
    const { text } = this;
    if (text === "") return;
    this.text = "";
    const palette = varies(this.state.paint) ? this.output.paletteOf(this.state.paint) : undefined;
    const inForce = this.styleInForce();
    const isLink = this.state.hasLinks && text.includes(".") && LINK_SHAPED.test(text);
    const style = isLink ? linked(inForce, text) : inForce;
    this.output.add(textOf(text, palette ? without(style, COLOR) : style), palette);
    if (!this.awaitsParent) return;
    this.awaitsParent = false;
    // Paint that varies by character is not passed on, but a single character has just one colour.
    const passesPaintOn = palette !== undefined && codePointCount(text) === 1;
    this.inherited = passesPaintOn ? inherit(colorStyle(hexColor(palette(0, 1))), inForce) : inForce;
  }

  // Codes

  private code(node: NodeOf<"code">): void {
    if (node.value === "r") return this.reset(node);
    if (isRainbow(node.value)) return this.rainbow(node);
    const { colors, decorations, size, unknownCount } = listOf(node.value);
    const isSingle = size - unknownCount === 1;
    if (isSingle && colors.length === 0) return this.decorate(node, decorations);
    if (isSingle && this.text !== "" && hasDecorations(this.state)) this.awaitsParent = false;
    this.endPiece();
    this.repaint(node, colors);
  }

  private reset(node: NodeOf<"code">): void {
    const { state } = this;
    const hasColors = typeof state.paint !== "number" && state.paint.length > 0;
    if (hasColors || hasDecorations(state)) this.awaitsParent = false;
    this.endPiece();
    state.paint = NO_PAINT;
    state.style = without(state.style, DECORATIONS);
    this.codeNotes?.code(node, { name: "reset", effect: "reset", style: this.styleInForce() }, COLOR_AND_DECORATIONS);
  }

  private decorate(node: NodeOf<"code">, sets: Style): void {
    this.endPiece();
    this.state.style = inherit(sets, this.state.style);
    this.state.isLegacy = true;
    this.codeNotes?.code(node, { name: Object.keys(sets)[0], effect: "style", sets, style: this.styleAfterCode() }, []);
  }

  private rainbow(node: NodeOf<"code">): void {
    this.endPiece();
    const phase = phaseOf(node.value);
    if (phase !== undefined) return this.repaint(node, phase);
    const { context, notes } = this.output;
    const reason = `${show(node.value)} is not a rainbow with a whole number as its phase`;
    readOrNote(notes, () => context.fail(reason, node));
  }

  /** A list with no colour, such as `&bold,italic&`, only takes the colour away. */
  private repaint(node: NodeOf<"code">, paint: Paint): void {
    const { state, codeNotes } = this;
    state.paint = paint;
    if (state.isLegacy) state.style = without(state.style, DECORATIONS);
    if (!codeNotes) return;
    const name = nameOfPaint(paint);
    const meaning = name ? { name, ...stylingOf(paint, NO_STYLE) } : { effect: "close" as const };
    codeNotes.code(node, { ...meaning, style: this.styleAfterCode() }, state.isLegacy ? COLOR_AND_DECORATIONS : COLOR);
  }

  /** Inside a gradient no one colour is in force. */
  private styleAfterCode(): Style {
    return varies(this.state.paint) ? without(this.styleInForce(), COLOR) : this.styleInForce();
  }

  // Pairs and events

  private startConstruct(): void {
    this.endPiece();
    this.awaitsParent = false;
  }

  /** Reads nodes in the state of this scope, with `sets` added to it. */
  private readInside(nodes: readonly MineDownNode[], sets: Style): void {
    const state = { ...this.state, style: inherit(sets, without(this.state.style, NOT_PASSED_ON)) };
    new Scope(this.output, state, this.inherited).read(nodes);
  }

  private pair({ mark, content, start, end }: NodeOf<"pair">): void {
    this.startConstruct();
    this.state.isLegacy = false;
    const name = PAIR_DECORATIONS[mark]!;
    const sets = { [name]: true };
    this.output.notes?.markup({ kind: "pair", start, end, name, effect: "style", sets });
    this.readInside(content, sets);
  }

  private event({ label, definition, start, end }: NodeOf<"event">): void {
    this.startConstruct();
    if (!definition) return this.readInside(label, NO_STYLE);
    const { context, notes } = this.output;
    const { paint, style, content } = readDefinition(definition, context, notes);
    const state = { paint, style: isUnstyled(style) ? NO_STYLE : style, isLegacy: false, hasLinks: false };
    if (content) {
      const inserts = this.contentFor(label, state, content);
      this.output.add(inserts);
      notes?.markup({ kind: "event", start, end, effect: "insert", inserts });
    } else {
      notes?.markup({ kind: "event", start, end, ...stylingOf(paint, style) });
      new Scope(this.output, state, this.inherited).read(label);
    }
  }

  /** The content that replaces a label is styled as the label's first character would be. */
  private contentFor(label: readonly MineDownNode[], state: State, makeContent: MakeContent): Component {
    const { context, notes } = this.output;
    const shown = new Output(context, notes && new MessageNotes(notes.notebook, notes.source));
    new Scope(shown, { ...state }, this.inherited).read(label);
    const text = shown.runs.map(standInText).join("");
    if (text === "") new Scope(shown, state, this.inherited).read([{ kind: "text", text: " ", start: 0, end: 0 }]);
    const content = makeContent(text);
    const color = content.type === "playerHead" ? this.inherited.color : shown.firstColor();
    const style = without({ ...shown.runs[0]!.style, color }, []);
    shown.notes?.finish(textOf(text, style));
    return restyled(content, style);
  }
}
