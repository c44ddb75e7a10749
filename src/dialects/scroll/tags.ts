import { channelsOf, colorFrom, hexColor, isHexColor, rgbOf, type Color } from "../../model/color.js";
import { BARE, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, isSimpleClickAction, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { isUuid, isWebUrl } from "../../model/ids.js";
import { colorStyle, NO_STYLE, STYLE_FIELDS, type Decoration, type Style, type StyleField } from "../../model/style.js";
import type { TagGroup } from "../tag-options.js";
import { CLEARED_BY_COLOR, SCROLL_COLORS } from "./colors.js";

/** What a tag is given besides its arguments. */
export interface TagReader {
  fail(reason: string): never;
  warn(reason: string): void;
  /** Reads the arguments from `index` on as one message. */
  markup(index: number): Component;
}

export interface ScrollTag {
  readonly group: TagGroup;
  /** What its closing form unsets. Without it, the closing form is text. */
  readonly closes?: readonly StyleField[];
  /** What it unsets before it sets anything. */
  readonly clears?: readonly StyleField[];
  read(args: readonly string[], reader: TagReader): Style | Component;
}

function checked(
  text: string | undefined,
  what: string,
  reader: TagReader,
  fits: (text: string) => boolean = Boolean,
): string {
  if (text === undefined) reader.fail(`it needs ${what}`);
  return fits(text) ? text : reader.fail(`${show(text)} is not ${what}`);
}

/** The arguments from `index` on, as the one text that they were cut from. */
const rest = (args: readonly string[], index: number): string | undefined =>
  index < args.length ? args.slice(index).join(":") : undefined;
const anything = (): boolean => true;
const rgb = (text: string | undefined, reader: TagReader): number =>
  rgbOf(checked(text, "a colour as #rrggbb", reader, isHexColor) as Color);

function readClick(args: readonly string[], reader: TagReader): ClickEvent | undefined {
  const action = checked(args[0], "an action", reader, anything);
  const value = (from: number): string => checked(rest(args, from), "a value", reader, anything);
  if (action === "open_url")
    return { action, value: checked(rest(args, 1), "an http or https link", reader, isWebUrl) };
  if (action === "change_page") return { action, value: `${+checked(args[1], "a page from 1 up", reader, isOrdinal)}` };
  if (action === "show_dialog") return { action, dialog: value(1) };
  if (action === "custom")
    return { action, id: checked(args[1], "an id", reader), payload: { type: "string", value: value(2) } };
  if (isSimpleClickAction(action)) return { action, value: value(1) };
  reader.warn(`${show(action)} is not a click action`);
  return undefined;
}

function readHover(args: readonly string[], reader: TagReader): HoverEvent {
  const [action, id] = args;
  if (action === "show_item") {
    return {
      action,
      id: checked(id, "an id", reader),
      count: +checked(args[2] ?? "1", "a count from 1 up", reader, isOrdinal),
    };
  }
  if (action === "show_entity") {
    const entity = {
      action,
      id: checked(id, "a type", reader),
      uuid: checked(args[2], "a UUID", reader, isUuid).toLowerCase(),
    } as const;
    return args.length > 3 ? { ...entity, name: reader.markup(3) } : entity;
  }
  const textIndex = action === "show_text" ? 1 : 0;
  if (args.length <= textIndex) reader.fail("it needs text");
  return { action: "show_text", text: reader.markup(textIndex) };
}

function colorTag(color: Color): ScrollTag {
  const style = colorStyle(color);
  return {
    group: "color",
    closes: CLEARED_BY_COLOR,
    clears: CLEARED_BY_COLOR,
    read: (args, reader) => (args.length > 0 ? reader.fail("it takes no arguments") : style),
  };
}

function decorationTag(field: Decoration): ScrollTag {
  const style = Object.freeze({ [field]: true });
  return { group: "decoration", closes: [field], read: () => style };
}

const BY_ALIASES: Record<string, ScrollTag> = {
  "bold b": decorationTag("bold"),
  "italic italics i": decorationTag("italic"),
  "underline underlined u": decorationTag("underlined"),
  "strikethrough strike s": decorationTag("strikethrough"),
  "obfuscated obf o": decorationTag("obfuscated"),
  "reset r": { group: "reset", clears: STYLE_FIELDS, read: () => NO_STYLE },
  font: {
    group: "font",
    closes: ["font"],
    read: (args, reader) => ({ font: checked(rest(args, 0), "an id", reader) }),
  },
  shadow: {
    group: "shadow",
    closes: ["shadowColor"],
    read([color, opacity = "255"], reader) {
      const alpha = +checked(opacity, "an alpha from 0 to 255", reader, (text) => /^\d+$/.test(text) && +text <= 255);
      return { shadowColor: ((alpha << 24) | rgb(color, reader)) >>> 0 };
    },
  },
  transition: {
    group: "transition",
    closes: ["color"],
    read([first, second, share], reader) {
      const [from, to] = [channelsOf(rgb(first, reader)), channelsOf(rgb(second, reader))];
      const step = +checked(
        share,
        "a step from 0 to 1",
        reader,
        (text) => /^(?:\d+(?:\.\d*)?|\.\d+)$/.test(text) && +text <= 1,
      );
      return {
        color: hexColor(
          from.reduce((mixed, level, i) => (mixed << 8) | Math.floor(level + (to[i]! - level) * step), 0),
        ),
      };
    },
  },
  keybind: {
    group: "keybind",
    read: ([key], reader) => ({ type: "keybind", key: checked(key, "a key", reader), ...BARE }),
  },
  translate: {
    group: "translatable",
    read: ([key], reader) => ({ type: "translatable", key: checked(key, "a key", reader), args: [], ...BARE }),
  },
  click: {
    group: "click",
    closes: ["click"],
    read(args, reader) {
      const click = readClick(args, reader);
      return click ? { click } : NO_STYLE;
    },
  },
  hover: { group: "hover", closes: ["hover"], read: (args, reader) => ({ hover: readHover(args, reader) }) },
};

export const SCROLL_TAGS: ReadonlyMap<string, ScrollTag> = new Map([
  ...Array.from(SCROLL_COLORS, ([name, color]) => [name, colorTag(color)] as const),
  ...Object.entries(BY_ALIASES).flatMap(([aliases, tag]) => aliases.split(" ").map((name) => [name, tag] as const)),
]);

export const scrollTagNamed = (name: string): ScrollTag | undefined =>
  name.startsWith("#") && isHexColor(name) ? colorTag(colorFrom(name)!) : SCROLL_TAGS.get(name);

/** Whether a tag is markup without arguments. */
export function worksAlone(name: string): boolean {
  const tag = scrollTagNamed(name);
  return tag !== undefined && (tag.clears !== undefined || tag.group === "decoration");
}
