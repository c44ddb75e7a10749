// The keys of a directive that add content.
import type { SpongeItem } from "../../../grammars/sponge.js";
import { BARE, textOf, type Component } from "../../model/component.js";
import type { ReadText } from "./keys.js";
import type { Values } from "./values.js";

/** The content items of one directive or compound, by key. */
export type ContentItems = ReadonlyMap<string, SpongeItem>;

export const CONTENT_KEYS: ReadonlySet<string> = new Set([
  "text",
  "keybind",
  "selector",
  "translate",
  "score",
  "scoreName",
  "scoreObjective",
  "with",
  "extra",
]);

/** The one item that says which kind of content it is. */
function mainItem(items: ContentItems, values: Values): SpongeItem {
  const onlyAddsToIt = (key: string): boolean =>
    key === "with" || key === "extra" || (key === "scoreObjective" && items.has("scoreName"));
  const kinds = [...items.keys()].filter((key) => !onlyAddsToIt(key));
  const first = items.values().next().value!;
  if (kinds.length === 0) values.fail(`${first.key} needs content beside it`, first);
  if (kinds.length > 1) values.fail(`${kinds.join(" and ")} cannot stand together`, first);
  return items.get(kinds[0]!)!;
}

function readList(item: SpongeItem | undefined, values: Values, readText: ReadText): Component[] {
  if (!item) return [];
  const list = values.required(item);
  if (list.kind !== "list") values.fail(`${item.key} takes a list`, list);
  return list.values.map((value) => readText(value, values));
}

function readScore(item: SpongeItem, items: ContentItems, values: Values): { name: string; objective: string } {
  const { name, objective } =
    item.key === "score"
      ? values.fields(item, ["name", "objective"])
      : { name: items.get("scoreName"), objective: items.get("scoreObjective") };
  if (!name || !objective) values.fail("a score needs both scoreName and scoreObjective", item);
  return { name: values.string(name), objective: values.string(objective) };
}

export function readContent(items: ContentItems, values: Values, readText: ReadText): Component {
  const item = mainItem(items, values);
  const args = items.get("with");
  if (args && item.key !== "translate") values.fail("with stands only beside translate", args);
  const base = { ...BARE, children: readList(items.get("extra"), values, readText) };
  switch (item.key) {
    case "text":
      return textOf(values.string(item), base.style, base.children);
    case "keybind":
      return { type: "keybind", key: values.string(item), ...base };
    case "selector":
      return { type: "selector", pattern: values.string(item), ...base };
    case "translate":
      return { type: "translatable", key: values.string(item), args: readList(args, values, readText), ...base };
    default:
      return { type: "score", ...readScore(item, items, values), ...base };
  }
}
