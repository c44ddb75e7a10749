import type { Dialect } from "../../files/configs/dialect.js";
import { locator, type Value } from "../../files/syntaxes/value.js";
import type { Span } from "../../model/source.js";
import type { Message, MessageReading } from "../message.js";
import type { MarkedText } from "./marked-text.js";

/** A config's value as a message. It is a class because each edit makes thousands, which then share their methods. */
export class ValueMessage implements Message {
  readonly key: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly dialect: Dialect;
  readonly locate: (span: Span) => Span;

  /** `source` is the text of the file. */
  constructor(
    private readonly value: Value,
    private readonly marked: MarkedText,
    source: string,
    readonly version: string | undefined,
  ) {
    this.key = value.key;
    this.text = value.text;
    this.start = value.start;
    this.end = value.end;
    this.dialect = marked.dialect;
    this.locate = locator(value, source);
  }

  read(): MessageReading | undefined {
    return this.marked.reading;
  }

  encode(text: string): string | undefined {
    return this.value.spelling.encode(text);
  }

  holds(text: string): boolean {
    return this.value.holds?.(text) ?? true;
  }
}
