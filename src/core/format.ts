import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Catalogue } from "./catalogue.js";
import type { Context } from "./context.js";
import type { Placeholders, ReadOptions, WriteOptions } from "./options.js";
import type { AnalyzedNode, MarkupEffect, SyntaxNode } from "./syntax.js";
import type { Token } from "./tokens.js";
import type { WrittenColor } from "./written-color.js";

/** A tag or a code that a dialect has. */
export interface MarkupWord {
  /** A tag's name in lower case, or what a code stands for. */
  readonly name: string;
  /** How it is written without arguments, such as `<red>` or `&c`. */
  readonly markup: string;
  readonly effect: MarkupEffect;
  /** Set it if it is no markup without arguments, as `<color>` is not. A plugin may then use it as a placeholder. */
  readonly needsArguments?: boolean;
}

/** A message that a format has parsed, to be filled many times. */
export interface CompiledMessage {
  /** The names of its placeholders, each once. */
  names(): string[];
  fill(values: Placeholders, context: Context): Component;
}

/**
 * A name with a reader, a writer or both. `Options` are its own options; `Data` is what it reads and writes.
 *
 * @example
 * ```ts
 * import { createInksac, literal, type Format } from "inksac";
 *
 * const shout: Format = { name: "shout", read: (text) => literal(text, { bold: true }) };
 * createInksac({ formats: [shout] }).convert("Hi", { from: "shout", to: "section" }); // => "§lHi"
 * ```
 */
export interface Format<Options = object, Data = string> {
  readonly name: string;
  /** One line for a list of formats. */
  readonly description?: string;
  /** Set it if `read` takes input other than a string. */
  readonly readsData?: boolean;
  /** Set it if what it reads and writes is bytes. It is then never detected in text, nor used for a config. */
  readonly binary?: boolean;
  /**
   * Set it if `read` uses `options.placeholders` itself. Otherwise they are filled into its result.
   * Give `compile` too, or templates fill only `{name}`, `%name%` and `<name>`.
   */
  readonly readsPlaceholders?: boolean;
  /**
   * Set it if `read` says what each part of its input is, whenever `context.notes` is there. `analyze` then reads a
   * message once and knows what its nodes mean, and the format needs no `syntax`.
   */
  readonly takesNotes?: boolean;
  /** Set it if a style that a message leaves open reaches text that is appended to it. */
  readonly runsOn?: boolean;
  /** Input to component. */
  read?(input: Data, options: Options & ReadOptions, context: Context): Component;
  /** Component to output. It reports whatever it cannot hold with `context.lose`. */
  write?(component: Component, options: Options & WriteOptions, context: Context): Data;
  /** Markup that reads back as `text`. */
  escape?(text: string, context: Context): string;
  /**
   * The input's markup, for `parseSyntax`, `tokenize`, detection and migration. A node that lies inside another
   * becomes its child, and what no node covers is text.
   */
  syntax?(input: string, options: Options & ReadOptions, context: Context): readonly SyntaxNode[];
  /** Another name for `syntax`, for a format that has only tokens. */
  tokenize?(input: string, options: Options & ReadOptions, context: Context): Token[];
  /** Its tags and codes. `check` suggests them for a misspelt one, and `migrate` tells a plugin's own tags from them. */
  vocabulary?(options: Options & ReadOptions): readonly MarkupWord[];
  /** What an editor offers while its markup is typed. Default: the words of `vocabulary`. */
  catalogue?(options: Options & ReadOptions): Catalogue;
  /**
   * The colours that are written in one node of its tree, for an editor's swatches. It is asked for every node, so a
   * colour that a child gives is left out. An editor lists a format with this and `write` among its dialects.
   */
  colorsIn?(node: AnalyzedNode, input: string): readonly WrittenColor[];
  /**
   * Whether a span that looks like a placeholder, or like a plugin's own tag, is one and not this format's markup.
   * Templates and migrations hide such a span from `read`, so that it stays in one piece.
   */
  isPlaceholder?(source: string, span: Span, options: Options & ReadOptions): boolean;
  /** Parses a template, for a format that has placeholders of its own form. */
  compile?(source: string, options: Options & ReadOptions, context: Context): CompiledMessage;
  /**
   * How likely a string in which this format finds markup is to be meant in it. MiniMessage has 4 and Scroll 1, and
   * with 0 it is no candidate. Default: 1.
   */
  likelihood?(input: string): number;
  /** Whether a string has markup that no other dialect has. A migration from another dialect leaves such a string. */
  hasDistinctMarkup?(input: string): boolean;
  /**
   * Names of which a plugin's jar holds at least one, in any case, if the plugin can read this format: those of the
   * Java libraries and methods that read it. Without them a migration to this format does not look at jars.
   */
  readonly jarTraces?: readonly string[];
}

export type AnyFormat = Format<object, unknown>;
