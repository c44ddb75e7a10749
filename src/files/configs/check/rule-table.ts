// The rules that are asked about each value, in order. A rule keeps quiet about what follows from an earlier finding.
import type { Rule } from "./rule.js";
import { changedArguments } from "./rules/arguments.js";
import { brokenTag } from "./rules/broken-tag.js";
import { gameProblems } from "./rules/game.js";
import { garbled } from "./rules/garbled.js";
import { hexLength } from "./rules/hex-length.js";
import { invalidTag } from "./rules/invalid-tag.js";
import { leftoverCode } from "./rules/leftover-code.js";
import { lookAlike } from "./rules/look-alike.js";
import { misspeltTag } from "./rules/misspelt-tag.js";
import { percentSign } from "./rules/percent-sign.js";
import { readerErrors } from "./rules/reader-errors.js";
import { straySection } from "./rules/stray-section.js";
import { translatedTag } from "./rules/translated-tag.js";
import { unknownCode } from "./rules/unknown-code.js";
import { unmatchedClose } from "./rules/unmatched-close.js";

/** What these find counts only in a value that may be a message. */
export const MARKUP_RULES: readonly Rule[] = [
  garbled,
  lookAlike,
  straySection,
  unknownCode,
  leftoverCode,
  brokenTag,
  translatedTag,
  misspeltTag,
  invalidTag,
  hexLength,
  unmatchedClose,
  readerErrors,
  gameProblems,
];

/** These look only at language files, in which every value is a message. */
export const WORDING_RULES: readonly Rule[] = [percentSign, changedArguments];
