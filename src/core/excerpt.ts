import type { Span } from "../model/source.js";

/** A part of a text. Each match of `escapes`, a global pattern, stands for its own last character. */
export interface EscapedSpan extends Span {
  readonly escapes?: RegExp;
}

/**
 * The text that a reader is at: the whole input, or text that was taken from inside it, such as a tag's argument
 * without its quotes and escapes. It knows where in the whole input each of its characters is written.
 */
export class Excerpt {
  /** For each offset in `text`, the one in the outer text. It is worked out only if a place is asked for. */
  private places: Int32Array | undefined = undefined;

  constructor(
    readonly text: string,
    private readonly outer?: Excerpt,
    /** Where the outer text has it. Between two parts, `text` has one character that joins them. */
    private readonly parts: readonly EscapedSpan[] = [],
  ) {}

  get isWholeInput(): boolean {
    return this.outer === undefined;
  }

  /** The span of the whole input that a span of `text` comes from. */
  locate({ start, end }: Span): Span {
    if (!this.outer) return { start, end };
    this.places ??= placesOf(this.text.length, this.outer.text, this.parts);
    return this.outer.locate({ start: this.places[start]!, end: this.places[end]! });
  }

  /** The text of a part of this one, without its escapes. */
  unescaped(part: EscapedSpan): Excerpt {
    const raw = this.text.slice(part.start, part.end);
    return new Excerpt(part.escapes ? raw.replace(part.escapes, (escape) => escape.at(-1)!) : raw, this, [part]);
  }
}

function placesOf(length: number, source: string, parts: readonly EscapedSpan[]): Int32Array {
  const places = new Int32Array(length + 1).fill(parts.at(-1)!.end);
  let count = 0;
  for (const { start, end, escapes } of parts) {
    let at = start;
    for (const escape of escapes ? source.slice(start, end).matchAll(escapes) : []) {
      while (at <= start + escape.index) places[count++] = at++;
      at = start + escape.index + escape[0].length;
    }
    while (at <= end) places[count++] = at++;
  }
  return places;
}
