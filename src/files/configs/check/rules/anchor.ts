// A code that YAML takes for an anchor: `hi: &aHello world` is the text "world".
import type { Diagnostic } from "../../../../core/options.js";
import { warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import { replacing, withFix } from "../rule.js";

export function mistakenAnchor({ anchor, text }: Value, source: string): Diagnostic | undefined {
  if (!anchor) return undefined;
  const name = source.slice(anchor.start, anchor.end);
  // `&default` and `&base_price 5` are names that are meant.
  const isName = /^&[a-z][a-z\d_-]{2,}$/.test(name) && !/\p{L}\s+\p{L}/u.test(text);
  if (!/^&(?:[\da-fk-or]|#[\da-f]{6})/i.test(name) || isName) return undefined;
  return warning(
    "check/anchor",
    "YAML takes this for an anchor and leaves it out of the text; put the value in quotes",
  );
}

/** The fix is a place in the file, since the anchor lies outside the value. */
export function anchorWithFix(value: Value, source: string): Diagnostic | undefined {
  const found = mistakenAnchor(value, source);
  if (!found) return undefined;
  const span = { start: value.anchor!.start, end: value.end };
  const written = source.slice(span.start, span.end);
  // The text after the anchor is on one line, and is neither quoted nor a block nor tagged.
  const isPlainLine = /^\S+ +[^\s'"|>!][^\r\n]*$/.test(written);
  // Codes and then a capital or a sign start a sentence. `&a1` and `&base` may be names that are meant.
  const isSentence = /^&(?:#\w{6}|\w)(?:&\w)*[^\sa-z\d_-]/.test(written) && /\p{L}/u.test(value.text);
  const quoted = `'${written.replaceAll("'", "''")}'`;
  return withFix(found, "Put the value in quotes", isPlainLine && isSentence ? [replacing(span, quoted)] : undefined);
}
