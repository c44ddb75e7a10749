// Bedrock's text with `§` codes, on its own or inside rawtext.
import type { Call } from "../../core/context.js";
import type { RunningStyleNotes } from "../../core/running-style-notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { NO_STYLE, STYLE_FIELDS, type Style } from "../../model/style.js";
import { BEDROCK_COLORS, FORMATS } from "./codes.js";

/** Unlike in Java Edition, a colour clears no decoration. */
const CODES = new Map<string, { readonly name: string; readonly sets: Style }>([
  ...BEDROCK_COLORS.map(({ code, color }) => [code, { name: color, sets: { color } }] as const),
  ...FORMATS.map(([code, name]) => [code, { name, sets: { [name]: true } }] as const),
]);

/** The token of a code. It takes no quote or backslash, which in rawtext belong to the JSON. */
function tokenOf(code: string, start: number): SyntaxNode {
  const letter = code.slice(1).toLowerCase();
  const works = CODES.has(letter) || letter === "r";
  return { kind: works ? "tag" : "invalid", start, end: start + code.replace(/["\\]$/, "").length };
}

export function* codeTokens(input: string): Generator<SyntaxNode> {
  for (const { 0: code, index } of input.matchAll(/§[^]?/g)) yield tokenOf(code, index);
}

/** Collects runs. The style carries on from each text or content into the next. */
export class CodeReader {
  readonly runs: Component[] = [];
  private style = NO_STYLE;

  constructor(
    private readonly call: Call,
    private readonly notes?: RunningStyleNotes,
  ) {}

  addText(text: string): void {
    for (const { 0: piece, index: start } of text.matchAll(/§[^]?|[^§]+/g)) {
      const span = { start, end: start + piece.length };
      if (piece.startsWith("§")) {
        this.apply(piece, span);
      } else {
        this.runs.push(textOf(piece, this.style));
        this.notes?.message.text(span);
      }
    }
  }

  addContent(content: Component): void {
    this.runs.push(restyled(content, this.style));
  }

  private apply(code: string, span: Span): void {
    const letter = code.slice(1).toLowerCase();
    const known = CODES.get(letter);
    if (known) {
      this.style = { ...this.style, ...known.sets };
      this.notes?.code(span, { name: known.name, effect: "style", sets: known.sets, style: this.style }, []);
    } else if (letter === "r") {
      this.style = NO_STYLE;
      this.notes?.code(span, { name: "reset", effect: "reset", style: this.style }, STYLE_FIELDS);
    } else {
      this.call.warn("bedrock/unknown-code", `${show(code)} does nothing, and is hidden`);
      this.notes?.message.token("invalid", tokenOf(code, span.start));
    }
  }
}
