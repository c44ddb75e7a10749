// The nodes of a dialect with tags in angle brackets.
import type { ArgumentNode, TagNode } from "../../grammars/tags.js";
import type { Call } from "../core/context.js";
import type { ErrorCode } from "../core/diagnostic-codes.js";
import type { EscapedSpan, Excerpt } from "../core/excerpt.js";
import { MessageNotes } from "../core/message-notes.js";
import type { AnalyzedNode } from "../core/syntax.js";
import { InksacError } from "../model/error.js";
import type { Span } from "../model/source.js";
import type { Mutable } from "../model/style.js";

export type TagMeaning = Pick<AnalyzedNode, "effect" | "sets" | "inserts" | "closes" | "style">;

/** An argument's span without its quotes. `escapesIn` gives the escapes that a quote, or the lack of one, allows. */
export function insideQuotes(
  { text }: Excerpt,
  { start, end, value }: ArgumentNode,
  escapesIn: (quote: string | undefined) => RegExp | undefined,
): EscapedSpan {
  const quote = text[start]!;
  const isQuoted = "'\"`".includes(quote) && value.length < end - start;
  if (!isQuoted) return { start, end, escapes: escapesIn(undefined) };
  const isClosed = end - start > 1 && text[end - 1] === quote;
  return { start: start + 1, end: isClosed ? end - 1 : end, escapes: escapesIn(quote) };
}

export class TagNotes extends MessageNotes {
  /** What was noted inside the current tag's arguments. It counts only if the tag turns out to be valid. */
  private inArguments: AnalyzedNode[] = [];

  /** Undefined unless the call takes notes. */
  static of(call: Call, source: Excerpt): TagNotes | undefined {
    return call.notes && new TagNotes(call.notes, source);
  }

  /** The matches of a global pattern in some text. */
  escapes(span: Span, pattern: RegExp): void {
    const raw = this.source.text.slice(span.start, span.end);
    if (!raw.includes("\\")) return;
    for (const { 0: escape, index } of raw.matchAll(pattern)) {
      this.token("escape", { start: span.start + index, end: span.start + index + escape.length });
    }
  }

  /** The next text that the message shows, in which each match of `escapes` is shown without its backslash. */
  escapedText({ start, end }: Span, escapes: RegExp): void {
    const raw = this.source.text.slice(start, end);
    let at = start;
    for (const { 0: escape, index } of raw.includes("\\") ? raw.matchAll(escapes) : []) {
      this.text({ start: at, end: start + index });
      at = start + index + escape.length;
      this.text({ start: start + index, end: at }, escape.length - 1);
    }
    this.text({ start: at, end });
  }

  /** Call `read` to read the inside of some arguments of the current tag as a message. */
  readArguments<Result>(args: readonly Span[], insides: readonly Span[], read: () => Result): Result {
    const count = this.notebook.nodes.length;
    args.forEach((argument, index) => {
      this.token("punctuation", { start: argument.start, end: insides[index]!.start });
      this.token("punctuation", { start: insides[index]!.end, end: argument.end });
    });
    try {
      return read();
    } finally {
      for (const node of this.notebook.nodes.splice(count)) this.inArguments.push(node);
    }
  }

  /**
   * Reads a tag with `read`. If the tag is refused with one of `codes`, that is noted and the tag is shown as text, so
   * that the rest of the message can still be read. It then gives undefined.
   */
  tryTag<Result>(tag: TagNode, codes: readonly ErrorCode[], read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InksacError) || !codes.some((code) => code === error.code)) throw error;
      this.notebook.error(error.code, error.reason, error.span);
      this.tagAsText(tag, true);
      return undefined;
    }
  }

  /** A tag that is read as one. */
  tag({ kind, name, args, start, end }: TagNode, meaning: TagMeaning): void {
    const node: Mutable<AnalyzedNode> = { kind, start, end, name, ...meaning };
    // The reducers pass whole tag nodes as `closes`, of which only the spans belong in the tree.
    if (meaning.closes) node.closes = meaning.closes.map((tag) => ({ start: tag.start, end: tag.end }));
    this.markup(node);
    // Each argument counts as a node of its own, since the grammar's node for it stays in memory beside its token.
    this.notebook.grow(args.length);
    let at = start;
    for (const argument of args) {
      this.token("tag", { start: at, end: argument.start });
      this.token("string", argument);
      at = argument.end;
    }
    this.token("tag", { start: at, end });
    // Of two nodes with one span, the later becomes the child.
    for (const inner of this.inArguments.splice(0)) this.notebook.nodes.push(inner);
  }

  /** A tag that is shown as text. A bare name that the dialect does not know is probably a plugin's placeholder. */
  tagAsText({ kind, name, start, end }: TagNode, isKnown: boolean): void {
    this.inArguments = [];
    const isPlaceholder = !isKnown && /^<[\w.-]+>$/.test(this.source.text.slice(start, end));
    this.notebook.add({
      kind: isPlaceholder ? "placeholder" : "invalid",
      ...this.source.locate({ start, end }),
      name,
      ...(!isKnown && { unknown: true }),
      ...(kind === "close" && { closes: [] }),
    });
  }
}
