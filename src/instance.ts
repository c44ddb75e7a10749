import { checkText, rethrowExhaustion, startReading, writeTrusted } from "./core/call.js";
import { write } from "./core/checking-call.js";
import { Call, checkObject, invalidOption } from "./core/context.js";
import { FormatTable } from "./core/format-table.js";
import type { AnyFormat, Format } from "./core/format.js";
import type { BaseOptions } from "./core/options.js";
import { callFor, compileTemplate, readFilled, type Template } from "./core/template.js";
import { covering, type Token } from "./core/tokens.js";
import type {
  AnyOptions,
  ConvertOptions,
  FormatName,
  InputOf,
  OutputOf,
  ReadOptionsOf,
  WriteOptionsOf,
} from "./format-types.js";
import { BUILT_IN } from "./formats.js";
import { checkComponent } from "./model/check.js";
import type { Component } from "./model/component.js";
import { writePlain } from "./serializers/plain.js";

/** A format, and which way it works. */
export interface FormatInfo {
  readonly name: string;
  readonly description: string;
  readonly reads: boolean;
  readonly writes: boolean;
}

/** The functions that take a format by name. Each is described where the package exports it. */
export interface Inksac<Custom = string> {
  readonly parse: <Name extends FormatName>(
    input: InputOf<Name>,
    format: Name,
    options?: ReadOptionsOf<Name>,
  ) => Component;
  readonly serialize: <Name extends FormatName>(
    component: Component,
    format: Name,
    options?: WriteOptionsOf<Name>,
  ) => OutputOf<Name, Custom>;
  readonly convert: <From extends FormatName, To extends FormatName>(
    input: InputOf<From>,
    options: ConvertOptions<From, To>,
  ) => OutputOf<To, Custom>;
  readonly compile: <Name extends FormatName>(
    input: InputOf<Name>,
    format: Name,
    options?: ReadOptionsOf<Name>,
  ) => Template;
  readonly escape: (text: string, format: FormatName, options?: BaseOptions) => string;
  readonly strip: <Name extends FormatName>(
    input: InputOf<Name>,
    format: Name,
    options?: ReadOptionsOf<Name>,
  ) => string;
  readonly tokenize: <Name extends FormatName>(input: string, format: Name, options?: ReadOptionsOf<Name>) => Token[];
  readonly formats: () => FormatInfo[];
}

/** What an instance has of its own. */
export interface InksacOptions<Custom = string> {
  /** Formats to add. One with a built-in name replaces the built-in one. */
  readonly formats?: readonly Format<never, Custom>[];
  /** Options for every call, under those of the call itself. */
  readonly defaults?: AnyOptions;
}

/** A user's format, with what its reader gives checked like any component from outside. */
function guarded(format: AnyFormat): AnyFormat {
  if (typeof format?.name !== "string" || ![format.read, format.write].some((half) => typeof half === "function")) {
    invalidOption("each of formats", format, "a name with a read or a write function");
  }
  const { name, description, readsData, readsPlaceholders } = format;
  const read: AnyFormat["read"] = (input, options, context) => {
    const component = format.read!(input, options, context);
    checkComponent(component, context.limits);
    return component;
  };
  const [write, escape, tokenize] = [
    format.write?.bind(format),
    format.escape?.bind(format),
    format.tokenize?.bind(format),
  ];
  return { name, description, readsData, readsPlaceholders, read: format.read && read, write, escape, tokenize };
}

const NO_OPTIONS = {};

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
  const { formats = [], defaults } = settings;
  if (!Array.isArray(formats)) invalidOption("formats", formats, "a list");
  const table = new FormatTable([...BUILT_IN.all(), ...(formats as AnyFormat[]).map(guarded)]);
  const complete = <Options extends object>(options: Options): Options => {
    checkObject("options", options);
    return defaults ? { ...defaults, ...options } : options;
  };
  const parse = (input: unknown, format: string, options: object = NO_OPTIONS): Component =>
    readFilled(table.get(format, "read"), input, complete(options));

  const instance = {
    parse,
    serialize: (component: Component, format: string, options: object = NO_OPTIONS) =>
      write(table.get(format, "write").write, component, complete(options)),
    convert(input: unknown, given: AnyOptions & { from: string; to: string }) {
      const options = complete(given);
      const [reader, writer] = [table.get(options.from, "read"), table.get(options.to, "write")];
      const call = callFor(reader, input, options);
      return writeTrusted(writer.write, readFilled(reader, input, options, call), options, call);
    },
    compile: (input: unknown, format: string, options: object = NO_OPTIONS) =>
      compileTemplate(table.get(format, "read"), input, complete(options)),
    escape(text: string, format: string, options: BaseOptions = NO_OPTIONS) {
      checkText(text);
      return table.get(format, "escape").escape(text, new Call(complete(options)));
    },
    strip: (input: unknown, format: string, options: object = NO_OPTIONS) =>
      writeTrusted(writePlain, parse(input, format, options), { limits: complete<BaseOptions>(options).limits }),
    tokenize(input: string, format: string, given: object = NO_OPTIONS) {
      const options = complete(given);
      try {
        return covering(
          table.get(format, "tokenize").tokenize(input, options, startReading(input, options)),
          input.length,
        );
      } catch (error) {
        rethrowExhaustion(error);
      }
    },
    formats: () =>
      table.all().map(({ name, description = "", read, write }) => ({
        name,
        description,
        reads: Boolean(read),
        writes: Boolean(write),
      })),
  };
  return instance as Inksac<Custom>;
}
