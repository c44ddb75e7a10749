// The mistakes that people make with legacy codes.
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { show } from "../../../model/error.js";
import type { Span } from "../../../model/source.js";
import { error, warning } from "../../diagnostics.js";
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";

export const spanOf = ({ 0: text, index }: RegExpExecArray): Span => ({ start: index, end: index + text.length });

export function* garbledText(text: string): Generator<Diagnostic> {
  for (const match of text.matchAll(/(?:Ã‚|Ã\x82)?Â§/g))
    yield error(
      "check/garbled",
      `${show(match[0])} is a "§" that was saved as UTF-8 and read as Latin-1`,
      spanOf(match),
    );
}

/** What is wrong with a `§` code in a dialect, if anything is. */
function misplacedSection(dialect: Dialect, span: Span): Diagnostic | undefined {
  if (dialect.isLegacy && dialect.hasAmpersandCodes)
    return warning("check/stray-section", 'this "§" code stands among "&" codes', span);
  if (dialect.hasSectionCodes || dialect.format.readsData) return undefined;
  return error("check/stray-section", `this is a legacy code, which does not belong in ${dialect.format.name}`, span);
}

export function* straySections(masked: string, dialect: Dialect, mask: Mask): Generator<Diagnostic | undefined> {
  for (const match of masked.matchAll(/(?<!Â)§([\da-fk-orx]|#[\da-f]{6})?/gi)) {
    const span = spanOf(match);
    if (match[1]) yield misplacedSection(dialect, span);
    else if (!mask.occursIn(masked.charAt(span.end)))
      yield error(
        "check/stray-section",
        'this "§" starts no code, and the game hides it with the next character',
        span,
      );
  }
}

/** Cyrillic and Greek letters that look like a code's, and the Latin ones. */
const LOOK_ALIKES = new Map(
  Array.from("асеокАВСЕКМОοΑΒΕΚΜΝΟ", (letter, index) => [letter, "aceokABCEKMOoABEKMNO"[index]!]),
);

export function* miswrittenCodes(masked: string): Generator<Diagnostic> {
  for (const match of masked.matchAll(/(?<![\p{L}&])[&§]([^\0-\x7f])|＆([\da-fk-or])(?![a-z])/gu)) {
    const latin = match[2] ?? LOOK_ALIKES.get(match[1]!) ?? /^[\da-fk-or]$/i.exec(match[1]!.normalize("NFKC"))?.[0];
    if (!latin) continue;
    const span = spanOf(match);
    const code = (match[0].startsWith("§") ? "§" : "&") + latin;
    const message = `this only looks like ${code}, and is shown as text; type it on a Latin keyboard`;
    const fix = { title: `Change to ${code}`, edits: [{ ...span, text: code }] };
    yield { ...warning("check/look-alike", message, span), fixes: [fix] };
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
