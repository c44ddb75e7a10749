import { COLORS, isHexColor, rgbOf, type Color } from "../../model/color.js";
import { fullId, isId } from "../../model/ids.js";
import {
  colorStyle,
  DECORATIONS,
  STYLE_FIELDS,
  type Decoration,
  type Mutable,
  type Style,
  type StyleField,
} from "../../model/style.js";
import { COLOR_ALIASES, colorOf, colorOrAlias, flagOf, floatOf, integerOf, type Arguments } from "./arguments.js";
import { gradientPalette, rainbowPalette } from "./palettes.js";
import { byName, styleEffect, type Effect, type Tag } from "./tag.js";

export function colorTag(color: Color): Tag {
  const effect = styleEffect(colorStyle(color));
  return { group: "color", read: () => effect };
}

export const NAMED_COLOR_TAGS: ReadonlyMap<string, Tag> = new Map(
  [...COLORS.map(({ name }) => [name, name] as const), ...COLOR_ALIASES].map(([name, color]) => [
    name,
    colorTag(color),
  ]),
);

const decoration = (field: Decoration): Tag => ({
  group: "decoration",
  read: (args) => styleEffect({ [field]: flagOf(args.string("value"), true) }),
});

function readFont(args: Arguments): Effect | undefined {
  const id =
    args.key("value")?.value ??
    (args.positionals.length > 0
      ? args.positionals
          .slice(0, 2)
          .map(({ value }) => value)
          .join(":")
      : args.tag.args.map(({ key, value }) => `${key}:${value}`).join(" "));
  return isId(id) ? styleEffect({ font: fullId(id) }) : undefined;
}

function readShadow(args: Arguments): Effect | undefined {
  const value = args.string("value");
  if (value === undefined) return { kind: "shade", value: floatOf(args.key("scale")?.value, 0.25) };
  if (/^#[\da-f]{1,8}$/i.test(value) && !isHexColor(value))
    return styleEffect({ shadowColor: parseInt(value.slice(1), 16) });
  const color = colorOrAlias(value);
  return color && styleEffect({ shadowColor: (0xff000000 | rgbOf(color)) >>> 0 });
}

export const CLEARABLE = new Map<string, StyleField>([
  ...(["color", "bold", "italic", "strikethrough", "font", "hover", "click", "insertion"] as const).map(
    (field) => [field, field] as const,
  ),
  ["underline", "underlined"],
]);

function readClear({ positionals, size }: Arguments): Effect {
  const names = positionals.map(({ value }) => value);
  return {
    kind: "clear",
    value: size === 0 || names.includes("all") ? STYLE_FIELDS : names.flatMap((name) => CLEARABLE.get(name) ?? []),
  };
}

function readRawStyle(args: Arguments): Effect {
  const [color, font, insertion] = ["color", "font", "insertion"].map((name) => args.key(name)?.value);
  const style: Mutable<Style> = {};
  if (color && colorOf(color)) style.color = colorOf(color);
  if (font && isId(font)) style.font = fullId(font);
  if (insertion !== undefined) style.insertion = insertion;
  for (const name of DECORATIONS)
    if (/^(?:true|false)$/.test(args.key(name)?.value ?? "")) style[name] = args.key(name)!.value === "true";
  return styleEffect(style);
}

const gradient = (type?: string): Tag => ({
  group: "gradient",
  read(args) {
    const stops = args.positionals.flatMap(({ value }) => colorOf(value) ?? []).map(rgbOf);
    return stops.length > 0
      ? { kind: "paint", value: gradientPalette(stops, type ?? args.key("type")?.value) }
      : undefined;
  },
});

function readRainbow(args: Arguments): Effect {
  const given = (name: string, ...short: string[]): string | undefined =>
    (args.take(name) ?? args.key(...short))?.value;
  const value = rainbowPalette({
    frequency: floatOf(given("frequency", "freq", "f"), 1),
    saturation: floatOf(given("saturation", "sat", "s"), 1),
    offset: floatOf(given("offset", "off", "o"), 0),
    length: integerOf(given("length", "len", "l")) ?? -1,
    value: integerOf(args.key("value", "val", "v")?.value) ?? 1,
    isLab: /^ok(?:lab|hcl)$/.test(args.key("type")?.value ?? ""),
  });
  return { kind: "paint", value };
}

export const STYLE_TAGS = byName({
  "color colour c": {
    group: "color",
    read(args) {
      const color = colorOrAlias(args.characters("value") ?? "white");
      return color && styleEffect(colorStyle(color));
    },
  },
  "bold b": decoration("bold"),
  "italic i em": decoration("italic"),
  "underline underlined u": decoration("underlined"),
  "strikethrough st": decoration("strikethrough"),
  "obfuscated obf matrix": decoration("obfuscated"),
  font: { group: "font", read: readFont },
  "insert insertion": {
    group: "insertion",
    read(args) {
      const insertion = args.characters("value");
      return insertion === undefined ? undefined : styleEffect({ insertion });
    },
  },
  "shadow shadow_color": { group: "shadow", read: readShadow },
  clear: { group: "reset", read: readClear },
  "clear_color uncolor colorless": { group: "reset", read: () => ({ kind: "uncolor" }) },
  rawstyle: { group: "insertion", read: readRawStyle },
  "gradient gr": gradient(),
  "hard_gradient hgr": gradient("hard"),
  "rainbow rb": { group: "rainbow", read: readRainbow },
});
