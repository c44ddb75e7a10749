// The functions of the instance that has the built-in formats and no defaults.
import type { BaseOptions } from "./core/options.js";
import type { Template } from "./core/template.js";
import type { Token } from "./core/tokens.js";
import type { ConvertOptions, FormatName, InputOf, OutputOf, ReadOptionsOf, WriteOptionsOf } from "./format-types.js";
import { createInksac, type FormatInfo } from "./instance.js";
import type { Component } from "./model/component.js";

const standard = createInksac();

/**
 * Reads markup, or the game's JSON, SNBT or NBT, into a component.
 *
 * @example
 * ```ts
 * import { parse } from "inksac";
 *
 * parse("<red>Hi", "minimessage"); // => { type: "text", text: "Hi", style: { color: "red" }, children: [] }
 * ```
 */
export function parse<Name extends FormatName>(
  input: InputOf<Name>,
  format: Name,
  options?: ReadOptionsOf<Name>,
): Component {
  return standard.parse(input, format, options);
}

/**
 * Writes a component: bytes for `nbt`, a string for every other format.
 *
 * @example
 * ```ts
 * import { literal, serialize } from "inksac";
 *
 * serialize(literal("Hi", { color: "#FE5656" }), "json", { version: "1.8.9" }); // => '{"text":"Hi","color":"red"}'
 * ```
 */
export function serialize<Name extends FormatName>(
  component: Component,
  format: Name,
  options?: WriteOptionsOf<Name>,
): OutputOf<Name> {
  return standard.serialize(component, format, options);
}

/**
 * Reads one format and writes another. It takes the options of both.
 *
 * @example
 * ```ts
 * import { convert } from "inksac";
 *
 * convert("[Hi](gold, bold)", { from: "allay", to: "section" }); // => "§6§lHi"
 * ```
 */
export function convert<From extends FormatName, To extends FormatName>(
  input: InputOf<From>,
  options: ConvertOptions<From, To>,
): OutputOf<To> {
  return standard.convert<From, To>(input, options);
}

/**
 * Parses a message once, to fill its `{name}`, `%name%` and `<name>` many times. A value is never read as markup.
 *
 * @example
 * ```ts
 * import { compile, serialize } from "inksac";
 *
 * const offer = compile("&a50% off for %name%", "ampersand");
 * serialize(offer.fill({ name: "<b>Bo" }), "minimessage"); // => "<green>50% off for \\<b>Bo"
 * ```
 */
export function compile<Name extends FormatName>(
  input: InputOf<Name>,
  format: Name,
  options?: ReadOptionsOf<Name>,
): Template {
  return standard.compile(input, format, options);
}

/**
 * Markup that shows `text` as it is. Where the dialect has no escape, the text is made harmless and a loss is reported.
 *
 * @example
 * ```ts
 * import { escape } from "inksac";
 *
 * escape("<red>", "minimessage"); // => "\\<red>"
 * ```
 */
export function escape(text: string, format: FormatName, options?: BaseOptions): string {
  return standard.escape(text, format, options);
}

/**
 * The text of a message without its markup. The result is text: escape it before it goes into other markup.
 *
 * @example
 * ```ts
 * import { strip } from "inksac";
 *
 * strip("&cHi &lyou", "ampersand"); // => "Hi you"
 * ```
 */
export function strip<Name extends FormatName>(
  input: InputOf<Name>,
  format: Name,
  options?: ReadOptionsOf<Name>,
): string {
  return standard.strip(input, format, options);
}

/**
 * Classified tokens that cover the input from end to end, for an editor. Broken input has them too.
 *
 * @example
 * ```ts
 * import { tokenize } from "inksac";
 *
 * tokenize("<b>Hi</i>", "minimessage").map(({ kind }) => kind); // => ["tag", "text", "invalid"]
 * ```
 */
export function tokenize<Name extends FormatName>(input: string, format: Name, options?: ReadOptionsOf<Name>): Token[] {
  return standard.tokenize(input, format, options);
}

/** The built-in formats. */
export function formats(): FormatInfo[] {
  return standard.formats();
}
