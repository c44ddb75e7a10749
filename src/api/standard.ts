// The functions of the instance that has the built-in formats and no defaults.
import type { Analysis } from "../core/analyze.js";
import { checkObject } from "../core/context.js";
import type { BaseOptions } from "../core/options.js";
import type { SyntaxNode } from "../core/syntax.js";
import type { Template } from "../core/template.js";
import type { Token } from "../core/tokens.js";
import type { Component } from "../model/component.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import type { Detection } from "./detect.js";
import type {
  BuiltIn,
  ConvertOptions,
  FormatName,
  InputOf,
  OutputOf,
  ReadOptionsOf,
  WriteOptionsOf,
} from "./format-types.js";
import { tableWith } from "./formats.js";
import { instanceOf, type FormatInfo, type Inksac, type InksacOptions } from "./instance.js";

/**
 * The same functions as the package's own, with more formats or with default options. It changes nothing global.
 *
 * @example
 * ```ts
 * import { createInksac } from "inksac";
 *
 * const chat = createInksac({ defaults: { allowedTags: ["color", "decoration"] } });
 * chat.strip("<red>Hi <click:run_command:/op>", "minimessage"); // => "Hi <click:run_command:/op>"
 * ```
 */
export function createInksac<Custom = string>(settings: InksacOptions<Custom> = {}): Inksac<Custom> {
  checkObject("options", settings);
  return instanceOf(tableWith(settings), settings.defaults);
}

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
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name>,
): Component {
  return standard.parse<Name>(input, format, options);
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
  format: BuiltIn<Name>,
  options?: WriteOptionsOf<Name>,
): OutputOf<Name> {
  return standard.serialize<Name>(component, format, options);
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
  options: ConvertOptions<From, To> & NoInfer<{ readonly from: BuiltIn<From>; readonly to: BuiltIn<To> }>,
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
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name>,
): Template {
  return standard.compile<Name>(input, format, options);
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
export function escape<Name extends FormatName>(text: string, format: BuiltIn<Name>, options?: BaseOptions): string {
  return standard.escape(text, format, options);
}

/**
 * The text that a player sees of a message: no markup and no `§` codes. A translation that `resolve` has no language
 * for shows as its key and its arguments. The result is text: escape it before it goes into other markup.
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
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name> & Pick<ResolvingWriteOptions, "resolve">,
): string {
  return standard.strip<Name>(input, format, options);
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
export function tokenize<Name extends FormatName>(
  input: string,
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name>,
): Token[] {
  return standard.tokenize<Name>(input, format, options);
}

/**
 * The syntax tree of a message. It covers the input from end to end, broken input too, and goes into the markup inside
 * hovers and arguments.
 *
 * @example
 * ```ts
 * import { parseSyntax } from "inksac";
 *
 * const { children } = parseSyntax("[Hi](red)!", "allay");
 * children?.map(({ kind, start, end }) => [kind, start, end]); // => [["isolator", 0, 9], ["text", 9, 10]]
 * ```
 */
export function parseSyntax<Name extends FormatName>(
  input: string,
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name>,
): SyntaxNode {
  return standard.parseSyntax<Name>(input, format, options);
}

/**
 * Reads a message once, and gives its component, its diagnostics, and its syntax tree with what each node means. Bad
 * markup is a diagnostic here, and is not thrown.
 *
 * @example
 * ```ts
 * import { analyze } from "inksac";
 *
 * const [open, text, close] = analyze("<red>Hi</red>", "minimessage").tree.children ?? [];
 * [open?.effect, open?.sets]; // => ["style", { color: "red" }]
 * text?.style; // => { color: "red" }
 * [close?.effect, close?.closes]; // => ["close", [{ start: 0, end: 5 }]]
 * ```
 */
export function analyze<Name extends FormatName>(
  input: string,
  format: BuiltIn<Name>,
  options?: ReadOptionsOf<Name>,
): Analysis {
  return standard.analyze<Name>(input, format, options);
}

/**
 * Guesses the format of a string. With a confidence below 1, the candidates would give different results. An instance
 * from `createInksac` has the same function, for your own formats too.
 *
 * @example
 * ```ts
 * import { detectFormat } from "inksac";
 *
 * detectFormat("&cHi"); // => { format: "ampersand", confidence: 1, candidates: ["ampersand"] }
 * detectFormat("<red>R&D"); // => { format: "minimessage", confidence: 0.5, candidates: ["minimessage", "ampersand"] }
 * ```
 */
export function detectFormat(text: string): Detection {
  return standard.detectFormat(text);
}

/** The built-in formats. */
export function formats(): FormatInfo[] {
  return standard.formats();
}
