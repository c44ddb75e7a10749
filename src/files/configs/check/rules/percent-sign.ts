// A `%` in one of the game's language files that starts no argument.
import { error, warning } from "../../../diagnostics.js";
import type { Mistake } from "../../report.js";
import { replacing, spanOf, withFix, type Config, type Message } from "../rule.js";

const PERCENT = /%%|%(?:\d+\$)?(?:s|[\d.]*[df])|%/g;

export function* percentSign({ text }: Message, { isForGame }: Config): Generator<Mistake> {
  if (!isForGame) return;
  const bare = Array.from(text.matchAll(PERCENT)).filter(([found]) => found === "%");
  if (bare.length === 0) return;
  const spans = bare.map(spanOf);
  // A template that takes no arguments is shown untouched, which is what its author wants.
  const found = /%(?:\d+\$)?[sd]|%%/.test(text)
    ? error("check/format", 'with a bare "%" the game shows the template untouched; write "%%"', spans[0])
    : warning("check/format", 'a bare "%" is a format error, which 1.12 does not survive; write "%%"', spans[0]);
  // Anywhere but after a number, it may be an argument with a slip in it.
  const isPercentage = spans.every(
    ({ start, end }) => /\d/.test(text.charAt(start - 1)) && !/\w/.test(text.charAt(end)),
  );
  yield withFix(found, "Change to %%", isPercentage ? spans.map((span) => replacing(span, "%%")) : undefined);
}
