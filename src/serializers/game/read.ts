// From JSON or NBT data of any release to a component.
import { colorFrom, hexColor, type Color } from "../../model/color.js";
import { NO_CHILDREN, restyled, textOf, type Component } from "../../model/component.js";
import { InksacError } from "../../model/error.js";
import { DECORATIONS, NO_STYLE, type Mutable, type Style } from "../../model/style.js";
import { unwrapped } from "../nbt/decode.js";
import type { Field } from "./field.js";
import { readClick } from "./read-click.js";
import { readContent } from "./read-content.js";
import { readHover } from "./read-hover.js";
import { idProblem } from "./rules.js";

/** The model cannot clear an inherited colour. This marks such a place until the whole tree is read. */
export const RESET = "reset" as Color;

function readColor(field: Field): Color | undefined {
  const text = field.string();
  if (text === RESET && field.reading.seen) {
    field.forgive("reset is a colour only before 1.16");
    field.reading.seen.reset = true;
    return RESET;
  }
  // A short hex colour is a number, not CSS shorthand: `#f00` is 000F00.
  if (/^#0*[\da-f]{1,6}$/i.test(text)) return hexColor(parseInt(text.slice(1), 16));
  return colorFrom(text) ?? field.ignore(`${field.describe()} is not a colour`);
}

function readShadow(field: Field): number | undefined {
  const { number } = field;
  if (number !== undefined) return number >>> 0;
  const parts = field.mapItems((item) => item.number ?? NaN);
  if (parts?.length !== 4 || parts.some(Number.isNaN))
    return field.ignore("a shadow colour must be one integer or four floats");
  const [r, g, b, a] = parts.map((part) => Math.floor(Math.fround(Math.fround(part) * 255)) & 255);
  return ((a! << 24) | (r! << 16) | (g! << 8) | b!) >>> 0;
}

/** An id, kept even where the game would refuse it. */
export function readId(field: Field): string {
  const id = field.string();
  const problem = idProblem(id);
  if (problem) field.forgive(problem);
  return id;
}

/** An event under its old key. The newest game ignores that key, so strict mode refuses nothing inside it. */
function readOldEvent<Event>(field: Field, read: (field: Field) => Event | undefined): Event | undefined {
  if (!field.reading.strict) return read(field);
  field.warn("game/old-key", "from 1.21.5 the game ignores this key");
  const event = tryReading(field.as({ strict: false }), read);
  if (!(event instanceof InksacError)) return event;
  field.reading.call.warn("game/ignored", `${event.reason}, so the event is left out`, event.span);
  return undefined;
}

/** The event under `key`, or else under the `oldKey` of the releases before 1.21.5. */
function readEvent<Event>(
  owner: Field,
  key: string,
  oldKey: string,
  read: (field: Field, isModern: boolean) => Event | undefined,
): Event | undefined {
  const modern = owner.get(key);
  if (modern) return read(modern, true);
  const old = owner.get(oldKey);
  return old && readOldEvent(old, (field) => read(field, false));
}

function readStyle(field: Field, depth: number): Style {
  let style: Mutable<Style> | undefined;
  function set<Name extends keyof Style>(
    name: Name,
    from: Field | undefined,
    read: (from: Field) => Style[Name],
  ): void {
    const value = from && read(from);
    if (value !== undefined) (style ??= {})[name] = value;
  }
  set("color", field.get("color"), readColor);
  for (const name of DECORATIONS) set(name, field.get(name), (flag) => flag.boolean());
  set("font", field.get("font"), readId);
  set("shadowColor", field.get("shadow_color"), readShadow);
  set("insertion", field.get("insertion"), (text) => text.string());
  set("click", field, (owner) => readEvent(owner, "click_event", "clickEvent", readClick));
  set("hover", field, (owner) =>
    readEvent(owner, "hover_event", "hoverEvent", (event, isModern) => readHover(event, isModern, depth)),
  );
  return style ?? NO_STYLE;
}

/** What a caught error counts as, towards `limits.expansion`. Finding its line takes a pass over the input. */
const CAUGHT_ERROR_COST = 4096;

/** What `read` makes of a field, or why it cannot. */
export function tryReading<Result>(field: Field, read: (field: Field) => Result): Result | InksacError {
  try {
    return read(field);
  } catch (error) {
    if (!(error instanceof InksacError) || error.code !== "game/invalid") throw error;
    field.reading.call.chargeExpansion(CAUGHT_ERROR_COST, error.span);
    return error;
  }
}

/** The component in a field, or why there is none. */
export const tryComponent = (field: Field, depth: number): Component | InksacError =>
  tryReading(field, (given) => readComponent(given, depth));

/** With repairs, a broken element becomes empty text. Removing it could make another the first, whose style all inherit. */
function readList(field: Field, depth: number): Component[] {
  const readItem = field.reading.repairs ? tryComponent : readComponent;
  const read = field.requireItems((item) => readItem(item, depth + 1));
  if (read.length === 0) field.repair("a list of components cannot be empty", "it is ignored");
  if (read.length > 0 && read.every((item) => item instanceof Error)) throw read[0] as InksacError;
  return read.map((item) => {
    if (!(item instanceof Error)) return item;
    field.reading.call.warn("game/repaired", `${item.reason}, so this part is left out`, item.span);
    return textOf("");
  });
}

/** The first element of a list is the parent of the others. */
function readListAsComponent(field: Field, depth: number): Component {
  const list = readList(field, depth);
  const first = list.shift() ?? textOf("");
  field.reading.call.chargeExpansion(first.children.length, field.span);
  return restyled(first, first.style, first.children.concat(list));
}

export function readComponent(field: Field, depth: number): Component {
  field.reading.call.checkDepth(depth, field.span);
  const { node } = field;
  if (node.type === "list") return readListAsComponent(field, depth);
  if (node.type === "null") {
    field.repair("null is not a component", "it shows nothing");
    return textOf("");
  }
  if (node.type !== "compound") return textOf(field.string());
  if (unwrapped(node) !== node) {
    field.repair('{"": …} is how binary NBT wraps an element', "it is unwrapped");
    return readComponent(field.as({}, unwrapped(node)), depth + 1);
  }
  const content = readContent(field, depth + 1);
  const style = readStyle(field, depth + 1);
  const extra = field.get("extra");
  const children = extra ? readList(extra, depth) : NO_CHILDREN;
  field.finish();
  return restyled(content, style, children);
}
