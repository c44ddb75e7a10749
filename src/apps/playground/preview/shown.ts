// What the client would show of a component.
import {
  empty,
  join,
  literal,
  parse,
  resolve,
  toJsonObject,
  walk,
  type Component,
  type ItemHover,
  type WriteOptions,
} from "inksac";
import { run, snbt, type DataNode } from "inksac/grammars";
import { attempt } from "../attempt.js";

/** More than fits a screen, and few enough to draw at each keystroke. */
const MOST_CHARACTERS = 1500;

function standIn(component: Component): string | undefined {
  switch (component.type) {
    case "text":
      return component.text;
    case "translatable":
    case "keybind":
      return component.key;
    case "selector":
      return component.pattern;
    case "score":
      return `[${component.objective}]`;
    case "nbt":
      return `[${component.path}]`;
    default:
      return undefined;
  }
}

/** Only text, sprites and heads are left, translated and with their `§` codes applied. */
export function shown(root: Component): Component {
  const applied =
    attempt(() => parse(toJsonObject(resolve(root), { validate: false }), "json", { sectionCodes: true })).result ??
    empty();
  const runs: Component[] = [];
  let room = MOST_CHARACTERS;
  for (const { component, style } of walk(applied)) {
    const text = standIn(component)?.slice(0, room);
    runs.push(text === undefined ? { ...component, style, children: [] } : literal(text, style));
    room -= text?.length ?? 1;
    if (room <= 0) break;
  }
  return join(runs);
}

/** What reaches the client of a release. */
export const received = (component: Component | undefined, options: WriteOptions): Component =>
  (component && attempt(() => parse(toJsonObject(component, options), "json")).result) ?? empty();

/** An item without a name of its own has that of its kind, which is mostly its id in capitals. */
export const nameOfKind = (id: string): Component =>
  literal(
    id
      .replace(/^.*:/, "")
      .replaceAll("_", " ")
      .replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
  );

const entryOf = (node: DataNode | undefined, key: string): DataNode | undefined =>
  node?.type === "compound" ? node.value.find(([name]) => name === key)?.[1] : undefined;

/** Before 1.20.5 these are strings in the item's tag: JSON, or legacy text before 1.13. */
function oldDisplay(tag: string): { name?: Component; lore: Component[] } {
  const display = entryOf(attempt(() => run(snbt.value, tag)).result, "display");
  const read = (node: DataNode | undefined): Component[] =>
    node?.type === "string" ? [attempt(() => parse(node.value, "json")).result ?? literal(node.value)] : [];
  const lore = entryOf(display, "Lore");
  return { name: read(entryOf(display, "Name"))[0], lore: lore?.type === "list" ? lore.value.flatMap(read) : [] };
}

export function displayOf(item: ItemHover): { name: Component; isRenamed: boolean; lore: Component[] } {
  const json = attempt(() => toJsonObject(literal("", { hover: item }), { validate: false })).result;
  const components =
    (json as { hover_event?: { components?: Record<string, object> } } | undefined)?.hover_event?.components ?? {};
  const read = (key: string): Component[] =>
    [components[key] ?? components[`minecraft:${key}`] ?? []]
      .flat()
      .flatMap((data: object) => attempt(() => parse([data], "json")).result ?? []);
  const old = oldDisplay(item.tag ?? "");
  const own = read("custom_name")[0] ?? old.name;
  return {
    name: own ?? read("item_name")[0] ?? nameOfKind(item.id),
    isRenamed: own !== undefined,
    lore: [...read("lore"), ...old.lore],
  };
}
