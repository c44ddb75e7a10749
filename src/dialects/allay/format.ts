import { body, nextDefinition } from "../../../grammars/allay.js";
import { classify } from "../../../grammars/classify.js";
import { repeat, sequence, token } from "../../../grammars/primitives.js";
import type { Format } from "../../core/format.js";
import { escapeAllay } from "./escape.js";
import type { AllayReadOptions } from "./options.js";
import { allayReader, findDelimiter } from "./read.js";
import { writeAllay } from "./write.js";

const section = repeat(sequence([nextDefinition, token("text", /\s*/)], () => undefined));

export const allay: Format<AllayReadOptions> = {
  name: "allay",
  description: "Markdown-like brackets: [Hi](gold, bold)",
  ...allayReader,
  write: writeAllay,
  escape: escapeAllay,
  tokenize(input, options, { limits }) {
    const settings = { maxDepth: limits.depth, facts: { patterns: { has: () => true } } };
    const delimiter = findDelimiter(input, options);
    const tokens = classify(body, input, { ...settings, from: delimiter?.end });
    return delimiter
      ? [...classify(section, input.slice(0, delimiter.start), settings), { kind: "key", ...delimiter }, ...tokens]
      : tokens;
  },
};
