// Runs the grammar of a dialect with brackets. While notes are taken, broken input still gives nodes.
import { runAndClassify } from "../../grammars/combinators/classify.js";
import { GrammarError, run, type Mark, type Parser, type Settings } from "../../grammars/combinators/run.js";
import type { Call } from "../core/context.js";
import type { ErrorCode } from "../core/diagnostic-codes.js";
import type { MessageNotes } from "../core/message-notes.js";
import { withMarkLimit, type Notebook } from "../core/notes.js";
import { inReadingOrder } from "../core/tree.js";
import { InksacError } from "../model/error.js";
import type { Span } from "../model/source.js";

/** The node that each of these grammars has for text. */
export interface TextNode extends Span {
  readonly kind: "text";
  readonly text: string;
}

export interface Grammar<Node> {
  readonly parser: Parser<readonly Node[]>;
  /** The code of the error for a message that it refuses. */
  readonly errorCode: ErrorCode;
  /** The kinds of mark that are whole nodes, and so can be read on their own. */
  readonly wholeKinds: readonly string[];
}

/** Where and how a text is read. */
export interface Reading {
  readonly call: Call;
  readonly settings: Settings;
  readonly notes: MessageNotes | undefined;
  /** The place to report an error at, if the text was taken from inside the input. */
  readonly holder?: Span;
}

/** Notes the tokens and constructs of a text, and gives what the grammar made of it. */
export function noteMarks<Value>(
  parser: Parser<Value>,
  text: string,
  settings: Settings,
  notes: MessageNotes,
): { value: Value | undefined; error: GrammarError | undefined; marks: Mark[] } {
  const classified = runAndClassify(parser, text, withMarkLimit(settings, notes.notebook));
  for (const mark of classified.marks) if (mark.kind !== "text") notes.mark(mark);
  return classified;
}

function nodesAt<Node>(
  parser: Parser<readonly Node[]>,
  text: string,
  { start, end }: Span,
  settings: Settings,
): readonly Node[] {
  try {
    return run(parser, text.slice(0, end), { ...settings, from: start });
  } catch (error) {
    if (error instanceof GrammarError) return [];
    throw error;
  }
}

/** The nodes of broken text: each construct that is whole, with the rest as text between them. */
export function salvageNodes<Node>(
  { parser, wholeKinds }: Grammar<Node>,
  text: string,
  marks: readonly Mark[],
  settings: Settings,
): (Node | TextNode)[] {
  const nodes: (Node | TextNode)[] = [];
  let textStart = settings.from ?? 0;
  function addTextUpTo(end: number): void {
    if (textStart < end) nodes.push({ kind: "text", text: text.slice(textStart, end), start: textStart, end });
  }

  let triedUpTo = textStart;
  const candidates = marks.filter(({ kind }) => wholeKinds.includes(kind));
  for (const mark of candidates.sort(inReadingOrder)) {
    if (mark.start < triedUpTo) continue;
    triedUpTo = mark.end;
    const found = nodesAt(parser, text, mark, settings);
    if (found.length === 0) continue;
    addTextUpTo(mark.start);
    for (const node of found) nodes.push(node);
    textStart = mark.end;
  }
  addTextUpTo(text.length);
  return nodes;
}

export function noteGrammarError(notebook: Notebook, error: GrammarError, code: ErrorCode, holder?: Span): void {
  notebook.error(error.tooDeep ? "limit/depth" : code, error.reason, holder ?? error.span);
}

/** The nodes of a text, and its marks if notes are taken. Without notes, an error refuses the input. */
export function readNodes<Node>(
  grammar: Grammar<Node>,
  text: string,
  { call, settings, notes, holder }: Reading,
): { nodes: readonly (Node | TextNode)[]; marks?: Mark[] } {
  if (!notes) {
    try {
      return { nodes: run(grammar.parser, text, settings) };
    } catch (error) {
      return call.rethrow(error, grammar.errorCode, holder);
    }
  }
  const { value, error, marks } = noteMarks(grammar.parser, text, settings, notes);
  if (error) noteGrammarError(notes.notebook, error, grammar.errorCode, holder);
  return { nodes: value ?? salvageNodes(grammar, text, marks, settings), marks };
}

/**
 * Gives what `read` gives. While notes are taken, a mistake that it finds is noted and the result is undefined, so that
 * reading can go on. A limit still ends the reading.
 */
export function readOrNote<Result>(notes: MessageNotes | undefined, read: () => Result): Result | undefined {
  if (!notes) return read();
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InksacError) || /^(?:limit|option)\//.test(error.code)) throw error;
    notes.notebook.error(error.code, error.reason, error.span);
    return undefined;
  }
}
