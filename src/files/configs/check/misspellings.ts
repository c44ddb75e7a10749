// What an unknown name is most likely meant to be.
import type { MarkupWord } from "../../../core/format.js";
import { suggest } from "../../../core/suggest.js";

/** For a tag, the names that CSS, Bukkit and other dialects have for it or for a colour close to it. */
const NAMES_ELSEWHERE: Readonly<Record<string, readonly string[]>> = {
  gold: ["orange", "brown"],
  light_purple: ["pink", "magenta"],
  dark_purple: ["purple", "violet"],
  green: ["lime", "light_green", "dark_green"],
  aqua: ["cyan", "light_blue"],
  dark_aqua: ["teal", "dark_cyan"],
  red: ["light_red"],
  yellow: ["light_yellow"],
  gray: ["light_gray", "light_grey", "silver"],
  dark_gray: ["dark_grey"],
  cyan: ["dark_aqua"],
  purple: ["dark_purple"],
  pink: ["light_purple"],
  strikethrough: ["strike"],
  obfuscated: ["magic"],
};

/** The known name for one that was borrowed from elsewhere. */
function nameForBorrowed(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  return Object.keys(NAMES_ELSEWHERE).find((meant) => NAMES_ELSEWHERE[meant]!.includes(name) && known.includes(meant));
}

/** Words one slip away from a tag that plugins use as placeholders. */
const ORDINARY_WORDS = new Set(
  `back bed block bolt bond bride clue cold colors glue god grad gram greet grid hold lack line newlines old preset price
  prime prize ray read reed ref reg rep res resets rest ride slack sold told while write`.split(/\s+/),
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
  const candidates = words.filter(({ needsArguments }) => hasArguments || !needsArguments).map((word) => word.name);
  const other = nameForBorrowed(
    name,
    words.map((word) => word.name),
  );
  const meant = other ?? suggest(name, candidates);
  const word = words.find((known) => known.name === meant);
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
  const other = nameForBorrowed(written.toLowerCase(), known);
  const name = other ?? suggest(written.toLowerCase(), known);
  return name === undefined || name === written ? undefined : { name, isBorrowed: other !== undefined };
}
