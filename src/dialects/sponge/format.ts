import { STYLE_NAMES } from "../../../grammars/sponge.js";
import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { spongeCatalogue } from "./catalogue.js";
import { compileSponge } from "./compile.js";
import { escapeSponge } from "./escape.js";
import { isPlaceholder } from "./placeholders.js";
import { readSponge } from "./read.js";
import { writeSponge } from "./write.js";
import { spongeColors } from "./written-colors.js";

const OWN_SYNTAX = /&[{/]|&(?:bold|italic|underline|red|reset|dark_|light_)/;
const LEGACY_CODE = /&(?:[\da-fk-or]|#[\da-f]{6})/i;

/** Not `&{color}`, which is a code that a placeholder completes. */
const DIRECTIVE = new RegExp(`&\\{(?:(?:${STYLE_NAMES.join("|")}|reset)\\b|#[\\da-f]{6}|\\w+[ /])`);

/** It reads `&c` too, so beside such a code it counts only with syntax of its own. */
function likelihood(input: string): number {
  return OWN_SYNTAX.test(input) || !LEGACY_CODE.test(input) ? LIKELIHOOD.rare : LIKELIHOOD.none;
}

/** Sponge's templates, for `createInksac`. */
export const sponge: Format = {
  name: "sponge",
  description: "Sponge's templates: &{red}Hi {name}",
  readsPlaceholders: true,
  takesNotes: true,
  read: readSponge,
  write: writeSponge,
  colorsIn: spongeColors,
  escape: escapeSponge,
  likelihood,
  hasDistinctMarkup: (input) => DIRECTIVE.test(input),
  runsOn: true,
  catalogue: spongeCatalogue,
  isPlaceholder,
  compile: compileSponge,
};
