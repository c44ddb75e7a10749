// What the game checks when it reads a component. Each function gives the problem, or nothing.
import { blockPosition } from "../../../grammars/block-position.js";
import { GrammarError, runPrefix, type Parser } from "../../../grammars/combinators/run.js";
import type { DataNode } from "../../../grammars/data.js";
import { nbtPath } from "../../../grammars/nbt-path.js";
import { entitySelector } from "../../../grammars/selector.js";
import { ANY_RELEASE, snbtDocument, type SnbtGrammarOptions } from "../../../grammars/snbt.js";
import { since, type Release } from "../../core/versions.js";
import type { NbtComponent, PlayerProfile } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type ItemHover } from "../../model/events.js";
import { fullId, isId, isPlayerName, isRegistryId } from "../../model/ids.js";
import { needsNewGrammar } from "../snbt/old-grammar.js";
import { MAX_NBT_DEPTH } from "./output.js";
import { misplacedOption } from "./selector-options.js";
import { urlProblem } from "./url.js";

export type Problem = string | undefined;

export const PLAIN_WITH_INTERPRET = "plain and interpret cannot both be true";

/** Whether the game reads a number in JSON as a whole one, even if it is written as `5.0`. */
export const isWholeInJson = (value: number): boolean => Number.isInteger(value) && Math.abs(value) < 2 ** 63;

/** The empty string is no problem, since the game reads it as `minecraft:`. */
export const idProblem = (id: string | undefined): Problem =>
  !id || isId(id) ? undefined : `${show(id)} is not an id`;

export const registryIdProblem = (id: string): Problem => (isRegistryId(id) ? undefined : `${show(id)} is not an id`);

export function clickProblem(click: ClickEvent, release: Release): Problem {
  if (click.action === "custom") return idProblem(click.id);
  if (click.action === "show_dialog") return typeof click.dialog === "string" ? idProblem(click.dialog) : undefined;
  const { action, value } = click;
  if (action === "open_file") return "a server may not send open_file";
  if (!release.snbtComponents || action === "copy_to_clipboard") return undefined;
  if (action === "open_url") return urlProblem(value);
  if (action === "change_page")
    return isOrdinal(value) ? undefined : `the page ${show(value)} is not a number from 1 up`;
  const forbidden = /[§\0-\x1f\x7f]/.exec(value);
  return forbidden ? `the command ${show(value)} contains ${show(forbidden[0])}` : undefined;
}

export function itemProblem({ id }: ItemHover, release: Release): Problem {
  if (release.itemComponents && fullId(id) === "minecraft:air") return "an item hover cannot show air";
  return registryIdProblem(id);
}

/** Any name is taken in `\N{…}`, since the game knows all of Unicode's and we do not. */
const NEW_SNBT: SnbtGrammarOptions = { characterNamed: (name) => name };
const OLD_SNBT: SnbtGrammarOptions = { ...ANY_RELEASE, ancient: false };

const snbtOf = (release: Release): SnbtGrammarOptions => (release.snbtComponents ? NEW_SNBT : OLD_SNBT);

/** Parses the start of `text`, and gives what is left over too. */
function parsePrefix<T>(
  grammar: Parser<T>,
  text: string,
  grammarOptions: SnbtGrammarOptions,
): { value: T; rest: string } | GrammarError {
  try {
    const { value, end } = runPrefix(grammar, text, { maxDepth: MAX_NBT_DEPTH, grammarOptions });
    return { value, rest: text.slice(end) };
  } catch (error) {
    if (error instanceof GrammarError) return error;
    throw error;
  }
}

function parseAll<T>(grammar: Parser<T>, text: string, release: Release): T | undefined {
  const read = parsePrefix(grammar, text, snbtOf(release));
  return read instanceof GrammarError || read.rest !== "" ? undefined : read.value;
}

const isTooNew = (snbt: DataNode | undefined, source: string, release: Release): boolean =>
  snbt !== undefined && !release.snbtComponents && needsNewGrammar(snbt, source);

/** Whether text is SNBT by the grammar of a release from 1.14 on. */
export function isSnbtOf(text: string, release: Release): boolean {
  const node = parseAll(snbtDocument, text, release);
  return node !== undefined && !isTooNew(node, text, release);
}

/** The names of a selector's options. */
export function selectorOptions(pattern: string): string[] {
  const read = parsePrefix(entitySelector, pattern, ANY_RELEASE);
  return read instanceof GrammarError ? [] : read.value.options.map(({ name }) => name);
}

const EXPECTED_SELECTOR = "expected @a, @e, @n, @p, @r, @s, a UUID or a name of 1 to 16 characters";

/** Why text is no selector, if it is none. With `mustBeWhole`, nothing may follow the selector. */
export function whyNoSelector(pattern: string, release: Release, mustBeWhole: boolean): string | undefined {
  const read = parsePrefix(entitySelector, pattern, snbtOf(release));
  if (read instanceof GrammarError) return read.span.start === 0 ? EXPECTED_SELECTOR : read.reason;
  const { value: selector, rest } = read;
  if (mustBeWhole && rest !== "") return `${show(rest)} is left over`;
  if (selector.kind === "n" && !release.nearestEntitySelector) return `@n needs ${since("nearestEntitySelector")}`;
  const hasNewFilter = selector.options.some(({ filter }) => isTooNew(filter, pattern, release));
  return hasNewFilter ? `its nbt needs the SNBT of ${since("snbtComponents")}` : misplacedOption(selector);
}

export function selectorProblem(pattern: string, release: Release): Problem {
  // Before 26.1, the game ignores whatever follows the selector of a component.
  const reason = whyNoSelector(pattern, release, release.checksNbtPaths === true);
  return reason && `${show(pattern)} is not a selector or a name: ${reason}`;
}

export function nbtProblem({ path, source, target }: NbtComponent, release: Release): Problem {
  if (source === "storage" && idProblem(target)) return idProblem(target);
  if (!release.checksNbtPaths) return undefined;
  if (path !== "" && !parseAll(nbtPath, path, release)) return `${show(path)} is not an NBT path`;
  if (source === "block" && !parseAll(blockPosition, target, release)) return `${show(target)} is not a block position`;
  return source === "entity" ? selectorProblem(target, release) : undefined;
}

const MAX_PROPERTIES = 16;
const MAX_PROPERTY_LENGTHS = [
  ["name", 64],
  ["value", 32_767],
  ["signature", 1024],
] as const;

function propertiesProblem(properties: PlayerProfile["properties"] = []): Problem {
  if (properties.length > MAX_PROPERTIES) return `a profile has at most ${MAX_PROPERTIES} properties`;
  for (const [field, maxLength] of MAX_PROPERTY_LENGTHS) {
    const isTooLong = properties.some((property) => (property[field] ?? "").length > maxLength);
    if (isTooLong) return `the ${field} of a profile's property has at most ${maxLength} characters`;
  }
  return undefined;
}

export function profileProblem({ name = "", properties, texture, cape, elytra }: PlayerProfile): Problem {
  if (!isPlayerName(name)) return `${show(name)} is not a player name`;
  return propertiesProblem(properties) ?? idProblem(texture) ?? idProblem(cape) ?? idProblem(elytra);
}
