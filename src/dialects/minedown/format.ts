import { classify } from "../../../grammars/combinators/classify.js";
import { KNOWN_PART, settingsOf, type MineDownSetting } from "../../../grammars/minedown/definition.js";
import { message, withoutLinks } from "../../../grammars/minedown/grammar.js";
import type { Call } from "../../core/context.js";
import type { Format, MarkupWord } from "../../core/format.js";
import { catchError } from "../../core/catch-error.js";
import { syntaxInside } from "../../core/syntax-inside.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { codeWords } from "../vocabulary.js";
import { mineDownReader, PAIR_DECORATIONS } from "./read.js";
import { escapeMineDown, writeMineDown } from "./write.js";

/** Each definition lies between two marks in a row, since the grammar marks nothing inside one. */
function definitionsIn(input: string, nodes: readonly SyntaxNode[]): MineDownSetting[] {
  const marks = nodes.filter(({ kind }) => kind === "punctuation");
  return marks.flatMap(({ start, end }, index) =>
    input[start] === "(" && marks[index + 1]!.start > end ? settingsOf(input, end, marks[index + 1]!.start) : [],
  );
}

function syntaxOf(input: string, call: Call, depth = 0): SyntaxNode[] {
  const nodes: SyntaxNode[] = classify(depth === 0 ? message : withoutLinks, input, { maxDepth: call.limits.depth });
  for (const { key, value, valueStart, start, end } of definitionsIn(input, nodes)) {
    const inside = { start: valueStart, end: valueStart + value.length };
    const isStyle = key === "list" || key === "rainbow";
    nodes.push(
      { kind: "setting", start, end },
      { kind: "key", start, end: valueStart },
      { kind: isStyle ? "tag" : "string", ...inside },
    );
    const isMarkup = /^(?:show_text|hover|with|show_entity)$/.test(key) && depth < call.limits.depth;
    if (isMarkup && !catchError(() => call.chargeExpansion(value.length)))
      for (const inner of syntaxInside(input, inside, undefined, (text) => syntaxOf(text, call, depth + 1)))
        nodes.push(inner);
  }
  return nodes;
}

const PAIRS = Object.entries(PAIR_DECORATIONS).map(([markup, name]): MarkupWord => ({ name, markup, effect: "style" }));

const OWN_DEFINITION =
  /\]\((?:[^()\n]{0,200} )?(?:(?:show_text|hover|run_command|suggest_command|open_url|copy_to_clipboard|format)=|\/[a-z]|rainbow\b)/;
const OWN_LIST = new RegExp(`\\]\\(${KNOWN_PART}(?:[ -]${KNOWN_PART})+\\)`);
const OWN_CODE = new RegExp(
  `&(?:rainbow(?::\\d+)?|#[\\da-f]{6}(?:[,-]#[\\da-f]{6})+|#[\\da-f]{6}(?=&[^\\da-fk-orx#&])|(?:dark_|light_)\\w+|gold|gray|green|yellow|white|red|aqua|blue|black|bold|italic|underlined?)&`,
  "i",
);

const hasDistinctMarkup = (input: string): boolean =>
  (input.includes("](") && (OWN_DEFINITION.test(input) || OWN_LIST.test(input))) || OWN_CODE.test(input);

/** MineDown, for `createInksac`. */
export const minedown: Format = {
  name: "minedown",
  description: "MineDown's brackets, pairs and codes: [Hi](gold bold /spawn) **you**",
  ...mineDownReader,
  write: writeMineDown,
  escape: escapeMineDown,
  syntax: (input, _, call: Call) => syntaxOf(input, call),
  likelihood: (input) => (hasDistinctMarkup(input) ? 8 : 0),
  hasDistinctMarkup,
  vocabulary: () => [...codeWords("&§"), ...PAIRS],
};
