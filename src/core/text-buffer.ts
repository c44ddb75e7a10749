import type { Call } from "./context.js";

const CHUNK = 16384;

/** Collects a writer's text, within `limits.output`. */
export class TextBuffer {
  private settled = "";
  private tail = "";

  constructor(protected readonly call: Call) {}

  add(piece: string): void {
    this.tail += piece;
    if (this.tail.length < CHUNK) return;
    this.countTail();
    // Reading a character makes the engine flatten its tree of pieces, which is many times the size of the text.
    this.tail.charCodeAt(0);
    this.settled += this.tail;
    this.tail = "";
  }

  toString(): string {
    this.countTail();
    return this.settled + this.tail;
  }

  /** The whole text must fit `limits.output`. The tail is also new, and counts towards all that the call writes. */
  private countTail(): void {
    this.call.checkOutput(this.settled.length + this.tail.length);
    this.call.chargeWriting(this.tail.length);
  }
}

/**
 * Escapes what a writer has made, within `limits.output`. `text.replace` would first list all the matches, and millions
 * of them fill the heap. The pattern must be global, and must match no empty text.
 */
export function replaceMatches(text: string, pattern: RegExp, replace: (found: string) => string, call: Call): string {
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return text;
  const out = new TextBuffer(call);
  let at = 0;
  for (; match; match = pattern.exec(text)) {
    out.add(text.slice(at, match.index) + replace(match[0]));
    at = pattern.lastIndex;
  }
  out.add(text.slice(at));
  return out.toString();
}
