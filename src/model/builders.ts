import { checkShallow } from "./check.js";
import { isDecoration, type Formatting } from "./codes.js";
import { colorFrom, isNamedColor } from "./color.js";
import {
  BARE,
  restyled,
  textOf,
  type Component,
  type KeybindComponent,
  type NbtComponent,
  type PlayerHeadComponent,
  type PlayerProfile,
  type ScoreComponent,
  type SelectorComponent,
  type SpriteComponent,
  type TextComponent,
  type TranslatableComponent,
  type TranslationArgument,
} from "./component.js";
import { InksacError, show } from "./error.js";
import { nbtNumber } from "./nbt.js";
import { inherit, NO_STYLE, without, type Style } from "./style.js";

const asComponent = (piece: Component | string): Component =>
  checkShallow(typeof piece === "string" ? textOf(piece) : piece);

function toArray<T>(items: Iterable<T>): T[] {
  if (typeof items === "object" && items !== null && Symbol.iterator in items) return [...items];
  throw new InksacError("component/invalid", `expected a list, got ${show(items)}`);
}

/** A checked copy, with hex colours in upper case, an unsigned shadow and no undefined fields. */
function checkedStyle(style: Style): Style {
  checkShallow(textOf("", style));
  const { color, shadowColor } = style;
  return without({ ...style, color: color && colorFrom(color), shadowColor: shadowColor && shadowColor >>> 0 }, []);
}

/**
 * Literal text, never read as markup.
 *
 * @example
 * ```ts
 * import { literal, serialize } from "inksac";
 *
 * serialize(literal("<3", { color: "red" }), "minimessage"); // => "<red>\\<3"
 * ```
 */
export function literal(text: string, style: Style = NO_STYLE): TextComponent {
  return checkShallow(textOf(text, checkedStyle(style)));
}

/** Literal text, or the empty component for `null` and `undefined`. */
export function literalOrEmpty(text: string | null | undefined): TextComponent {
  return literal(text ?? "");
}

/** A component that shows nothing. */
export function empty(): TextComponent {
  return textOf("");
}

/** Text that the client translates. `fallback` is the template for a client that lacks the key. */
export function translatable(
  key: string,
  args: readonly (TranslationArgument | string | number | boolean)[] = [],
  fallback?: string,
): TranslatableComponent {
  const typed = toArray(args).map((arg): TranslationArgument => {
    if (typeof arg === "boolean") return { type: "boolean", value: arg };
    if (typeof arg === "number") return nbtNumber(arg);
    return typeof arg === "string" ? textOf(arg) : arg;
  });
  return checkShallow({ type: "translatable", key, args: typed, ...(fallback !== undefined && { fallback }), ...BARE });
}

/** The key bound to an action, such as `key.jump`. */
export function keybind(key: string): KeybindComponent {
  return checkShallow({ type: "keybind", key, ...BARE });
}

/** A holder's score in an objective. */
export function score(name: string, objective: string): ScoreComponent {
  return checkShallow({ type: "score", name, objective, ...BARE });
}

/** The names of the entities that a selector matches. */
export function selector(pattern: string, separator?: Component | string): SelectorComponent {
  return checkShallow({
    type: "selector",
    pattern,
    ...(separator !== undefined && { separator: asComponent(separator) }),
    ...BARE,
  });
}

/** The value at `path` in a block (at the coordinates `target`), an entity (a selector) or a storage (an id). */
export function nbt(
  path: string,
  source: NbtComponent["source"],
  target: string,
  options?: Pick<NbtComponent, "interpret" | "plain" | "separator">,
): NbtComponent {
  return checkShallow({ ...options, type: "nbt", path, source, target, ...BARE });
}

/** A picture from a texture atlas. */
export function sprite(id: string, options?: Pick<SpriteComponent, "atlas" | "fallback">): SpriteComponent {
  return checkShallow({ ...options, type: "sprite", sprite: id, ...BARE });
}

/** The face of a player, given by name or by profile. */
export function playerHead(
  player: string | PlayerProfile,
  options?: Partial<Pick<PlayerHeadComponent, "hat" | "fallback">>,
): PlayerHeadComponent {
  const profile = typeof player === "string" ? { name: player } : player;
  return checkShallow({ ...options, type: "playerHead", profile, hat: options?.hat ?? true, ...BARE });
}

/** A copy with more children, which inherit its style. */
export function append(component: Component, ...children: (Component | string)[]): Component {
  return restyled(component, checkShallow(component).style, component.children.concat(children.map(asComponent)));
}

/** Pieces in a row, none inheriting from another, with an optional separator between them. */
export function join(pieces: Iterable<Component | string>, separator?: Component | string): Component {
  const between = separator === undefined ? [] : [asComponent(separator)];
  const children = toArray(pieces).flatMap((piece, index) => [...(index > 0 ? between : []), asComponent(piece)]);
  return textOf("", NO_STYLE, children);
}

/** A copy whose style is replaced. */
export function setStyle(component: Component, style: Style): Component {
  return restyled(checkShallow(component), checkedStyle(style), component.children);
}

/** A copy with the fields of `style` set, and its other fields as they were. */
export function withStyle(component: Component, style: Style): Component {
  return setStyle(component, mergeStyles(style, checkShallow(component).style));
}

/** `style`, with only the fields that it leaves unset filled from `fallback`. */
export function mergeStyles(style: Style, fallback: Style): Style {
  return inherit(checkedStyle(style), checkedStyle(fallback));
}

/** A copy with named colours and decorations applied in order. `reset` clears the whole style. */
export function applyFormatting(component: Component, ...formattings: Formatting[]): Component {
  let { style } = checkShallow(component);
  for (const name of formattings) {
    if (name === "reset") style = NO_STYLE;
    else if (isNamedColor(name)) style = { ...style, color: name };
    else if (isDecoration(name)) style = { ...style, [name]: true };
    else throw new InksacError("component/invalid", `${show(name)} is not a colour, a decoration or reset`);
  }
  return setStyle(component, style);
}
