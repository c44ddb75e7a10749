import type { Rule } from "./rule.js";
import { COMMAND_RULES } from "./rules/commands.js";
import { COMPARISON_RULES } from "./rules/comparisons.js";
import { LEFTOVER_RULES } from "./rules/leftovers.js";
import { LOG_RULES } from "./rules/logs.js";
import { DATA_RULES, NOTATION_RULES } from "./rules/notations.js";
import { OTHER_READER_RULES } from "./rules/other-readers.js";
import { RANDOM_WORD_RULES, SECRET_KEY_RULES } from "./rules/passwords.js";
import { WORD_RULES } from "./rules/words.js";

/**
 * The first rule that applies to a value decides, and a value that none applies to is a message. The report of a doubt
 * shows the value, so a rule for passwords stands before the doubts that a password could also raise.
 */
export const RULES: readonly Rule[] = [
  ...DATA_RULES,
  ...SECRET_KEY_RULES,
  ...LOG_RULES,
  ...NOTATION_RULES,
  ...OTHER_READER_RULES,
  ...COMMAND_RULES,
  ...RANDOM_WORD_RULES,
  ...COMPARISON_RULES,
  ...WORD_RULES,
  ...LEFTOVER_RULES,
];
