// The patterns of Java's DecimalFormat, without exponents and currency signs.
//
//   pattern = form [";" form]
//   form    = prefix ("#" | "0" | "," | ".")* suffix
import { patternPieces } from "./formatter.js";

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

interface Digits {
  readonly minIntegerDigits: number;
  readonly minDecimals: number;
  readonly maxDecimals: number;
  /** 0 if the digits are not grouped. */
  readonly groupSize: number;
  readonly alwaysShowsPoint: boolean;
}

export interface DecimalPattern extends Digits {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly multiplier: number;
}

/** The part of a pattern on one side of its `;`. */
interface Form {
  prefix: string;
  /** As in Java, an unquoted digit, comma or full stop counts here even if it stands in the suffix. */
  digits: string;
  suffix: string;
  multiplier: number;
}

const DIGIT_SIGNS = "#0,.";
const MULTIPLIERS: Readonly<Record<string, number>> = { "%": 100, "‰": 1000 };

/** What an empty pattern gives in Java. */
const ALL_DIGITS: Digits = {
  minIntegerDigits: 0,
  minDecimals: 0,
  maxDecimals: Infinity,
  groupSize: 3,
  alwaysShowsPoint: false,
};

const emptyForm = (): Form => ({ prefix: "", digits: "", suffix: "", multiplier: 1 });

/** Adds a sign other than `;`, and says why if it cannot stand there. */
function addSign(form: Form, sign: string): string | undefined {
  if (sign === "¤") return "there are no currency signs; write the sign itself, or pass a string";
  if (DIGIT_SIGNS.includes(sign)) {
    form.digits += sign;
    return undefined;
  }
  if (form.multiplier !== 1) return "its pattern has more than one % or ‰";
  form.multiplier = MULTIPLIERS[sign]!;
  addText(form, sign);
  return undefined;
}

function addText(form: Form, text: string): void {
  if (form.digits === "") form.prefix += text;
  else form.suffix += text;
}

function readForms(pattern: string): Form[] | string {
  const quotesAndExponents = pattern.match(/'[^']*'|'|[#0,.]E/g);
  if (quotesAndExponents?.includes("'")) return "an apostrophe in its pattern is never closed";
  if (quotesAndExponents?.some((found) => found.endsWith("E"))) return "there are no exponents; pass a string";
  const forms = [emptyForm()];
  for (const { text, isSign } of patternPieces(pattern, `${DIGIT_SIGNS};%‰¤`)) {
    const form = forms.at(-1)!;
    if (!isSign) {
      addText(form, text);
    } else if (text === ";") {
      if (forms.length > 1 || form.digits === "") return 'its pattern has a ";" out of place';
      forms.push(emptyForm());
    } else {
      const problem = addSign(form, text);
      if (problem) return problem;
    }
  }
  return forms;
}

/** Java reads `#.##` as `0.##`, and `.##` as `.0#`. */
function withOneZero(digits: string): string {
  if (digits.includes("0") || !digits.includes(".")) return digits;
  return digits.includes("#.") ? digits.replace("#.", "0.") : digits.replace(".#", ".0");
}

const zerosIn = (digits: string): number => digits.replaceAll("#", "").length;

function readDigits(written: string): Digits | undefined {
  const match = /^(#*0*)(?:\.(0*#*))?$/.exec(withOneZero(written.replaceAll(",", "")));
  if (!match) return undefined;
  const [, integer = "", decimals] = match;
  const lastComma = written.lastIndexOf(",");
  const point = written.includes(".") ? written.indexOf(".") : written.length;
  if (lastComma >= 0 && lastComma >= point - 1) return undefined;
  return {
    minIntegerDigits: zerosIn(integer),
    minDecimals: zerosIn(decimals ?? ""),
    maxDecimals: decimals?.length ?? 0,
    groupSize: lastComma < 0 ? 0 : point - lastComma - 1,
    alwaysShowsPoint: decimals !== undefined && (integer === "" || decimals === ""),
  };
}

/** The pattern, or why it is invalid. */
export function readDecimalPattern(pattern: string): DecimalPattern | string {
  const forms = readForms(pattern);
  if (typeof forms === "string") return forms;
  const [positive, negative] = forms as [Form, Form?];
  const digits = pattern === "" ? ALL_DIGITS : readDigits(positive.digits);
  if (!digits)
    return 'its pattern is not of the form #,##0.0#; any other "#", "0", "," or "." must stand in apostrophes';
  const { prefix, suffix, multiplier } = positive;
  const hasOwnNegative =
    negative && !pattern.endsWith(";") && (negative.prefix !== prefix || negative.suffix !== suffix);
  return { ...digits, multiplier, positive, negative: hasOwnNegative ? negative : { prefix: `-${prefix}`, suffix } };
}
