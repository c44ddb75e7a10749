// How our readers take notes. A reader says which parts of its source it shows, in the order that it shows them, and
// their styles are then taken from the component that it made.
import type { Component } from "../model/component.js";
import { runsOf } from "../model/runs.js";
import type { Span } from "../model/source.js";
import type { AnalyzedNode, SyntaxNode } from "./syntax.js";
import type { Mutable } from "../model/style.js";
import type { Excerpt } from "./excerpt.js";
import type { Notebook } from "./notes.js";

/** A part of the source that is shown as `length` characters, from `textOffset` on. */
interface ShownPart extends Span {
  readonly source: Excerpt;
  readonly textOffset: number;
  readonly length: number;
}

/** What a message has shown so far. */
interface Shown {
  readonly parts: Mutable<ShownPart>[];
  length: number;
}

/** How far a run moves a node's `textOffset`. */
export const lengthOfRun = (run: Component): number => (run.type === "text" ? run.text.length : 1);

/** The notes on one message: the whole input, or a hover or an argument in it. All spans are in `source`. */
export class MessageNotes {
  constructor(
    readonly notebook: Notebook,
    readonly source: Excerpt,
    private readonly shown: Shown = { parts: [], length: 0 },
  ) {}

  /** The length of what the message has shown so far. */
  get textOffset(): number {
    return this.shown.length;
  }

  /** Goes on with the same message, in text that was taken from inside the source. */
  within(source: Excerpt): MessageNotes {
    return new MessageNotes(this.notebook, source, this.shown);
  }

  /** A node that has no meaning of its own, such as a token of a tag. */
  token(kind: string, span: Span): void {
    const { start, end } = this.source.locate(span);
    this.notebook.add({ kind, start, end });
  }

  /** The same for a grammar's mark. It is copied only if its span must be moved to a place in the input. */
  mark(mark: SyntaxNode): void {
    if (this.source.isWholeInput) this.notebook.add(mark);
    else this.token(mark.kind, mark);
  }

  /** Markup, which acts on the text that is noted after it. The node is completed in place, and then belongs to the notes. */
  markup(node: Mutable<AnalyzedNode>): void {
    const { source } = this;
    node.textOffset = this.shown.length;
    if (!source.isWholeInput) {
      Object.assign(node, source.locate(node));
      if (node.closes) node.closes = node.closes.map((span) => source.locate(span));
    }
    this.notebook.add(node);
    if (node.inserts) for (const run of runsOf(node.inserts)) this.skip(lengthOfRun(run));
  }

  /** The next text that the message shows. `length` is for what is not shown letter for letter, such as an escape. */
  text({ start, end }: Span, length = end - start): void {
    if (length === 0) return;
    const { source, shown } = this;
    const part = { start, end, source, textOffset: shown.length, length };
    const last = shown.parts.at(-1);
    shown.length += length;
    if (last && continues(last, part)) {
      last.end = end;
      last.length += length;
    } else {
      shown.parts.push(part);
      this.notebook.checkRoomForText(shown.parts.length);
    }
  }

  /** The message shows so many characters that are not written here. */
  skip(length: number): void {
    this.shown.length += length;
  }

  /** Gives each text the style that it has in the message's component. */
  finish(component: Component): void {
    const { parts } = this.shown;
    let next = 0;
    let runStart = 0;
    for (const run of runsOf(component)) {
      const runEnd = runStart + lengthOfRun(run);
      for (let part = parts[next]; part && part.textOffset < runEnd; part = parts[next]) {
        const { start, end } = part.source.locate(spanInRun(part, runStart, runEnd));
        this.notebook.add({ kind: "text", start, end, style: run.style });
        const goesOn = isLetterForLetter(part) && part.textOffset + part.length > runEnd;
        if (goesOn) break;
        next++;
      }
      runStart = runEnd;
    }
  }
}

const isLetterForLetter = ({ start, end, length }: ShownPart): boolean => length === end - start;

/** Whether two parts can be joined. A grammar may cut text at each character, and a part for each would fill the heap. */
function continues(last: ShownPart, next: ShownPart): boolean {
  const isAdjacent = last.end === next.start && last.textOffset + last.length === next.textOffset;
  return isAdjacent && last.source === next.source && isLetterForLetter(last) && isLetterForLetter(next);
}

/** The source of as much of a part as lies between two offsets of the shown text. */
function spanInRun(part: ShownPart, runStart: number, runEnd: number): Span {
  if (!isLetterForLetter(part)) return part;
  const shift = part.start - part.textOffset;
  return { start: Math.max(part.start, runStart + shift), end: Math.min(part.end, runEnd + shift) };
}
