// An `&` that stands where a code does and starts none: `&zHello`, `& cHello`.
import { show } from "../../../../model/error.js";
import { warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Mistake } from "../../report.js";
import { USES_OF_A_HABIT } from "../own-tags.js";
import { perFile, replacing, spanOf, withFix, type Config, type Message } from "../rule.js";
import { tally } from "../tally.js";

/** Where a code is expected: at the start of a word, or after another code. */
const AT_CODE = "(?<=^|\\s|&[\\da-fk-or])";
const OTHER_LETTER = new RegExp(`${AT_CODE}&[g-jp-qs-wyz]`, "g");
const SPACE_INSIDE = /^& [\da-f](?=\p{Lu}|&)/u;

const otherCodesIn = (values: readonly Value[]): string[] =>
  values.flatMap(({ text }) => text.match(OTHER_LETTER) ?? []);

/** Some plugins add codes, such as `&u` for a rainbow. Those are used again and again, or by the plugin's author. */
const ownCodes = perFile(({ values, original }: Config) => {
  const own = new Set(otherCodesIn(original?.values ?? []));
  for (const [code, uses] of tally(otherCodesIn(values))) if (uses >= USES_OF_A_HABIT) own.add(code);
  return own;
});

export function* unknownCode({ masked, reading }: Message, config: Config): Generator<Mistake> {
  if (!reading?.dialect.isLegacy || !reading.dialect.hasAmpersandCodes) return;
  const spaced = SPACE_INSIDE.exec(masked);
  if (spaced) {
    const code = spaced[0].replace(" ", "");
    const found = warning("check/unknown-code", `a space makes this code text; write ${code}`, spanOf(spaced));
    yield withFix(found, `Change to ${code}`, [replacing(spanOf(spaced), code)]);
  }
  for (const match of masked.matchAll(OTHER_LETTER)) {
    const [code] = match;
    const isEntity = /^&[a-z]+;/.test(masked.slice(match.index, match.index + 10));
    if (isEntity || ownCodes(config).has(code)) continue;
    const message = `there is no code ${show(code)}, so it is shown as text; write one from &0 to &9, &a to &f, &k to &o, or &r`;
    yield warning("check/unknown-code", message, spanOf(match));
  }
}
