import type { LegacyNode } from "../../../grammars/legacy.js";
import type { MessageNotes } from "../../core/message-notes.js";
import { FORMATTING_BY_CODE } from "../../model/codes.js";
import type { Span } from "../../model/source.js";
import type { Style } from "../../model/style.js";
import type { CodeEffect } from "./codes.js";
import type { Gradient } from "./pair-gradients.js";

/** Notes what legacy codes do. */
export class CodeNotes {
  /** The codes that are in force, which the next colour or reset ends. */
  private open: Span[] = [];

  constructor(readonly message: MessageNotes) {}

  /** `style` is in force after the code. */
  code({ kind, value, start, end }: LegacyNode, effect: CodeEffect, style: Style): void {
    const name = kind === "hex" ? effect.style.color : FORMATTING_BY_CODE.get(value);
    const closes = effect.adds || this.open.length === 0 ? undefined : this.open;
    if (name === "reset") {
      this.message.markup({ kind: "tag", start, end, name, effect: "reset", closes, style });
      this.open = [];
      return;
    }
    this.message.markup({ kind: "tag", start, end, name, effect: "style", sets: effect.style, closes, style });
    if (effect.adds) this.open.push({ start, end });
    else this.open = [{ start, end }];
  }

  gradient({ form, start, end, ends: [opener, closer] }: Gradient): void {
    const name = form === "rainbow" ? "rainbow" : "gradient";
    this.message.markup({ kind: "gradient", start, end, name, effect: "paint" });
    this.message.token("tag", opener!);
    if (closer) this.message.token("tag", closer);
  }
}
