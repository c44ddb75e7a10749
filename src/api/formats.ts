import { FormatTable } from "../core/format-table.js";
import { allay } from "../dialects/allay/format.js";
import { discord } from "../dialects/discord/format.js";
import { ampersand, section } from "../dialects/legacy/format.js";
import { minedown } from "../dialects/minedown/format.js";
import { minimessage } from "../dialects/minimessage/format.js";
import { quicktext } from "../dialects/quicktext/format.js";
import { scroll } from "../dialects/scroll/format.js";
import { sponge } from "../dialects/sponge/format.js";
import { svg } from "../layout/picture/format.js";
import { ansi, bedrock, html, json, motd, nbt, plain, snbt } from "../serializers/formats.js";
import type { TextFormat } from "./format-types.js";
import { givenFormats, type FormatOptions } from "./given-formats.js";

export const BUILT_IN = new FormatTable([
  allay,
  minimessage,
  scroll,
  ampersand,
  section,
  sponge,
  minedown,
  quicktext,
  discord,
  json,
  snbt,
  nbt,
  plain,
  html,
  ansi,
  bedrock,
  motd,
  svg,
]);

/** The dialect that Paper servers have built in, and so the one that most plugins are moving to. */
export const USUAL_TARGET = minimessage.name;

/** The built-in formats, and those that the options add. */
export function tableWith({ formats }: FormatOptions<unknown>): FormatTable {
  return formats === undefined ? BUILT_IN : new FormatTable([...BUILT_IN.all(), ...givenFormats(formats)]);
}

/**
 * Whether a name is that of a built-in format that is written as a string, which is any but `nbt`.
 *
 * @example
 * ```ts
 * import { convert, isTextFormat } from "inksac";
 *
 * const to: string = "plain";
 * isTextFormat(to) && convert("&cHi", { from: "ampersand", to }).toUpperCase(); // => "HI"
 * ```
 */
export function isTextFormat(name: unknown): name is TextFormat {
  return BUILT_IN.all().some((format) => format.name === name && format.write && !format.binary);
}
