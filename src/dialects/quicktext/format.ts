import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { withoutUsage } from "../../core/usage.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagWords } from "../vocabulary.js";
import { quickTextCatalogue } from "./catalogue.js";
import { quickTextReader } from "./read.js";
import { QUICKTEXT_TAGS, RESETS, worksAlone } from "./tag-table.js";
import { escapeQuickText, writeQuickText } from "./write.js";
import { quickTextColors } from "./written-colors.js";

/** `</>`, a tag with a space before a colour or a quote, and the names that MiniMessage and Scroll lack. */
const OWN_TAG =
  /<\/\*>|<\/>|<(?:c|colou?r|gr|gradient|hgr) (?:#[\da-f]{6}|(?:dark_|light_)?(?:red|green|blue|aqua|gr[ae]y|purple|gold|yellow|white|black))[ >]|<(?:hover|click|lang|url|cmd|run_cmd|copy)[ ](?:['"]|\w+:|\w+ ['"])|<(?:run_cmd|hard_gradient|hgr|gr|rb)[:>]/;

const hasDistinctMarkup = (input: string): boolean => OWN_TAG.test(input);

/** Tags that MiniMessage lacks, but that may as well be Scroll's or a plugin's own. */
const SHARED_TAG = /<(?:orange|pink|purple|underline)>|<(?:hover|url|cmd|font)[: ]['"]/;

function likelihood(input: string): number {
  if (hasDistinctMarkup(input)) return LIKELIHOOD.distinct;
  return SHARED_TAG.test(withoutUsage(input)) ? LIKELIHOOD.rare : LIKELIHOOD.none;
}

/** QuickText, for `createInksac`. */
export const quicktext: Format<TagReadOptions> = {
  name: "quicktext",
  jarTraces: ["eu/pb4/placeholders"],
  description: "Text Placeholder API's tags, for Fabric mods: <c red>Hi</> <hover 'tip'>you",
  ...quickTextReader,
  write: writeQuickText,
  colorsIn: quickTextColors,
  escape: escapeQuickText,
  takesNotes: true,
  likelihood,
  hasDistinctMarkup,
  runsOn: true,
  vocabulary: (options) => tagWords([...QUICKTEXT_TAGS, ...RESETS], worksAlone, options),
  catalogue: quickTextCatalogue,
};
