import { ANY_PATTERN, body, definitions } from "../../../grammars/allay/grammar.js";
import { classify } from "../../../grammars/combinators/classify.js";
import type { Format } from "../../core/format.js";
import { escapeAllay } from "./escape.js";
import type { AllayReadOptions } from "./options.js";
import { allayReader, findDelimiter } from "./read.js";
import { writeAllay } from "./write.js";

/** Allay, for `createInksac`. */
export const allay: Format<AllayReadOptions> = {
  name: "allay",
  description: "Markdown-like brackets: [Hi](gold, bold)",
  ...allayReader,
  write: writeAllay,
  escape: escapeAllay,
  syntax(input, options, { limits }) {
    const settings = { maxDepth: limits.depth, grammarOptions: ANY_PATTERN };
    const delimiter = findDelimiter(input, options);
    const nodes = classify(body, input, { ...settings, from: delimiter?.end });
    return delimiter
      ? [...classify(definitions, input.slice(0, delimiter.start), settings), { kind: "key", ...delimiter }, ...nodes]
      : nodes;
  },
  likelihood: () => 2,
};
