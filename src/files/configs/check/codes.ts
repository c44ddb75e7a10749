// The mistakes that people make with legacy codes.
import type { AnyFormat } from "../../../core/format.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { show } from "../../../model/error.js";
import type { Span } from "../../../model/source.js";
import { error, warning } from "../../diagnostics.js";
import type { Value } from "../../syntaxes/value.js";

export const spanOf = ({ 0: text, index }: RegExpExecArray): Span => ({ start: index, end: index + text.length });

export function* garbledText(text: string): Generator<Diagnostic> {
  for (const match of text.matchAll(/(?:Ã‚|Ã\x82)?Â§/g))
    yield error(
      "check/garbled",
      `${show(match[0])} is a "§" that was saved as UTF-8 and read as Latin-1`,
      spanOf(match),
    );
}

export function* straySections(masked: string, format: AnyFormat, mask: Mask): Generator<Diagnostic> {
  for (const match of masked.matchAll(/(?<!Â)§([\da-fk-orx]|#[\da-f]{6})?/gi)) {
    const span = spanOf(match);
    if (!match[1] && mask.occursIn(masked[span.end] ?? "")) continue;
    if (!match[1])
      yield error(
        "check/stray-section",
        'this "§" starts no code, and the game hides it with the next character',
        span,
      );
    else if (format.marker === "&") yield warning("check/stray-section", 'this "§" code stands among "&" codes', span);
    else if (!format.marker && !format.readsData && !format.readsCodes)
      yield error("check/stray-section", `this is a legacy code, which does not belong in ${format.name}`, span);
  }
}

/** Cyrillic and Greek letters that look like a code's, and the Latin ones. */
const LOOK_ALIKES = new Map(
  Array.from("асеокАВСЕКМОοΑΒΕΚΜΝΟ", (letter, index) => [letter, "aceokABCEKMOoABEKMNO"[index]!]),
);

export function* miswrittenCodes(masked: string): Generator<Diagnostic> {
  for (const match of masked.matchAll(/(?<![\p{L}&])[&§]([^\0-\x7f])|＆([\da-fk-or])(?![a-z])/gu)) {
    const latin = match[2] ?? LOOK_ALIKES.get(match[1]!) ?? /^[\da-fk-or]$/i.exec(match[1]!.normalize("NFKC"))?.[0];
    if (latin)
      yield warning(
        "check/look-alike",
        `this only looks like &${latin}, and is shown as text; type it on a Latin keyboard`,
        spanOf(match),
      );
  }
  for (const match of masked.matchAll(
    /&#(?![\da-f]{6})\w+\b(?![;&])|\{#(?:[\da-f]{4,5}|[\da-f]{7})[<>]*\}|<#(?:[\da-f]{4,5}|[\da-f]{7})>/gi,
  ))
    yield error(
      "check/misspelt",
      `${show(match[0].slice(0, 12))} is not a hex colour, which has six digits from 0 to f`,
      spanOf(match),
    );
}

/** `hi: &aHello world` is the text "world" to YAML. `&default` and `&base_price 5` are names that are meant. */
export function mistakenAnchor({ anchor, text }: Value, source: string): Diagnostic | undefined {
  const name = anchor ? source.slice(anchor.start, anchor.end) : "";
  const isName = /^&[a-z][a-z\d_-]{2,}$/.test(name) && !/\p{L}\s+\p{L}/u.test(text);
  if (!/^&(?:[\da-fk-or]|#[\da-f]{6})/i.test(name) || isName) return undefined;
  return warning(
    "check/anchor",
    "YAML takes this for an anchor and leaves it out of the text; put the value in quotes",
  );
}
