// How a component is spelled at each place inside a command, release by release.
import type { Call } from "../core/context.js";
import type { WriteOptions } from "../core/options.js";
import { replaceMatches } from "../core/text-buffer.js";
import { releaseFor, type Release } from "../core/versions.js";
import type { Component } from "../model/component.js";
import { writeJson } from "../serializers/json/write.js";
import { writeSection } from "../serializers/legacy.js";
import { quoteSnbt, unicodeEscape } from "../serializers/snbt/quote.js";
import { writeSnbt } from "../serializers/snbt/write.js";

/** `argument` is a command's own argument, as in `tellraw`. The others are inside SNBT; `data` is any other field. */
export type Place = "argument" | "name" | "lore" | "sign" | "data";

export type Spelling = "snbt" | "json" | "quoted json" | "legacy";

export function spellingAt(place: Place, release: Release): Spelling {
  if (release.snbtComponents) return "snbt";
  if (place === "argument") return "json";
  if (place === "name" && !release.flattened) return "legacy";
  if (place === "lore" && !release.jsonLore) return "legacy";
  return "quoted json";
}

/** A command is one line, and SNBT before 1.21.5 has no escape for a line break. */
export function quoteOnOneLine(text: string, release: Release, call: Call): string {
  const flat = release.snbtComponents ? text : text.replace(/[\r\n]/g, " ");
  if (flat !== text) call.lose("text", "a line break becomes a space: SNBT has no escape for it before 1.21.5");
  return quoteSnbt(flat, release, call);
}

/** The white space, other than the space itself, that chat turns into a space. */
const OTHER_SPACES = /[\xa0\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/g;
const ESCAPED_FOR_CHAT = new RegExp(`[§\\x7f]|${OTHER_SPACES.source}| {2}`, "g");

/**
 * Escapes `§` and DEL, which chat does not take, and the white space that it would collapse. In the JSON and SNBT that
 * we write they occur only in strings, so this is safe.
 */
export function escapeForChat(text: string, syntax: "json" | "snbt", call: Call): string {
  const space = syntax === "snbt" ? "\\s" : "\\u0020";
  return replaceMatches(text, ESCAPED_FOR_CHAT, (found) => (found === "  " ? ` ${space}` : unicodeEscape(found)), call);
}

/** Whether chat would refuse or change a character of a command. */
export const isChangedByChat = (command: string): boolean =>
  /[§\0-\x1f\x7f]| {2}/.test(command) || command.search(OTHER_SPACES) >= 0;

export function embed(component: Component, place: Place, { version, validate }: WriteOptions, call: Call): string {
  const release = releaseFor(version, call);
  const options = { version: release.name, validate, onSign: place === "sign" };
  switch (spellingAt(place, release)) {
    case "snbt":
      return escapeForChat(writeSnbt(component, options, call), "snbt", call);
    case "json":
      return escapeForChat(writeJson(component, options, call), "json", call);
    case "quoted json":
      return quoteSnbt(escapeForChat(writeJson(component, options, call), "json", call), release, call);
    case "legacy":
      return quoteOnOneLine(writeSection(component, options, call), release, call);
  }
}
