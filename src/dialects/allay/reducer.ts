// Turns Allay's content and modifiers into components and styles.
import type { AllayContent, AllayModifier, AllayPiece } from "../../../grammars/allay/nodes.js";
import { colorFrom } from "../../model/color.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { styled } from "../../model/group.js";
import { isWebUrl } from "../../model/ids.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { NO_STYLE, type Mutable, type Style } from "../../model/style.js";
import { readItem } from "../../serializers/game/read-hover.js";
import { readOrNote } from "../read-nodes.js";
import type { AllayNotes } from "./notes.js";
import type { Scope } from "./scope.js";
import { readStandalone } from "./standalone.js";

type PieceOf<Kind> = Extract<AllayPiece, { kind: Kind }>;

const CLICK_ACTIONS = {
  run: "run_command",
  suggest: "suggest_command",
  copy: "copy_to_clipboard",
  page: "change_page",
} as const;

const asUrl = (link: string): string => (isWebUrl(link) ? link : `https://${link}`);

export class Reducer {
  constructor(
    private readonly scope: Scope,
    /** They are taken only of syntax where it is written, and not where a definition is used. */
    private readonly notes?: AllayNotes,
  ) {}

  /** Content as a message of its own. */
  message(content: AllayContent, depth: number): Component {
    const component = styled(this.pieces(content, depth), NO_STYLE);
    this.notes?.finish(component);
    return component;
  }

  pieces(content: AllayContent, depth: number): Component[] {
    const { scope } = this;
    scope.call.checkDepth(depth, scope.site);
    const pieces: Component[] = [];
    let text = "";
    for (const piece of content) {
      scope.chargeExpansion(piece.kind === "text" ? piece.text.length : COMPONENT_COST);
      if (piece.kind === "text") {
        text += piece.text;
        this.notes?.text(piece, piece.text.length);
        continue;
      }
      if (text !== "") pieces.push(textOf(scope.fill(text)));
      text = "";
      pieces.push(piece.kind === "isolator" ? this.isolator(piece, depth + 1) : this.insertion(piece, depth));
    }
    if (text !== "") pieces.push(textOf(scope.fill(text)));
    return pieces;
  }

  /** `textOffset` is that of the construct, for the notes. */
  style(modifiers: readonly AllayModifier[], depth: number, textOffset = this.notes?.textOffset ?? 0): Style {
    if (modifiers.length === 0) return NO_STYLE;
    const style: Mutable<Style> = {};
    for (const modifier of modifiers) {
      if (this.notes) this.applyNoting(modifier, style, depth, textOffset);
      else this.apply(modifier, style, depth);
    }
    if ("color" in style && style.color === undefined) delete style.color;
    return style;
  }

  /** A modifier with a mistake sets nothing. */
  private applyNoting(modifier: AllayModifier, style: Mutable<Style>, depth: number, textOffset: number): void {
    const sets: Mutable<Style> = {};
    readOrNote(this.notes, () => this.apply(modifier, sets, depth));
    this.notes?.modifier(modifier, sets, textOffset);
    Object.assign(style, sets);
  }

  private isolator(isolator: PieceOf<"isolator">, depth: number): Component {
    const textOffset = this.notes?.textOffset ?? 0;
    const pieces = this.pieces(isolator.content, depth);
    const style = this.style(isolator.modifiers, depth, textOffset);
    this.notes?.isolator(isolator, style, textOffset);
    return styled(pieces, style);
  }

  private insertion(piece: PieceOf<"standalone" | "call">, depth: number): Component {
    const { notes } = this;
    if (!notes) return this.inserted(piece, depth);
    const inserted = readOrNote(notes, () => this.inserted(piece, depth));
    notes.insertion(piece, inserted);
    return inserted ?? textOf(notes.source.text.slice(piece.start, piece.end));
  }

  private inserted(piece: PieceOf<"standalone" | "call">, depth: number): Component {
    const { scope } = this;
    if (piece.kind === "standalone")
      return restyled(readStandalone(piece.entries, piece, scope, depth), this.style(piece.modifiers, depth));
    const { content, parent } =
      scope.definitions.templates.get(piece.name) ??
      scope.fail("allay/undefined", `the template $${piece.name} is not defined`, piece);
    const inner = new Reducer(scope.insideTemplate(piece, piece.args));
    return styled(inner.pieces(content, depth + 1), inner.style(parent, depth + 1));
  }

  private apply(modifier: AllayModifier, style: Mutable<Style>, depth: number): void {
    const { scope } = this;
    scope.chargeExpansion(typeof modifier.value === "string" ? modifier.value.length : 1);
    switch (modifier.key) {
      case "pattern":
        return this.applyPattern(modifier, modifier.value, style, depth + 1);
      case "color":
        // `reset` takes away the colour that the modifiers before it have set.
        style.color = modifier.value === "reset" ? undefined : colorFrom(modifier.value);
        return;
      case "font":
      case "insertion":
        style[modifier.key] = scope.fill(modifier.value);
        return;
      case "link":
        style.click = { action: "open_url", value: scope.fill(asUrl(modifier.value)) };
        return;
      case "run":
      case "suggest":
      case "copy":
      case "page":
        style.click = { action: CLICK_ACTIONS[modifier.key], value: scope.fill(modifier.value) };
        return;
      case "hover_text": {
        const text = new Reducer(scope, this.notes?.inner()).message(modifier.value, depth + 1);
        style.hover = { action: "show_text", text };
        return;
      }
      case "hover_item":
        style.hover = readItem(scope.json(modifier.value), false);
        return;
      default:
        style[modifier.key] = modifier.value;
    }
  }

  /** The grammar has refused an undefined pattern already. In broken input that is read on, it sets nothing. */
  private applyPattern(use: AllayModifier, name: string, style: Mutable<Style>, depth: number): void {
    const scope = this.scope.insidePattern(use);
    scope.call.checkDepth(depth, scope.site);
    const inner = new Reducer(scope);
    for (const modifier of scope.definitions.patterns.get(name) ?? []) inner.apply(modifier, style, depth);
  }
}
