// A code that was typed on another keyboard: `&с` with a Cyrillic letter, or the wide `＆c`.
import { warning } from "../../../diagnostics.js";
import type { Mistake } from "../../report.js";
import { replacing, spanOf, withFix, type Message } from "../rule.js";

/** Cyrillic and Greek letters that look like a code's. Each has its Latin twin at the same place in `LATIN`. */
const FOREIGN = "асеокАВСЕКМОοΑΒΕΚΜΝΟ";
const LATIN = "aceokABCEKMOoABEKMNO";

/** After a letter, `&` is more likely "and", unless that letter ends a code. */
const FOREIGN_LETTER = /(?:(?<![\p{L}&])|(?<=[&§][a-fk-or]))[&§][^\0-\x7f]/u;
/** Inside a Latin word, the wide `＆` is more likely "and" too. */
const WIDE_MARKER = /＆[\da-fk-or](?![a-z])|(?<!\p{L})＆[a-fk-or]/u;
const FOREIGN_CODE = new RegExp(`${FOREIGN_LETTER.source}|${WIDE_MARKER.source}`, "gu");

/** A letter that starts a word, or is one, in running text. It may be the code that was lost, and the letter meant. */
const STARTS_WORD = /^(?:\p{L} ?(?![a-z])\p{Ll}|\p{Lu} ?(?![A-Z])\p{Lu})/u;

function latinFor(character: string): string | undefined {
  if (FOREIGN.includes(character)) return LATIN[FOREIGN.indexOf(character)];
  const narrow = character.normalize("NFKC");
  return /^[\da-fk-or]$/i.test(narrow) ? narrow : undefined;
}

export function* lookAlike({ masked, reading }: Message): Generator<Mistake> {
  if (reading && !reading.dialect.isLegacy) return;
  for (const match of masked.matchAll(FOREIGN_CODE)) {
    const latin = latinFor(match[0].slice(1));
    if (!latin) continue;
    const span = spanOf(match);
    const code = (match[0].startsWith("§") ? "§" : "&") + latin;
    const mayBeWord =
      FOREIGN.includes(match[0].slice(1)) && STARTS_WORD.test(masked.slice(span.start + 1, span.end + 2));
    const advice = mayBeWord ? `type ${code}, or the code that is missing,` : `type ${code}`;
    const message = `this only looks like ${code}, and does not work; ${advice} on a Latin keyboard`;
    const edits = mayBeWord ? undefined : [replacing(span, code)];
    // A wide marker is one cause, whatever letters follow it.
    const cause = match[0].startsWith("＆") ? "wide marker" : message;
    yield withFix({ ...warning("check/look-alike", message, span), cause }, `Change to ${code}`, edits);
  }
}
