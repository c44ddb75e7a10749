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

/** What the modifier `reset` gives. It takes away the colour that the modifiers before it have set. */
const NO_COLOR: Style = { color: undefined };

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

  /** While notes are taken, a modifier with a mistake is left out. */
  style(modifiers: readonly AllayModifier[], depth: number, textOffset = this.notes?.textOffset ?? 0): Style {
    if (modifiers.length === 0) return NO_STYLE;
    const style: Mutable<Style> = {};
    for (const modifier of modifiers) {
      const sets = readOrNote(this.notes, () => this.modifier(modifier, depth)) ?? NO_STYLE;
      Object.assign(style, sets);
      if (style.color === undefined) delete style.color;
      this.notes?.modifier(modifier, sets, textOffset);
    }
    return style;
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

  /** The part of a style that a modifier sets. */
  private modifier(modifier: AllayModifier, depth: number): Style {
    const { scope } = this;
    scope.chargeExpansion(typeof modifier.value === "string" ? modifier.value.length : 1);
    switch (modifier.key) {
      case "pattern":
        return this.pattern(modifier, modifier.value, depth + 1);
      case "color":
        return modifier.value === "reset" ? NO_COLOR : { color: colorFrom(modifier.value) };
      case "font":
      case "insertion":
        return { [modifier.key]: scope.fill(modifier.value) };
      case "link":
        return { click: { action: "open_url", value: scope.fill(asUrl(modifier.value)) } };
      case "run":
      case "suggest":
      case "copy":
      case "page":
        return { click: { action: CLICK_ACTIONS[modifier.key], value: scope.fill(modifier.value) } };
      case "hover_text": {
        const text = new Reducer(scope, this.notes?.inner()).message(modifier.value, depth + 1);
        return { hover: { action: "show_text", text } };
      }
      case "hover_item":
        return { hover: readItem(scope.json(modifier.value), false) };
      default:
        return { [modifier.key]: modifier.value };
    }
  }

  /** The grammar has refused an undefined pattern already. In broken input that is read on, it sets nothing. */
  private pattern(use: AllayModifier, name: string, depth: number): Style {
    const scope = this.scope.insidePattern(use);
    scope.call.checkDepth(depth, scope.site);
    const inner = new Reducer(scope);
    const sets: Style = {};
    for (const modifier of scope.definitions.patterns.get(name) ?? [])
      Object.assign(sets, inner.modifier(modifier, depth));
    return sets;
  }
}
