// A message of an open file, and where its characters are written there.
import type { TextEdit } from "../core/options.js";
import type { AnalyzedNode } from "../core/syntax.js";
import type { WrittenColor } from "../core/written-color.js";
import type { Dialect } from "../files/configs/dialect.js";
import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";

export interface MessageReading {
  /** Its placeholders stand in it as they are written. */
  readonly component: Component;
  /** The top level of its tree, with spans of the message's own text. */
  readonly nodes: readonly AnalyzedNode[];
  /** Its written colours, if its format cannot tell them from its nodes, as JSON cannot. */
  readonly colors?: readonly WrittenColor[];
}

/** Its span is one of the file, inside any quotes. */
export interface Message extends Span {
  readonly key?: string;
  /** With the file's quoting and escapes undone. */
  readonly text: string;
  readonly dialect: Dialect;
  /** The game release that shows it, if one is known. */
  readonly version: string | undefined;
  /** It does not throw. A message that is past a limit has no reading. */
  read(): MessageReading | undefined;
  /** Turns a span of `text` into one of the file. */
  locate(span: Span): Span;
  /** Some text as it must be written inside this message, or undefined if the quoting has no way to. */
  encode(text: string): string | undefined;
  /** Whether the quoting can hold `text` as the whole message. YAML without quotes cannot hold ` #`, for one. */
  holds(text: string): boolean;
}

/** The offset in a message's text of a cursor in the file. A cursor inside an escape counts as standing before it. */
export function offsetInMessage(message: Message, offsetInFile: number): number {
  let low = 0;
  let high = message.text.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (message.locate({ start: middle, end: middle + 1 }).end <= offsetInFile) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An edit of a message's text as one of the file, or undefined if the quoting has no way to write it. */
export function editInFile(message: Message, edit: TextEdit): TextEdit | undefined {
  const text = message.encode(edit.text);
  return text === undefined ? undefined : { ...message.locate(edit), text };
}
