import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Call, Context } from "./context.js";
import type { Filler } from "./filler.js";
import type { ReadOptions, WriteOptions } from "./options.js";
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
  /** Input to component. */
  read?(input: Data, options: Options & ReadOptions, context: Context): Component;
  /** Component to output. It reports whatever it cannot hold with `context.lose`. */
  write?(component: Component, options: Options & WriteOptions, context: Context): Data;
  /** Markup that reads back as `text`. */
  escape?(text: string, context: Context): string;
  /** The input's markup, in order. What lies between tokens is text. */
  tokenize?(input: string, options: Options & ReadOptions, context: Context): Token[];
  /**
   * Whether text that looks like a placeholder is one, and not the dialect's own markup.
   * @internal
   */
  isPlaceholder?(source: string, span: Span, options: Options & ReadOptions): boolean;
  /**
   * For a dialect whose values take part in reading.
   * @internal
   */
  compile?(source: string, call: Call): { names: string[]; build: (filler: Filler, call: Call) => Component };
}

export type AnyFormat = Format<object, unknown>;
