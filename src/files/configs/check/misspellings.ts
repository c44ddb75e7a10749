// What an unknown name is most likely meant to be.
import type { MarkupWord } from "../../../core/format.js";
import { suggest } from "../../../core/suggest.js";

/** Names from CSS, Bukkit and other dialects. Each is a guess where the dialect lacks it and has what it stands for. */
const BORROWED = Object.entries({
  gold: "orange brown",
  light_purple: "pink magenta",
  dark_purple: "purple violet",
  green: "lime light_green dark_green",
  aqua: "cyan light_blue",
  dark_aqua: "teal dark_cyan",
  red: "light_red",
  yellow: "light_yellow",
  gray: "light_gray light_grey silver",
  dark_gray: "dark_grey",
  cyan: "dark_aqua",
  purple: "dark_purple",
  pink: "light_purple",
  strikethrough: "strike",
  obfuscated: "magic",
}).flatMap(([meant, names]) => names.split(" ").map((name) => [name, meant] as const));

const borrowed = (name: string, knows: (name: string) => boolean): string | undefined =>
  knows(name) ? undefined : BORROWED.find(([other, meant]) => other === name && knows(meant))?.[1];

/** Words one slip away from a tag that plugins use as placeholders. */
const ORDINARY_WORDS = new Set(
  "back bed block bolt bond cold glue grad gram grid hold lack old price prime prize read reed ref reg rep res rest preset resets ride sold told while write line newlines bride slack ray clue colors".split(
    " ",
  ),
);

export interface Guess {
  readonly word: MarkupWord;
  /** It is a name of its own elsewhere, or a real name with `l`, `d` or a digit added: a plugin may well define it. */
  readonly isBorrowed: boolean;
}

/** The tag that an unknown name is most likely meant to be. A plugin's own placeholder gets none. */
export function intendedTag(written: string, hasArguments: boolean, words: readonly MarkupWord[]): Guess | undefined {
  const name = written.toLowerCase();
  if (ORDINARY_WORDS.has(name)) return undefined;
  const wordNamed = (wanted: string | undefined): MarkupWord | undefined => words.find((word) => word.name === wanted);
  const candidates = words.filter(({ needsArguments }) => hasArguments || !needsArguments).map((word) => word.name);
  const other = borrowed(name, (known) => wordNamed(known) !== undefined);
  const word = wordNamed(other ?? suggest(name, candidates));
  if (!word) return undefined;
  // Short names with arguments, such as `<date:short>`, are far more often a plugin's than a slip.
  if (hasArguments && word.name.length < 5 && word.name !== "font") return undefined;
  const isVariant = name.replace(/^[ld]|\d$/, "") === word.name;
  return { word, isBorrowed: other !== undefined || isVariant };
}

export interface ArgumentGuess {
  readonly name: string;
  readonly isBorrowed: boolean;
}

/** The colour or action among some that an argument is most likely meant to be. */
export function intendedArgument(written: string, known: readonly string[]): ArgumentGuess | undefined {
  const other = borrowed(written.toLowerCase(), (name) => known.includes(name));
  const name = other ?? suggest(written.toLowerCase(), known);
  return name === undefined || name === written ? undefined : { name, isBorrowed: other !== undefined };
}
