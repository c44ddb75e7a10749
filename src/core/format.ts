import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Call, Context } from "./context.js";
import type { Filler } from "./filler.js";
import type { ReadOptions, WriteOptions } from "./options.js";
import type { SyntaxNode } from "./syntax.js";
import type { Token } from "./tokens.js";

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
  /** Set it if `read` uses `options.placeholders` itself. Otherwise they are filled into its result. */
  readonly readsPlaceholders?: boolean;
  /**
   * Set it if `read` says what each part of its input is, whenever `context.notes` is there. `analyze` then reads a
   * message once and knows what its nodes mean, and the format needs no `syntax`.
   */
  readonly takesNotes?: boolean;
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
  /** The same as `syntax`, for a format that has only tokens. */
  tokenize?(input: string, options: Options & ReadOptions, context: Context): Token[];
  /**
   * How likely a string in which this format finds markup is to be meant in it. MiniMessage has 4 and Scroll 1, and
   * with 0 it is no candidate. Default: 1.
   */
  likelihood?(input: string): number;
  /** Set it if a style that a message leaves open reaches text that is appended to it. */
  readonly runsOn?: boolean;
  /**
   * What it reads and writes is bytes.
   * @internal
   */
  readonly binary?: boolean;
  /**
   * The character that starts its codes, if it is legacy text.
   * @internal
   */
  readonly marker?: "&" | "§";
  /**
   * It has other markup, but reads `&c` and `§c` too.
   * @internal
   */
  readonly readsCodes?: boolean;
  /**
   * The names of its tags, if they stand in angle brackets.
   * @internal
   */
  readonly tags?: TagNames;
  /**
   * The dialect whose markup it reads too, with the `mixed` option.
   * @internal
   */
  readonly mixesWith?: AnyFormat;
  /**
   * Whether a string has markup that no other dialect has, even if others read parts of it.
   * @internal
   */
  signature?(input: string): boolean;
  /**
   * Whether text that looks like a placeholder is one, and not the dialect's own markup.
   * @internal
   */
  isPlaceholder?(source: string, span: Span, options: Options & ReadOptions): boolean;
  /**
   * What a placeholder looks like in a template, where the dialect has more forms than others.
   * @internal
   */
  readonly placeholder?: RegExp;
  /**
   * The places in a message at which a placeholder stands for markup. Placeholders are private-use characters here.
   * @internal
   */
  completedLater?(source: string): Span[];
  /**
   * For a dialect whose values take part in reading.
   * @internal
   */
  compile?(source: string, call: Call): { names: string[]; build: (filler: Filler, call: Call) => Component };
}

/** @internal */
export interface TagNames {
  /** Whether an opening or a closing tag has a name that the dialect knows. */
  knows(name: string): boolean;
  /** The names that work with arguments, or without any. */
  names(hasArguments: boolean): Iterable<string>;
}

export type AnyFormat = Format<object, unknown>;
