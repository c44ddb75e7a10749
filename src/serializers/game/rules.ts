// What the game checks when it reads a component. Each function gives the problem, or nothing.
import type { Release } from "../../core/versions.js";
import type { NbtComponent, PlayerProfile } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type ItemHover } from "../../model/events.js";
import { fullId, isId, isPlayerName, isUuid } from "../../model/ids.js";

export type Problem = string | undefined;

export const idProblem = (id: string | undefined): Problem =>
  id === undefined || isId(id) ? undefined : `${show(id)} is not an id`;

const URL_PARTS =
  /^https?:(?:\/\/(?=.)(?:(?:[^/?#[\]@]*@)?\[[\da-f:.]+\](?::\d*)?|[^/?#[\]]*)(?:\/[^?#[\]]*)?(?:\?[^#]*)?|\/(?!\/)[^?#[\]]*(?:\?[^#]*)?|[^/#][^#]*)(?:#[^#]*)?$/i;

/** The rules of `java.net.URI`, and a scheme of http or https. */
function urlProblem(url: string): Problem {
  if (!/^https?:/i.test(url)) return `the link ${show(url)} is not http or https`;
  const bad = /[\s\0-\x1f\x7f-\x9f"<>\\^`{|}]|%(?![\da-f]{2})/i.exec(url);
  if (bad) return `the link ${show(url)} holds ${show(bad[0])}`;
  return URL_PARTS.test(url) ? undefined : `the link ${show(url)} is not a URL`;
}

export function clickProblem(click: ClickEvent, release: Release): Problem {
  if (click.action === "custom") return idProblem(click.id);
  if (click.action === "show_dialog") return typeof click.dialog === "string" ? idProblem(click.dialog) : undefined;
  const { action, value } = click;
  if (action === "open_file") return "open_file is for the client alone";
  if (!release.snbtComponents || action === "copy_to_clipboard") return undefined;
  if (action === "open_url") return urlProblem(value);
  if (action === "change_page")
    return isOrdinal(value) ? undefined : `the page ${show(value)} is not a number from 1 up`;
  const bad = /[§\0-\x1f\x7f]/.exec(value);
  return bad ? `the command ${show(value)} holds ${show(bad[0])}` : undefined;
}

export function itemProblem({ id }: ItemHover, release: Release): Problem {
  return release.itemComponents && fullId(id) === "minecraft:air" ? "an item hover cannot show air" : idProblem(id);
}

/** `text` without its quoted strings and with each bracketed part as `_`, or undefined if brackets do not match. */
function outline(text: string): string | undefined {
  const closers: string[] = [];
  let outside = "";
  for (const [piece] of text.matchAll(/"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|[^]/g)) {
    if (piece === "[" || piece === "{") closers.push(piece === "[" ? "]" : "}");
    else if ((piece === "]" || piece === "}") && closers.pop() !== piece) return undefined;
    if (closers.length === 0) outside += /^["'\]}]/.test(piece) ? "_" : piece;
  }
  return closers.length === 0 ? outside : undefined;
}

/** Only the form is checked, not the options of a selector. */
export function selectorProblem(pattern: string, release: Release): Problem {
  const fits = pattern.startsWith("@")
    ? (release.nearestEntitySelector ? /^@[parsen]/ : /^@[parse]/).test(pattern) && outline(pattern) !== undefined
    : /^(?:[\w.+-]{1,16}(?![\w.+-])|["'].)/.test(pattern) || isUuid(pattern);
  return fits ? undefined : `${show(pattern)} is not a selector or a name`;
}

const COORDINATES =
  /^(?:(?:-?\d+|~-?(?:\d+(?:\.\d*)?|\.\d+)?)(?: |$)){3}$|^(?:\^-?(?:\d+(?:\.\d*)?|\.\d+)?(?: |$)){3}$/;

export function nbtProblem({ path, source, target }: NbtComponent, release: Release): Problem {
  if (source === "storage" && !isId(target)) return idProblem(target);
  if (!release.checksNbtPaths) return undefined;
  if (!/^(?!\.)\S*$/.test(outline(path) ?? " ")) return `${show(path)} is not an NBT path`;
  if (source === "block" && !COORDINATES.test(target)) return `${show(target)} is not a block position`;
  return source === "entity" ? selectorProblem(target, release) : undefined;
}

export function profileProblem({ name = "", texture, cape, elytra }: PlayerProfile): Problem {
  if (!isPlayerName(name)) return `${show(name)} is not a player name`;
  return idProblem(texture) ?? idProblem(cape) ?? idProblem(elytra);
}
