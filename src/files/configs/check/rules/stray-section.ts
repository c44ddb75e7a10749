// A `§` that starts no code. The game hides it, and the character after it.
import { error } from "../../../diagnostics.js";
import type { Mistake } from "../../report.js";
import { spanOf, type Config, type Message } from "../rule.js";

/** Scripting plugins have codes such as `§[font=small]`. */
const LONE_SECTION = /§(?![\da-fk-orx]|#[\da-f]{6}|\[\w+=)/gi;

/** A component in JSON, as in a saved item. Plugins mark their items with such a `§`, since nobody sees it. */
const SAVED_COMPONENT = /\{"(?:text|extra)":/;

export function* straySection(
  { masked, mask, reading }: Message,
  _: Config,
  earlier: readonly Mistake[],
): Generator<Mistake> {
  const isGarbled = earlier.some(({ code }) => code === "check/garbled");
  if (!reading || isGarbled) return;
  if (!reading.dialect.format.readsData && SAVED_COMPONENT.test(masked)) return;
  const reported = new Set(earlier.map(({ span }) => span?.start));
  for (const match of masked.matchAll(LONE_SECTION)) {
    const span = spanOf(match);
    const afterMarker = masked[span.end] === "#" ? span.end + 1 : span.end;
    const isCompletedByPlaceholder = mask.occursIn(masked.charAt(afterMarker));
    if (isCompletedByPlaceholder || reported.has(span.start)) continue;
    const message =
      'this "§" starts no code, and the game hides it with the next character; remove it, or add a code such as "§7"';
    yield error("check/stray-section", message, span);
  }
}
