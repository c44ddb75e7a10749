import { readAnalysis, readSyntax, type Analysis } from "../core/analyze.js";
import { escapeWith, write } from "../core/call.js";
import type { FormatTable } from "../core/format-table.js";
import type { BaseOptions } from "../core/options.js";
import type { SyntaxNode } from "../core/syntax.js";
import { callFor, compileTemplate, readFilled, type Template } from "../core/template.js";
import { tokensOf, type Token } from "../core/tokens.js";
import type { Component } from "../model/component.js";
import { writeStripped } from "../serializers/plain.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { withDefaults } from "./defaults.js";
import { detect, type Detection } from "./detect.js";
import { warnOfEscapedTag } from "./escaped-tags.js";
import type {
  AnyOptions,
  ConvertOptions,
  FormatName,
  InputOf,
  OutputOf,
  ReadOptionsOf,
  WriteOptionsOf,
} from "./format-types.js";
import type { FormatOptions } from "./given-formats.js";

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
    options?: ReadOptionsOf<Name> & Pick<ResolvingWriteOptions, "resolve">,
  ) => string;
  readonly tokenize: <Name extends FormatName>(input: string, format: Name, options?: ReadOptionsOf<Name>) => Token[];
  readonly parseSyntax: <Name extends FormatName>(
    input: string,
    format: Name,
    options?: ReadOptionsOf<Name>,
  ) => SyntaxNode;
  readonly analyze: <Name extends FormatName>(input: string, format: Name, options?: ReadOptionsOf<Name>) => Analysis;
  readonly detectFormat: (text: string) => Detection;
  readonly formats: () => FormatInfo[];
}

/** What an instance has of its own. */
export interface InksacOptions<Custom = string> extends FormatOptions<Custom> {
  /** Options for every call, under those of the call itself. An option that a call has as `undefined` keeps its default. */
  readonly defaults?: AnyOptions;
}

const NO_OPTIONS = {};

/** A legacy reader then hides what the client hides. */
const STRIP_DEFAULTS: AnyOptions = { sectionCodes: true };

/** The functions of an instance that has these formats. */
export function instanceOf<Custom>(table: FormatTable, defaults: AnyOptions | undefined): Inksac<Custom> {
  const complete = <Options extends object>(options: Options): Options => withDefaults(options, defaults);
  const parse = (input: unknown, format: string, options: object = NO_OPTIONS): Component =>
    readFilled(table.get(format, "read"), input, complete(options));

  const parseSyntax = (input: string, format: string, options: object = NO_OPTIONS): SyntaxNode =>
    readSyntax(table.get(format, "tokenize"), input, complete(options));

  const instance = {
    parse,
    serialize: (component: Component, format: string, options: object = NO_OPTIONS) =>
      write(table.get(format, "write").write, component, complete(options)),
    convert(input: unknown, given: AnyOptions & { from: string; to: string }) {
      const options = complete(given);
      const [reader, writer] = [table.get(options.from, "read"), table.get(options.to, "write")];
      const call = callFor(reader, input, options);
      const component = readFilled(reader, input, options, call);
      warnOfEscapedTag(component, { source: reader, target: writer, options }, call);
      return write(writer.write, component, options, call);
    },
    compile: (input: unknown, format: string, options: object = NO_OPTIONS) =>
      compileTemplate(table.get(format, "read"), input, complete(options)),
    escape: (text: string, format: string, options: BaseOptions = NO_OPTIONS) =>
      escapeWith(table.get(format, "escape").escape, text, complete(options)),
    strip(input: unknown, format: string, given: object = NO_OPTIONS) {
      const options: AnyOptions = withDefaults(complete(given), STRIP_DEFAULTS);
      return write(writeStripped, parse(input, format, options), options);
    },
    parseSyntax,
    analyze: (input: string, format: string, options: object = NO_OPTIONS) =>
      readAnalysis(table.get(format, "analyze"), input, complete(options)),
    tokenize: (input: string, format: string, options?: object) => tokensOf(parseSyntax(input, format, options)),
    detectFormat: (text: string) => detect(text, table),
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
