import { InksacError } from "../model/error.js";
import type { Span } from "../model/source.js";
import type { Diagnostic } from "./options.js";

const PRIVATE_USE = /[\ue000-\uf8ff]|\\u[ef][\da-f]{3}/gi;
const LAST_PRIVATE_USE = 0xf8ff;

/** Of a character, or of its `\u` escape. */
const codeOf = (found: string): number => (found.length === 1 ? found.charCodeAt(0) : parseInt(found.slice(2), 16));

/**
 * Hides pieces of a source from a reader. Each becomes as many copies of an unused private-use character, so that
 * offsets, and the length of a gradient, stay what they were.
 */
export class Mask {
  private readonly taken = new Set<number>();
  private readonly standIns = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private next = 0xe000;

  constructor(source: string) {
    this.avoid(source);
  }

  /** Keeps the characters of a text from becoming stand-ins. */
  private avoid(text: string): void {
    if (text.search(PRIVATE_USE) < 0) return;
    for (const [found] of text.matchAll(PRIVATE_USE)) this.taken.add(codeOf(found));
  }

  /** Keeps the characters of every string in some data from becoming stand-ins. */
  avoidAll(data: object): void {
    // A set's loop also meets what is added to it on the way, and meets nothing twice.
    const objects = new Set([data]);
    for (const object of objects) {
      for (const value of Object.values(object) as unknown[]) {
        if (typeof value === "string") this.avoid(value);
        else if (typeof value === "object" && value !== null) objects.add(value);
      }
    }
  }

  /** A character that neither the source nor any stand-in has. */
  spare(): string {
    while (this.taken.has(this.next)) this.next++;
    if (this.next > LAST_PRIVATE_USE)
      throw new InksacError("limit/expansion", "the message has too many different placeholders");
    return String.fromCharCode(this.next++);
  }

  standIn(original: string): string {
    if (!this.standIns.has(original)) {
      const character = this.spare();
      this.standIns.set(original, character.repeat(original.length));
      this.originals.set(character, original);
    }
    return this.standIns.get(original)!;
  }

  standInIfAny(original: string): string | undefined {
    return this.standIns.get(original);
  }

  /** Hides the matches of a global pattern without groups that `accept` agrees to. */
  hide(source: string, pattern: RegExp, accept: (span: Span) => boolean): string {
    return source.replace(pattern, (found, start: number) =>
      accept({ start, end: start + found.length }) ? this.standIn(found) : found,
    );
  }

  /** Each stand-in in `text`. One that was cut apart is shorter than its original. */
  find(text: string): (Span & { original: string })[] {
    const found = [];
    for (let start = 0; start < text.length && this.originals.size > 0;) {
      const original = text.charCodeAt(start) >= 0xe000 ? this.originals.get(text[start]!) : undefined;
      let end = start + 1;
      if (original !== undefined) {
        while (end - start < original.length && text[end] === text[start]) end++;
        found.push({ start, end, original });
      }
      start = end;
    }
    return found;
  }

  /** How many characters are missing from the stand-in that `text` ends in. */
  missingAtEnd(text: string): number {
    const last = text.charAt(text.length - 1);
    const original = last >= "\ue000" ? this.originals.get(last) : undefined;
    if (original === undefined) return 0;
    let start = text.length - 1;
    while (text[start - 1] === last) start--;
    return (original.length - ((text.length - start) % original.length)) % original.length;
  }

  occursIn(text: string): boolean {
    const first = this.originals.size > 0 ? text.search(/[\ue000-\uf8ff]/) : -1;
    for (let at = first; at >= 0 && at < text.length; at++) if (this.originals.has(text[at]!)) return true;
    return false;
  }

  /** Puts back the originals, or those that `wanted` agrees to. */
  restore(text: string, wanted?: (original: string) => boolean): string {
    if (!this.occursIn(text)) return text;
    let restored = "";
    let at = 0;
    for (const { start, end, original } of this.find(text)) {
      if (wanted?.(original) === false) continue;
      restored += text.slice(at, start) + original;
      at = end;
    }
    return restored + text.slice(at);
  }

  /** A diagnostic about the masked text, as one about the original. */
  restoreIn(found: Diagnostic): Diagnostic {
    const { message, tag, value } = found;
    return {
      ...found,
      message: this.restore(message),
      ...(tag && { tag: this.restore(tag) }),
      ...(value && { value: this.restore(value) }),
    };
  }
}

/** Whether text has a private-use character, which in a template or a migration may stand for a placeholder. */
export const mayHoldStandIn = (text: string): boolean => /[\ue000-\uf8ff]/.test(text);

/** Whether an odd number of backslashes stands before `at`. */
export function followsBackslash(source: string, at: number): boolean {
  let first = at;
  while (source[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}
