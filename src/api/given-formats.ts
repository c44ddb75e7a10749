// The formats that a caller gives.
import { invalidOption, type Context } from "../core/context.js";
import type { AnyFormat, CompiledMessage, Format } from "../core/format.js";
import { checkComponent } from "../model/check.js";
import type { Component } from "../model/component.js";

/** The option of the functions that take formats of your own. */
export interface FormatOptions<Custom = string> {
  /** Formats to add. One with a built-in name replaces the built-in one. */
  readonly formats?: readonly Format<never, Custom>[];
}

function checked(component: Component, { limits }: Context): Component {
  checkComponent(component, limits);
  return component;
}

const withCheckedFill = (compiled: CompiledMessage): CompiledMessage => ({
  names: () => compiled.names(),
  fill: (values, context) => checked(compiled.fill(values, context), context),
});

const OPTIONAL_FUNCTIONS = [
  "read",
  "write",
  "escape",
  "syntax",
  "tokenize",
  "vocabulary",
  "catalogue",
  "colorsIn",
  "isPlaceholder",
  "compile",
  "likelihood",
  "hasDistinctMarkup",
] as const;

/** The format, with what it reads checked like any component from outside. Its functions keep their `this`. */
function guarded(format: AnyFormat): AnyFormat {
  if (typeof format?.name !== "string" || ![format.read, format.write].some((half) => typeof half === "function")) {
    invalidOption("each of formats", format, "a name with a read or a write function");
  }
  for (const member of OPTIONAL_FUNCTIONS) {
    if (format[member] && typeof format[member] !== "function")
      invalidOption(`${member} of the format ${format.name}`, format[member], "a function");
  }
  const { name, description, readsData, binary, readsPlaceholders, takesNotes, runsOn, jarTraces } = format;
  if (jarTraces && !(Array.isArray(jarTraces) && jarTraces.every((trace) => typeof trace === "string")))
    invalidOption(`jarTraces of the format ${name}`, jarTraces, "a list of strings");
  const read = format.read?.bind(format);
  const compile = format.compile?.bind(format);
  return {
    name,
    description,
    readsData,
    binary,
    readsPlaceholders,
    takesNotes,
    runsOn,
    jarTraces,
    read: read && ((input, options, context) => checked(read(input, options, context), context)),
    write: format.write?.bind(format),
    escape: format.escape?.bind(format),
    syntax: (format.syntax ?? format.tokenize)?.bind(format),
    vocabulary: format.vocabulary?.bind(format),
    catalogue: format.catalogue?.bind(format),
    colorsIn: format.colorsIn?.bind(format),
    isPlaceholder: format.isPlaceholder?.bind(format),
    compile: compile && ((source, options, context) => withCheckedFill(compile(source, options, context))),
    likelihood: format.likelihood?.bind(format),
    hasDistinctMarkup: format.hasDistinctMarkup?.bind(format),
  };
}

export function givenFormats(formats: unknown): AnyFormat[] {
  if (!Array.isArray(formats)) invalidOption("formats", formats, "a list");
  return (formats as AnyFormat[]).map(guarded);
}
