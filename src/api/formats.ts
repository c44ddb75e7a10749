import { invalidOption } from "../core/context.js";
import { FormatTable } from "../core/format-table.js";
import type { AnyFormat, Format } from "../core/format.js";
import { allay } from "../dialects/allay/format.js";
import { discord } from "../dialects/discord/format.js";
import { ampersand, section } from "../dialects/legacy/format.js";
import { minedown } from "../dialects/minedown/format.js";
import { minimessage } from "../dialects/minimessage/format.js";
import { quicktext } from "../dialects/quicktext/format.js";
import { scroll } from "../dialects/scroll/format.js";
import { sponge } from "../dialects/sponge/format.js";
import { checkComponent } from "../model/check.js";
import { ansi, bedrock, html, json, motd, nbt, plain, snbt } from "../serializers/formats.js";
import type { TextFormat } from "./format-types.js";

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
]);

/** A user's format, with what its reader gives checked like any component from outside. */
function guarded(format: AnyFormat): AnyFormat {
  if (typeof format?.name !== "string" || ![format.read, format.write].some((half) => typeof half === "function")) {
    invalidOption("each of formats", format, "a name with a read or a write function");
  }
  const { name, description, readsData, readsPlaceholders, takesNotes, runsOn } = format;
  const read: AnyFormat["read"] = (input, options, context) => {
    const component = format.read!(input, options, context);
    checkComponent(component, context.limits);
    return component;
  };
  return {
    name,
    description,
    readsData,
    readsPlaceholders,
    takesNotes,
    runsOn,
    read: format.read && read,
    write: format.write?.bind(format),
    escape: format.escape?.bind(format),
    syntax: (format.syntax ?? format.tokenize)?.bind(format),
    likelihood: format.likelihood?.bind(format),
  };
}

/** The option of the functions that take formats of your own. */
export interface FormatOptions<Custom = string> {
  /** Formats to add. One with a built-in name replaces the built-in one. */
  readonly formats?: readonly Format<never, Custom>[];
}

export function tableWith({ formats }: FormatOptions<unknown>): FormatTable {
  if (formats === undefined) return BUILT_IN;
  if (!Array.isArray(formats)) invalidOption("formats", formats, "a list");
  return new FormatTable([...BUILT_IN.all(), ...(formats as AnyFormat[]).map(guarded)]);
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
