import { KNOWN_PART } from "../../../grammars/minedown/definition.js";
import type { Format, MarkupWord } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { codeWords } from "../vocabulary.js";
import { mineDownCatalogue } from "./catalogue.js";
import { escapeMineDown } from "./escape.js";
import { mineDownReader } from "./read.js";
import { PAIR_DECORATIONS } from "./scope.js";
import { writeMineDown } from "./write.js";
import { mineDownColors } from "./written-colors.js";

const PAIRS = Object.entries(PAIR_DECORATIONS).map(([markup, name]): MarkupWord => ({ name, markup, effect: "style" }));

/** A definition with a key, a command or a rainbow. */
const DISTINCT_DEFINITION =
  /\]\((?:[^()\n]{0,200} )?(?:(?:show_text|hover|run_command|suggest_command|open_url|copy_to_clipboard|format)=|\/[a-z]|rainbow\b)/;
/** `](red bold)`. Allay would have a comma there. */
const DISTINCT_LIST = new RegExp(`\\]\\(${KNOWN_PART}(?:[ -]${KNOWN_PART})+\\)`);
/** A code between two markers, such as `&gold&`. */
const DISTINCT_CODE =
  /&(?:rainbow(?::\d+)?|#[\da-f]{6}(?:[,-]#[\da-f]{6})+|#[\da-f]{6}(?=&[^\da-fk-orx#&])|(?:dark_|light_)\w+|gold|gray|green|yellow|white|red|aqua|blue|black|bold|italic|underlined?)&/i;

function hasDistinctMarkup(input: string): boolean {
  const hasDistinctEvent = input.includes("](") && (DISTINCT_DEFINITION.test(input) || DISTINCT_LIST.test(input));
  return hasDistinctEvent || DISTINCT_CODE.test(input);
}

/** A definition that is more than one colour or decoration. */
const OTHER_DEFINITION = new RegExp(`\\]\\((?!${KNOWN_PART}\\))`);
/** The start of Allay's `{@p}`, `{$name}` or `{key=jump}`. */
const ALLAY_STANDALONE = /\{(?:[@$]|\w+=)/;

function likelihood(input: string): number {
  if (hasDistinctMarkup(input)) return LIKELIHOOD.distinct;
  // `[Hi](red)` is Allay too, which has the same likelihood.
  const isAlsoAllay = input.includes("](") && !OTHER_DEFINITION.test(input);
  return isAlsoAllay && !ALLAY_STANDALONE.test(input) ? LIKELIHOOD.uncommon : LIKELIHOOD.none;
}

/** MineDown, for `createInksac`. */
export const minedown: Format = {
  name: "minedown",
  jarTraces: ["MineDown"],
  description: "MineDown's brackets, pairs and codes: [Hi](gold bold /spawn) **you**",
  ...mineDownReader,
  write: writeMineDown,
  colorsIn: mineDownColors,
  escape: escapeMineDown,
  likelihood,
  hasDistinctMarkup,
  vocabulary: () => [...codeWords("&§"), ...PAIRS],
  catalogue: mineDownCatalogue,
};
