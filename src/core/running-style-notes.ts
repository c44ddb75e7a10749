import type { Span } from "../model/source.js";
import type { Style, StyleField } from "../model/style.js";
import type { MessageNotes } from "./message-notes.js";
import type { AnalyzedNode } from "./syntax.js";

/** What a code does. `style` is in force after it. */
export type CodeMeaning = Pick<AnalyzedNode, "name" | "effect" | "sets"> & { readonly style: Style };

/** Notes codes that change the style of what follows them, and works out which earlier ones each of them ends. */
export class RunningStyleNotes {
  /** The code that last set each part of the style. */
  private readonly setters = new Map<StyleField, Span>();

  constructor(readonly message: MessageNotes) {}

  /** `clears` are the parts of the style that the code takes away, whether or not it sets them anew. */
  code({ start, end }: Span, meaning: CodeMeaning, clears: readonly StyleField[]): void {
    const fields = meaning.effect === "paint" ? ["color" as const] : (Object.keys(meaning.sets ?? {}) as StyleField[]);
    const closes = this.release([...clears, ...fields]);
    const span = { start, end };
    for (const field of fields) this.setters.set(field, span);
    const saysWhatItCloses = closes.length > 0 || meaning.effect === "close";
    this.message.markup({ kind: "tag", start, end, ...meaning, ...(saysWhatItCloses && { closes }) });
  }

  /** Forgets the codes that set some fields, and gives them in reading order. */
  private release(fields: readonly StyleField[]): Span[] {
    const released: Span[] = [];
    for (const field of fields) {
      const setter = this.setters.get(field);
      if (setter && !released.includes(setter)) released.push(setter);
      this.setters.delete(field);
    }
    return released.toSorted((a, b) => a.start - b.start);
  }
}
