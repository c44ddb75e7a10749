// The meaning of the character after `§`.
import { COLORS, type NamedColor } from "./color.js";
import type { Decoration } from "./style.js";

/** What a legacy code can name: a colour, a decoration or `reset`. */
export type Formatting = NamedColor | Decoration | "reset";

/** In the order that writers use. */
export const DECORATION_CODES: readonly (readonly [code: string, decoration: Decoration])[] = [
  ["k", "obfuscated"],
  ["l", "bold"],
  ["m", "strikethrough"],
  ["n", "underlined"],
  ["o", "italic"],
];

const FORMATTING_CODES: (readonly [string, Formatting])[] = [
  ...COLORS.map(({ code, name }) => [code, name] as const),
  ...DECORATION_CODES,
  ["r", "reset"],
];

/** What each code names. Both its lower and its upper case are keys. */
export const FORMATTING_BY_CODE: ReadonlyMap<string, Formatting> = new Map(
  FORMATTING_CODES.flatMap(([code, name]) => [[code, name] as const, [code.toUpperCase(), name] as const]),
);

export const isDecoration = (name: string): name is Decoration =>
  DECORATION_CODES.some(([, decoration]) => decoration === name);
