import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import { allaySyntax } from "./analyze.js";
import { allayCatalogue } from "./catalogue.js";
import { escapeAllay } from "./escape.js";
import type { AllayReadOptions } from "./options.js";
import { allayReader } from "./read.js";
import { writeAllay } from "./write.js";
import { allayColors } from "./written-colors.js";

/** Allay, for `createInksac`. */
export const allay: Format<AllayReadOptions> = {
  name: "allay",
  description: "Markdown-like brackets: [Hi](gold, bold)",
  ...allayReader,
  write: writeAllay,
  colorsIn: allayColors,
  escape: escapeAllay,
  syntax: allaySyntax,
  catalogue: allayCatalogue,
  likelihood: () => LIKELIHOOD.uncommon,
};
