// What Allay's nodes say about themselves.
import type { AllayDefinition, AllayModifier, AllayPiece } from "../../../grammars/allay/nodes.js";
import { MessageNotes } from "../../core/message-notes.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { Component } from "../../model/component.js";
import { isUnstyled, without, type Style } from "../../model/style.js";

function stylingOf(style: Style): Pick<AnalyzedNode, "effect" | "sets"> {
  return isUnstyled(style) ? {} : { effect: "style", sets: without(style, []) };
}

/** A colour and a pattern are named after their value, and any other modifier after its key. */
function nameOf(modifier: AllayModifier): string {
  return modifier.key === "color" || modifier.key === "pattern" ? modifier.value : modifier.key;
}

/**
 * The notes on the body, a definition or a hover. Allay has no quoted markup, so all their spans are the input's.
 * Modifiers follow the text that they act on, so each is given the `textOffset` of its construct.
 */
export class AllayNotes extends MessageNotes {
  /** For a message inside this one. */
  inner(): AllayNotes {
    return new AllayNotes(this.notebook, this.source);
  }

  modifier(modifier: AllayModifier, sets: Style, textOffset: number): void {
    const { start, end } = modifier;
    this.notebook.add({ kind: "modifier", start, end, name: nameOf(modifier), ...stylingOf(sets), textOffset });
  }

  isolator({ kind, start, end }: AllayPiece, sets: Style, textOffset: number): void {
    this.notebook.add({ kind, start, end, ...stylingOf(sets), textOffset });
  }

  /** A standalone or a template call. One with a mistake inserts nothing, and is shown as it is written. */
  insertion(piece: AllayPiece, inserts: Component | undefined): void {
    const { kind, start, end } = piece;
    const node = { kind, start, end, ...(piece.kind === "call" && { name: piece.name }) };
    if (!inserts) {
      this.markup(node);
      return this.text(piece);
    }
    if (piece.kind === "standalone") {
      for (const { key, start, end } of piece.entries) this.markup({ kind: "entry", start, end, name: key });
    }
    const hasModifiers = piece.kind === "standalone" && !isUnstyled(inserts.style);
    this.markup({ ...node, effect: "insert", inserts, ...(hasModifiers && { sets: inserts.style }) });
  }

  /** A definition has no effect where it stands. It says what it sets or inserts where it is used. */
  definition(definition: AllayDefinition, meaning: Pick<AnalyzedNode, "sets" | "inserts">): void {
    const { start, end } = definition;
    const name = definition.kind === "parent" ? "PARENT" : definition.name;
    this.notebook.add({ kind: "definition", start, end, name, ...meaning });
  }
}
