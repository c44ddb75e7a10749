import { checkText } from "./core/call.js";
import { memoized } from "./core/memoized.js";
import { refusalOf } from "./core/refusals.js";
import { isMarkup } from "./core/tokens.js";
import { compact } from "./model/traverse.js";
import { parse, serialize, tokenize } from "./standard.js";

/** A guess at the format of a string. */
export interface Detection {
  readonly format: string;
  /** From 0 to 1: the share of the candidates' weight that reads the string as `format` does. 1 means all agree. */
  readonly confidence: number;
  /** The formats that find markup in the string and can read it, the likeliest first. */
  readonly candidates: readonly string[];
}

/** How much more common each dialect is taken to be than the rarest. */
const WEIGHTS = new Map([
  ["minimessage", 4],
  ["ampersand", 4],
  ["section", 4],
  ["allay", 2],
  ["scroll", 1],
  ["sponge", 1],
]);

/** What a string shows in a format, or undefined if the format refuses it. */
function lookIn(text: string, format: string): string | undefined {
  let look: string | undefined;
  const refusal = refusalOf(() => (look = serialize(compact(parse(text, format)), "json", { validate: false })));
  if (refusal?.code === "limit/input") throw refusal;
  return look;
}

type Look = (format: string) => string | undefined;

function dataCandidates(text: string, look: Look): string[] {
  // `[Admin]` and `[1]` are valid data, but far more likely text.
  if (!/^\s*(?:["'{]|\[\s*["'{[])/.test(text)) return [];
  const format = ["json", "snbt"].find((name) => look(name) !== undefined);
  return format ? [format] : [];
}

function dialectCandidates(text: string, look: Look): string[] {
  const evidence = new Map([...WEIGHTS.keys()].map((name) => [name, tokenize(text, name).filter(isMarkup)]));
  const size = (name: string): number => evidence.get(name)!.reduce((sum, { start, end }) => sum + end - start, 0);
  const found = [...WEIGHTS.keys()].filter(
    (name) => evidence.get(name)!.some(({ kind }) => kind !== "escape") && look(name) !== undefined,
  );
  const starts = (name: string): Set<number> => new Set(evidence.get(name)!.map(({ start }) => start));
  /** Whether a rival reads all of a dialect's markup, and more. */
  const outdone = (name: string, rival: string): boolean => {
    if (!found.includes(rival) || size(rival) <= size(name)) return false;
    const known = starts(rival);
    return [...starts(name)].every((start) => known.has(start));
  };
  return found.filter((name) => {
    if (name === "scroll" || name === "minimessage")
      return !outdone(name, name === "scroll" ? "minimessage" : "scroll");
    // Sponge reads `&c` too, so it counts only with syntax of its own.
    return (
      name !== "sponge" ||
      !found.includes("ampersand") ||
      /&[{/]|&(?:bold|italic|underline|red|reset|dark_|light_)/.test(text)
    );
  });
}

/**
 * Guesses the format of a string. With a confidence below 1, the candidates would give different results.
 *
 * @example
 * ```ts
 * import { detectFormat } from "inksac";
 *
 * detectFormat("&cHi"); // => { format: "ampersand", confidence: 1, candidates: ["ampersand"] }
 * detectFormat("<green>Hi"); // => { format: "minimessage", confidence: 0.8, candidates: ["minimessage", "scroll"] }
 * ```
 */
export function detectFormat(text: string): Detection {
  checkText(text);
  const look = memoized((format: string) => lookIn(text, format));
  const data = dataCandidates(text, look);
  const candidates = data.length > 0 ? data : dialectCandidates(text, look);
  const [format] = candidates;
  if (!format) return { format: "plain", confidence: 1, candidates: ["plain"] };
  const weight = (names: string[]): number => names.reduce((sum, name) => sum + (WEIGHTS.get(name) ?? 1), 0);
  return {
    format,
    confidence: weight(candidates.filter((name) => look(name) === look(format))) / weight(candidates),
    candidates,
  };
}
