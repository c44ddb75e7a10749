// How a component is spelled at each place inside a command, release by release.
import type { Call } from "../core/context.js";
import type { WriteOptions } from "../core/options.js";
import { releaseFor, type Release } from "../core/versions.js";
import type { Component } from "../model/component.js";
import { writeJson } from "../serializers/json/write.js";
import { writeSection } from "../serializers/legacy.js";
import { quoteSnbt } from "../serializers/snbt/quote.js";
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
  return quoteSnbt(flat, release);
}

/** Escapes `§` and DEL, which chat does not take. In JSON and SNBT they occur only in strings, so this is safe. */
export const typable = (text: string): string => text.replaceAll("§", "\\u00a7").replaceAll("\x7f", "\\u007f");

export function embed(component: Component, place: Place, { version, validate }: WriteOptions, call: Call): string {
  const release = releaseFor(version, call);
  const options = { version: release.name, validate, onSign: place === "sign" };
  switch (spellingAt(place, release)) {
    case "snbt":
      return typable(writeSnbt(component, options, call));
    case "json":
      return typable(writeJson(component, options, call));
    case "quoted json":
      return quoteSnbt(typable(writeJson(component, options, call)), release);
    case "legacy":
      return quoteOnOneLine(writeSection(component, options, call), release, call);
  }
}
