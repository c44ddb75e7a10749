// An `&` that stands where a code does and starts none: `&zHello`, `& cHello`.
import { show } from "../../../../model/error.js";
import { warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Mistake } from "../../report.js";
import { perFile, replacing, spanOf, withFix, type ConfigFile, type Message } from "../rule.js";
import { DELIBERATE_USES, tally } from "../tally.js";

/** Where a code is expected: at the start of a word, or after a placeholder or another code. */
const AT_CODE = "(?<=^|[\\s%}\\p{Co}]|&[\\da-fk-or])";
const OTHER_LETTER = new RegExp(`${AT_CODE}&[g-jp-qs-wyz]`, "gu");
/** Before a message's first word: a space after the `&`, or one of the keys near it in its place. */
const MISTYPED = /^(?:& [\da-f]|\^[\da-f]|[$%][a-f])(?=\p{Lu}\p{Ll}|[&[])/u;

const otherCodesIn = (values: readonly Value[]): string[] =>
  values.flatMap(({ text }) => [...(text.match(OTHER_LETTER) ?? []), ...(text.match(MISTYPED) ?? [])]);

/** Some plugins add codes, such as `&u` for a rainbow. Those are used again and again, or by the plugin's author. */
const ownCodes = perFile(({ values, original }: ConfigFile) => {
  const own = new Set(otherCodesIn(original?.values ?? []));
  for (const [code, uses] of tally(otherCodesIn(values))) if (uses >= DELIBERATE_USES) own.add(code);
  return own;
});

export function* unknownCode({ masked, reading, place }: Message): Generator<Mistake> {
  if (!reading?.dialect.isLegacy || !reading.dialect.hasAmpersandCodes) return;
  const mistyped = MISTYPED.exec(masked);
  if (mistyped && !ownCodes(place().file).has(mistyped[0])) {
    const [written] = mistyped;
    const span = spanOf(mistyped);
    const code = `&${written.at(-1)}`;
    const found = warning(
      "check/unknown-code",
      `${show(written)} is no code, and is shown as text; write ${code}`,
      span,
    );
    yield withFix(found, `Change to ${code}`, written.startsWith("&") ? [replacing(span, code)] : undefined);
  }
  for (const match of masked.matchAll(OTHER_LETTER)) {
    const [code] = match;
    const isEntity = /^&[a-z]+;/.test(masked.slice(match.index, match.index + 10));
    if (isEntity || ownCodes(place().file).has(code)) continue;
    const message = `there is no code ${show(code)}, so it is shown as text; write one from &0 to &9, &a to &f, &k to &o, or &r`;
    yield warning("check/unknown-code", message, spanOf(match));
  }
}
