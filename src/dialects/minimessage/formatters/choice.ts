// Java's ChoiceFormat.
//
//   choice = branch ("|" branch)*
//   branch = limit ("#" | "≤" | "<") text
import { show } from "../../../model/error.js";
import { patternPieces, type Formatted } from "./formatter.js";

interface Limit {
  readonly value: number;
  /** The branch is for more than the value, and not for the value itself. */
  readonly isExclusive: boolean;
}

interface Branch extends Limit {
  text: string;
}

const NUMBER = String.raw`(?:-?∞|\s*[+-]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)\s*)`;
const LIMIT = new RegExp(`^${NUMBER}$`);
const FIRST_BRANCH = new RegExp(`^${NUMBER}[#≤<]`);
const LATER_BRANCH = new RegExp(`\\|${NUMBER}[#≤<]`);

/** `0.0#` and `0.00<gray>` begin as a choice does. */
const DECIMAL_PATTERN = /^[\s+-]*0*\.0*\s*[#<]/;

export const isChoice = (argument: string): boolean =>
  FIRST_BRANCH.test(argument) && (!DECIMAL_PATTERN.test(argument) || LATER_BRANCH.test(argument));

function readLimit(text: string, sign: string): Limit | undefined {
  if (!LIMIT.test(text)) return undefined;
  const value = Number(text.replace("∞", "Infinity"));
  return { value, isExclusive: sign === "<" && Number.isFinite(value) };
}

const isAbove = (limit: Limit, previous: Limit): boolean =>
  limit.value > previous.value || (limit.value === previous.value && limit.isExclusive && !previous.isExclusive);

/** The branches, or why the pattern is invalid. */
function readBranches(pattern: string): Branch[] | string {
  const branches: Branch[] = [];
  let branch: Branch | undefined;
  let limitText = "";
  for (const { text, isSign } of patternPieces(pattern, "#≤<|")) {
    if (!isSign) {
      if (branch) branch.text += text;
      else limitText += text;
    } else if (text === "|") {
      if (!branch) return "a branch has no limit";
      branch = undefined;
    } else {
      if (branch) return `a ${show(text)} in the text of a branch must stand in apostrophes`;
      const limit = readLimit(limitText, text);
      if (!limit) return `${show(limitText)} is not a limit`;
      if (branches.length > 0 && !isAbove(limit, branches.at(-1)!)) return "its limits must rise";
      branch = { ...limit, text: "" };
      branches.push(branch);
      limitText = "";
    }
  }
  return branches;
}

/** `<name:'0#none|1#one|1<many'>`, for a pattern that `isChoice` agrees to. */
export function formatChoice(value: number, pattern: string): Formatted {
  const branches = readBranches(pattern);
  if (typeof branches === "string") return branches;
  const chosen = branches.findLast((limit) => (limit.isExclusive ? value > limit.value : value >= limit.value));
  return { markup: (chosen ?? branches[0]!).text };
}
