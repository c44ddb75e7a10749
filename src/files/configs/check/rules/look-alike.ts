// A code that was typed on another keyboard: `&с` with a Cyrillic letter, or the wide `＆c`.
import { warning } from "../../../diagnostics.js";
import type { Mistake } from "../../report.js";
import { replacing, spanOf, withFix, type Message } from "../rule.js";

/** Cyrillic and Greek letters that look like a code's, and the Latin ones. */
const LOOK_ALIKES = new Map(
  Array.from("асеокАВСЕКМОοΑΒΕΚΜΝΟ", (letter, index) => [letter, "aceokABCEKMOoABEKMNO"[index]!]),
);

/** After a letter, `&` is more likely "and", unless that letter ends a code. */
const FOREIGN_CODE =
  /(?:(?<![\p{L}&])|(?<=[&§][a-fk-or]))[&§][^\0-\x7f]|＆[\da-fk-or](?![a-z])|(?<!\p{L})＆[a-fk-or]/gu;

function latinFor(character: string): string | undefined {
  const narrow = character.normalize("NFKC");
  return LOOK_ALIKES.get(character) ?? (/^[\da-fk-or]$/i.test(narrow) ? narrow : undefined);
}

export function* lookAlike({ masked, reading }: Message): Generator<Mistake> {
  if (reading && !reading.dialect.isLegacy) return;
  for (const match of masked.matchAll(FOREIGN_CODE)) {
    const latin = latinFor(match[0].slice(1));
    if (!latin) continue;
    const span = spanOf(match);
    const code = (match[0].startsWith("§") ? "§" : "&") + latin;
    const message = `this only looks like ${code}, and does not work; type ${code} on a Latin keyboard`;
    yield withFix(warning("check/look-alike", message, span), `Change to ${code}`, [replacing(span, code)]);
  }
}
