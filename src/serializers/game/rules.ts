// What the game checks when it reads a component. Each function gives the problem, or nothing.
import { nbtPath } from "../../../grammars/nbt-path.js";
import { GrammarError, runPrefix, type Parser } from "../../../grammars/combinators/run.js";
import { entitySelector } from "../../../grammars/selector.js";
import { ANY_RELEASE } from "../../../grammars/snbt.js";
import type { Release } from "../../core/versions.js";
import type { NbtComponent, PlayerProfile } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type ItemHover } from "../../model/events.js";
import { fullId, isId, isPlayerName, isRegistryId } from "../../model/ids.js";
import { MAX_NBT_DEPTH } from "./output.js";

export type Problem = string | undefined;

export const PLAIN_WITH_INTERPRET = "plain and interpret cannot both be true";

/** The game reads the empty string as `minecraft:`. */
export const idProblem = (id: string | undefined): Problem =>
  !id || isId(id) ? undefined : `${show(id)} is not an id`;

export const registryIdProblem = (id: string): Problem => (isRegistryId(id) ? undefined : `${show(id)} is not an id`);

const URL_PARTS =
  /^https?:(?:\/\/(?=.)(?:(?:[^/?#[\]@]*@)?\[[\da-f:.]+\](?::\d*)?|[^/?#[\]]*)(?:\/[^?#[\]]*)?(?:\?[^#]*)?|\/(?!\/)[^?#[\]]*(?:\?[^#]*)?|[^/#][^#]*)(?:#[^#]*)?$/i;

/** The rules of `java.net.URI`, and a scheme of http or https. */
function urlProblem(url: string): Problem {
  if (!/^https?:/i.test(url)) return `the link ${show(url)} is not http or https`;
  const forbidden = /[\s\0-\x1f\x7f-\x9f"<>\\^`{|}]|%(?![\da-f]{2})/i.exec(url);
  if (forbidden) return `the link ${show(url)} contains ${show(forbidden[0])}`;
  return URL_PARTS.test(url) ? undefined : `the link ${show(url)} is not a URL`;
}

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

/** Parses the start of `text`, and tells whether that was all of it. Gives undefined on a syntax error. */
function parsePrefix<T>(grammar: Parser<T>, text: string): { value: T; isAll: boolean } | undefined {
  try {
    const { value, end } = runPrefix(grammar, text, { maxDepth: MAX_NBT_DEPTH, grammarOptions: ANY_RELEASE });
    return { value, isAll: end === text.length };
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export const selectorOptions = (pattern: string): readonly string[] =>
  parsePrefix(entitySelector, pattern)?.value.options ?? [];

export function selectorProblem(pattern: string, release: Release): Problem {
  const read = parsePrefix(entitySelector, pattern);
  // Older releases ignore whatever follows the selector.
  const hasExtraText = release.checksNbtPaths && !read?.isAll;
  const isTooNew = read?.value.kind === "n" && !release.nearestEntitySelector;
  return !read || hasExtraText || isTooNew ? `${show(pattern)} is not a selector or a name` : undefined;
}

const COORDINATES =
  /^(?:(?:-?\d+|~-?(?:\d+(?:\.\d*)?|\.\d+)?)(?: |$)){3}$|^(?:\^-?(?:\d+(?:\.\d*)?|\.\d+)?(?: |$)){3}$/;

export function nbtProblem({ path, source, target }: NbtComponent, release: Release): Problem {
  if (source === "storage" && idProblem(target)) return idProblem(target);
  if (!release.checksNbtPaths) return undefined;
  if (path !== "" && !parsePrefix(nbtPath, path)?.isAll) return `${show(path)} is not an NBT path`;
  if (source === "block" && !COORDINATES.test(target)) return `${show(target)} is not a block position`;
  return source === "entity" ? selectorProblem(target, release) : undefined;
}

export function profileProblem({ name = "", texture, cape, elytra }: PlayerProfile): Problem {
  if (!isPlayerName(name)) return `${show(name)} is not a player name`;
  return idProblem(texture) ?? idProblem(cape) ?? idProblem(elytra);
}
