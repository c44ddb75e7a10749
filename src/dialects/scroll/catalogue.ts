import type { Catalogue } from "../../core/catalogue.js";
import {
  argumentsAfter,
  CLICK_DETAILS,
  described,
  fonts,
  hexColors,
  HOVER_DETAILS,
  keyIds,
} from "../catalogue/entries.js";
import { closerByName, tagEntries, type TagDialect, type TagSummary } from "../catalogue/tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { SCROLL_COLORS } from "./colors.js";
import { SCROLL_TAGS, type ScrollTag } from "./tags.js";

function summaryOf(name: string, { group, closes }: ScrollTag): TagSummary {
  if (group === "shadow") return { name, group, detail: "the shadow's colour as #rrggbb" };
  if (group === "transition") return { name, group, detail: "a colour between two: #rrggbb:#rrggbb:0.5" };
  return { name, group, formatting: group === "decoration" ? closes?.[0] : SCROLL_COLORS.get(name) };
}

function tagArguments(): TagDialect["arguments"] {
  const clicks = { ...CLICK_DETAILS, show_dialog: "opens a dialog", custom: "sends an id and a payload to the server" };
  return {
    hover: argumentsAfter(/<hover:/, described(HOVER_DETAILS), ":"),
    click: argumentsAfter(/<click:/, described(clicks), ":"),
    shadow: argumentsAfter(/<shadow:/, hexColors(), ">"),
    transition: argumentsAfter(/<transition:(?:#\w+:)?/, hexColors(), ":"),
    keybind: argumentsAfter(/<keybind:/, keyIds(), ">"),
    font: argumentsAfter(/<font:(?:minecraft:)?/, fonts(), ">"),
  };
}

export function scrollCatalogue(options: TagReadOptions): Catalogue {
  const tags = Array.from(SCROLL_TAGS, ([name, tag]) => summaryOf(name, tag));
  return { entries: tagEntries({ tags, separator: ":", arguments: tagArguments() }, options), closers: closerByName };
}
