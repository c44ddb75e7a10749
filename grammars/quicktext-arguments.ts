import type { ArgumentNode } from "./tags.js";

const QUOTES = "'\"`";

/** A character of a tag's arguments, and where it is written. */
interface Unit {
  readonly character: string;
  readonly start: number;
}

/** Finding the tag has already taken out each backslash that stands outside quotes. */
function unitsOf(input: string, from: number, to: number): Unit[] {
  const units: Unit[] = [];
  let quote = "";
  for (let at = from; at < to; at++) {
    const [start, isEscape] = [at, quote === "" && input[at] === "\\"];
    const character = input[isEscape ? ++at : at]!;
    if (!isEscape && (quote === "" ? QUOTES.includes(character) : quote === character))
      quote = quote === "" ? character : "";
    units.push({ character, start });
  }
  return units;
}

function withoutOuterQuotes(value: string): string {
  const quote = value[0] ?? " ";
  return value.length > 1 && QUOTES.includes(quote) && value.endsWith(quote)
    ? value.slice(1, -1).replaceAll(quote + quote, quote)
    : value;
}

/** The index of the bracket that closes the one at `at`, or the last index. */
function groupEnd(units: readonly Unit[], at: number): number {
  for (let depth = 0; at < units.length; at++) {
    depth += "{[".includes(units[at]!.character) ? 1 : "}]".includes(units[at]!.character) ? -1 : 0;
    if (depth === 0) return at;
  }
  return units.length - 1;
}

/** `from` is at the colon or the space after the name, which is what the arguments are cut at. */
export function argumentsOf(input: string, from: number, to: number): ArgumentNode[] {
  const separator = input[from]!;
  const hasKeys = separator === " ";
  const units = unitsOf(input, from + 1, to);
  const args: ArgumentNode[] = [];
  let [value, quote, start] = ["", "", from + 1];
  let key: string | undefined;

  function endArgument(end: number, isLast: boolean): void {
    if (key !== undefined && value === "" && isLast) args.push({ value: key, start: start - key.length - 1, end });
    else if (key !== undefined) args.push({ key, value: withoutOuterQuotes(value), start, end });
    else if (value !== "" || (!hasKeys && !isLast))
      args.push({ value: hasKeys ? withoutOuterQuotes(value) : value, start, end });
    [value, key, start] = ["", undefined, end + 1];
  }

  for (let at = 0; at < units.length; at++) {
    const { character, start: place } = units[at]!;
    const next = units[at + 1]?.character;
    if (character === "\\") value += units[++at]?.character ?? "";
    else if (QUOTES.includes(character) && next === character && (hasKeys || quote === character))
      value += units[++at]!.character;
    else if (quote === "" ? QUOTES.includes(character) : quote === character) quote = quote === "" ? character : "";
    else if (quote !== "") value += character;
    else if (character === separator) endArgument(place, false);
    else if (hasKeys && character === ":" && key === undefined) [key, value, start] = [value, "", place + 1];
    else if (key !== undefined && value === "" && "{[".includes(character))
      [at, key] = [groupEnd(units, at), undefined];
    else value += character;
  }
  endArgument(to, true);
  return args;
}
