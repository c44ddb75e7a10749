// Puts markup values into a message's source, and maps the spans that a reader reports back to the caller's input.
import { InksacError, show } from "../model/error.js";
import { COMPONENT_COST } from "../model/limits.js";
import type { Span } from "../model/source.js";
import type { Call } from "./context.js";
import type { Notebook } from "./notes.js";
import type { Diagnostic, Fix } from "./options.js";
import type { AnalyzedNode } from "./syntax.js";
import { allNodes } from "./tree.js";

/** A placeholder that has a markup value, and the text to write in its place. */
export interface MarkupReplacement extends Span {
  readonly name: string;
  readonly text: string;
}

/** Gives the replacements for a text, in order. */
export type ReplacementFinder = (text: string) => Iterable<MarkupReplacement>;

/** A replacement that was made. Its text starts at `at` in the result. */
interface PlacedReplacement extends MarkupReplacement {
  readonly at: number;
}

/** As many as Adventure allows. */
const MAX_ROUNDS = 16;

/** The last replacement that starts at or before an offset of the result. */
function lastBefore(round: readonly PlacedReplacement[], offset: number): PlacedReplacement | undefined {
  let low = 0;
  let high = round.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (round[middle]!.at <= offset) low = middle + 1;
    else high = middle;
  }
  return round[low - 1];
}

/** Where the character at an offset of the result comes from. */
function originOf(round: readonly PlacedReplacement[], offset: number): Span {
  const made = lastBefore(round, offset);
  if (!made) return { start: offset, end: offset + 1 };
  const distance = offset - (made.at + made.text.length);
  return distance < 0 ? made : { start: made.end + distance, end: made.end + distance + 1 };
}

function spanBefore(round: readonly PlacedReplacement[], span: Span): Span {
  const { start } = originOf(round, span.start);
  return { start, end: span.end > span.start ? originOf(round, span.end - 1).end : start };
}

/** A message with its markup values in it. */
export class Expansion {
  text: string;
  /** The replacements of each round, with the latest round first. */
  private readonly rounds: PlacedReplacement[][] = [];

  constructor(input: string, find: ReplacementFinder, call: Call) {
    this.text = input;
    for (let round = this.nextRound(find, call); round.length > 0; round = this.nextRound(find, call)) {
      this.text = replaced(this.text, round);
      this.rounds.unshift(round);
    }
  }

  /** The placeholders of the input that were replaced. */
  get placeholders(): readonly MarkupReplacement[] {
    return this.rounds.at(-1) ?? [];
  }

  /** The names of all the values that were put in, each once. */
  get names(): Set<string> {
    return new Set(this.rounds.toReversed().flatMap((round) => round.map(({ name }) => name)));
  }

  private nextRound(find: ReplacementFinder, call: Call): PlacedReplacement[] {
    const round: PlacedReplacement[] = [];
    let growth = 0;
    for (const replacement of find(this.text)) {
      const { name, text, start, end } = replacement;
      if (this.rounds.length === MAX_ROUNDS) {
        const reason = `the markup value ${show(name)} holds itself, or lies more than ${MAX_ROUNDS} values deep`;
        call.fail("limit/depth", reason, this.locate(replacement));
      }
      call.chargeExpansion(COMPONENT_COST + text.length, this.locate(replacement));
      round.push({ name, text, start, end, at: start + growth });
      growth += text.length - (end - start);
    }
    if (growth > 0 && this.text.length + growth > call.limits.input)
      call.fail("limit/input", `with its markup values the input is larger than limits.input (${call.limits.input})`);
    return round;
  }

  /** The span of the input that a span of `text` comes from. Any part of a value comes from its whole placeholder. */
  private locate(span: Span): Span {
    return this.rounds.reduce((located, round) => spanBefore(round, located), span);
  }

  private isInsideValue(given: Span): boolean {
    let span = given;
    for (const round of this.rounds) {
      const made = lastBefore(round, span.start);
      if (made && span.end <= made.at + made.text.length) return true;
      span = spanBefore(round, span);
    }
    return false;
  }

  /** Runs `read`, which reads `text`. The spans of what it reports, notes and throws then point into the input. */
  read<Result>(call: Call, read: () => Result): Result {
    if (this.rounds.length === 0) return read();
    const { listener, notes } = call;
    const firstNode = notes?.nodes.length ?? 0;
    const firstDiagnostic = notes?.diagnostics.length ?? 0;
    // While notes are taken, the diagnostics go into the notebook, and are moved there.
    if (listener && !notes) call.listener = (found) => listener(this.movedDiagnostic(found));
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InksacError) || !error.span) throw error;
      throw new InksacError(error.code, error.reason, { source: call.source, span: this.locate(error.span) });
    } finally {
      call.listener = listener;
      if (notes) this.moveNotes(notes, firstNode, firstDiagnostic);
    }
  }

  /** The markup inside a value has no place in the input, so it is left out. Its text gives the placeholder a style. */
  private moveNotes({ nodes, diagnostics }: Notebook, firstNode: number, firstDiagnostic: number): void {
    for (const node of allNodes(nodes.splice(firstNode))) {
      if (node.kind === "text" || !this.isInsideValue(node)) nodes.push(this.movedNode(node));
    }
    for (const found of diagnostics.splice(firstDiagnostic)) diagnostics.push(this.movedDiagnostic(found));
  }

  private movedNode(node: AnalyzedNode): AnalyzedNode {
    const moved = { ...node, ...this.locate(node) };
    if (node.children) delete moved.children;
    if (node.closes) moved.closes = node.closes.map((span) => this.locate(span));
    return moved;
  }

  private movedDiagnostic(found: Diagnostic): Diagnostic {
    const { span, fixes } = found;
    return {
      ...found,
      ...(span && { span: this.locate(span) }),
      ...(fixes && { fixes: fixes.flatMap((fix) => this.movedFix(fix) ?? []) }),
    };
  }

  /** Undefined for a fix that would have to change a value. */
  private movedFix({ title, edits }: Fix): Fix | undefined {
    const touchesValue = ({ start, end }: Span): boolean =>
      this.isInsideValue({ start, end: start + 1 }) || this.isInsideValue({ start: end - 1, end });
    if (edits.some(touchesValue)) return undefined;
    return { title, edits: edits.map((edit) => ({ ...edit, ...this.locate(edit) })) };
  }
}

function replaced(source: string, round: readonly MarkupReplacement[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of round) {
    pieces.push(source.slice(at, start), text);
    at = end;
  }
  pieces.push(source.slice(at));
  return pieces.join("");
}
