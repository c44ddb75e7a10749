import type { Catalogue } from "../../core/catalogue.js";
import { DECORATIONS } from "../../model/style.js";
import {
  argumentsAfter,
  CLICK_DETAILS,
  colors,
  described,
  fonts,
  HOVER_DETAILS,
  keyIds,
  nbtSources,
  selectors,
} from "../catalogue/entries.js";
import { closerByName, tagEntries, type TagDialect, type TagSummary } from "../catalogue/tags.js";
import type { TagGroup, TagReadOptions } from "../tag-options.js";
import { BARE_EFFECTS, TAGS_BY_NAME } from "./tag-table.js";
import { FLAGS } from "./tags/pride.js";

function summaryOf(name: string, group: TagGroup): TagSummary {
  if (name === "!shadow") return { name, group, detail: "no shadow", isBare: true };
  if (name.endsWith("_or")) return { name, group, detail: "a translation with a fallback" };
  const effect = BARE_EFFECTS.get(name);
  const style = effect?.kind === "style" ? effect.value : {};
  if (group === "color") return { name, group, formatting: style.color };
  const decoration = DECORATIONS.find((field) => field in style);
  if (name.startsWith("!")) return { name, group, detail: `not ${decoration}` };
  return { name, group, formatting: decoration };
}

function tagArguments(): TagDialect["arguments"] {
  const flags = [...FLAGS.keys()].map((markup) => ({ markup }));
  return {
    color: argumentsAfter(/<(?:colou?r|c):/i, colors(), ">"),
    hover: argumentsAfter(/<hover:/i, described(HOVER_DETAILS), ":"),
    click: argumentsAfter(/<click:/i, described({ ...CLICK_DETAILS, custom: "sends an id to the server" }), ":"),
    gradient: argumentsAfter(/<gradient:(?:[#\w]+:)*/i, colors()),
    transition: argumentsAfter(/<transition:(?:[#\w]+:)*/i, colors()),
    keybind: argumentsAfter(/<key:/i, keyIds(), ">"),
    font: argumentsAfter(/<font:(?:minecraft:)?/i, fonts(), ">"),
    shadow: argumentsAfter(/<shadow:/i, colors(), ">"),
    pride: argumentsAfter(/<pride:/i, flags, ">"),
    selector: argumentsAfter(/<sel(?:ector)?:/i, selectors(), ">"),
    nbt: argumentsAfter(/<(?:nbt|data):/i, nbtSources(), ":"),
  };
}

export function miniMessageCatalogue(options: TagReadOptions): Catalogue {
  const tags = Array.from(TAGS_BY_NAME, ([name, { group }]) => summaryOf(name, group));
  return { entries: tagEntries({ tags, separator: ":", arguments: tagArguments() }, options), closers: closerByName };
}
