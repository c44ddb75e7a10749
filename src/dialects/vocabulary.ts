// Makes the words of the dialects' vocabularies.
import type { MarkupWord } from "../core/format.js";
import type { MarkupEffect } from "../core/syntax.js";
import { FORMATTING_BY_CODE } from "../model/codes.js";
import type { TagGroup, TagReadOptions } from "./tag-options.js";

const EFFECTS: Partial<Record<TagGroup, MarkupEffect>> = {
  reset: "reset",
  gradient: "paint",
  rainbow: "paint",
  pride: "paint",
  newline: "insert",
  keybind: "insert",
  translatable: "insert",
  selector: "insert",
  score: "insert",
  nbt: "insert",
  sprite: "insert",
  head: "insert",
};

/** The built-in tags that the options allow. `worksAlone` tells whether one is markup without arguments. */
export function tagWords(
  tags: Iterable<readonly [name: string, tag: { readonly group: TagGroup }]>,
  worksAlone: (name: string) => boolean,
  { allowedTags }: TagReadOptions,
): MarkupWord[] {
  return [...tags]
    .filter(([, { group }]) => allowedTags?.includes(group) !== false)
    .map(([name, { group }]) => ({
      name,
      markup: `<${name}>`,
      effect: EFFECTS[group] ?? "style",
      needsArguments: !worksAlone(name),
    }));
}

/** The legacy codes that start with any of the markers. */
export function codeWords(markers: string): MarkupWord[] {
  const codes = [...FORMATTING_BY_CODE].filter(([code]) => code === code.toLowerCase());
  return [...markers].flatMap((marker) =>
    codes.map(([code, name]) => ({ name, markup: marker + code, effect: name === "reset" ? "reset" : "style" })),
  );
}
