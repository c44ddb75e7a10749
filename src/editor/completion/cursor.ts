// A cursor in a message, and what its reading says about the places near it.
import { memoized } from "../../core/memoized.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import { offsetInMessage, type Message } from "../message.js";
import type { Completion } from "../types.js";

/** Markup that fits at a cursor. */
export interface Offer extends Pick<Completion, "kind" | "detail" | "color"> {
  readonly markup: string;
  /** Where it starts in the message's text. From there to the cursor it is typed already. */
  readonly start: number;
}

const startsWithInAnyCase = (text: string, start: string): boolean =>
  text.slice(0, start.length).toLowerCase() === start.toLowerCase();

/** Whether a cursor touches a character of the message, and is not inside one of the file's escapes. */
function touchesCharacter(message: Message, at: number, offsetInFile: number): boolean {
  const followsOne = at > 0 && message.locate({ start: at - 1, end: at }).end === offsetInFile;
  return followsOne || message.locate({ start: at, end: at + 1 }).start === offsetInFile;
}

export class Cursor {
  private constructor(
    readonly message: Message,
    /** Its offset in the message's text. */
    readonly at: number,
    readonly offsetInFile: number,
    /** The top level of the message's tree. A format without a syntax may have none. */
    readonly nodes: readonly AnalyzedNode[],
  ) {}

  /** Undefined inside one of the file's escapes, and in a message that is past a limit. */
  static in(message: Message, offsetInFile: number): Cursor | undefined {
    const at = offsetInMessage(message, offsetInFile);
    const reading = touchesCharacter(message, at, offsetInFile) ? message.read() : undefined;
    return reading && new Cursor(message, at, offsetInFile, reading.nodes);
  }

  /**
   * The places where `markup` may start: the text from each to the cursor is a part of it, from its first character on.
   * The earliest comes first. The last is the cursor itself, where none of it is typed yet.
   */
  startsOf(markup: string): number[] {
    const { text } = this.message;
    const first = markup.charAt(0).toLowerCase();
    const starts: number[] = [];
    for (let start = Math.max(0, this.at - markup.length + 1); start < this.at; start++) {
      if (text[start]!.toLowerCase() !== first) continue;
      if (startsWithInAnyCase(markup, text.slice(start, this.at))) starts.push(start);
    }
    return [...starts, this.at];
  }

  /** Where `markup` starts, if at least its first character is typed. */
  typedStartOf(markup: string): number | undefined {
    return this.startsOf(markup).find((start) => start < this.at);
  }

  /** The nodes that hold a character, from the outermost to the leaf. */
  pathTo(offset: number): AnalyzedNode[] {
    const holds = ({ start, end }: AnalyzedNode): boolean => start <= offset && offset < end;
    const path: AnalyzedNode[] = [];
    for (let node = this.nodes.find(holds); node; node = node.children?.find(holds)) path.push(node);
    return path;
  }

  /** Many offers start at the same place, so each leaf is looked for once. */
  readonly leafAt = memoized((offset: number): AnalyzedNode | undefined => this.pathTo(offset).at(-1));

  isEscaped(offset: number): boolean {
    return this.leafAt(offset)?.kind === "escape";
  }

  /** Whether a character can start markup. It cannot in an escape, in a command, or in the middle of other markup. */
  canStartMarkup(offset: number): boolean {
    const leaf = this.leafAt(offset);
    if (!leaf) return true;
    if (leaf.kind === "escape") return false;
    const isShown = leaf.kind === "text" || leaf.kind === "invalid" || leaf.style !== undefined;
    if (isShown && !leaf.effect) return true;
    // A first character that is typed before other text may already be read as markup, as the `&` of `&a cat` is.
    return leaf.start === offset && leaf.kind !== "string";
  }
}
