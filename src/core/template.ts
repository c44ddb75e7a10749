import type { Component } from "../model/component.js";
import { InksacError } from "../model/error.js";
import { read, rethrowExhaustion, startReading, type Reader } from "./call.js";
import { Call, checkObject } from "./context.js";
import { Filler, PLACEHOLDER, writtenSlots, type SlotFinder } from "./filler.js";
import type { AnyFormat } from "./format.js";
import { Mask } from "./mask.js";
import type { Diagnostic, Placeholders, ReadOptions } from "./options.js";

/** A message that was parsed once, to be filled many times. */
export interface Template {
  /** The names of its placeholders, each once. */
  readonly names: readonly string[];
  /** The message with `values` in it. A placeholder without a value stays as it was written. */
  fill<Values extends Placeholders | { readonly [Name in keyof Values]: Placeholders[string] | undefined }>(
    values: Values,
  ): Component;
}

/** The reading half of a format. */
export type Readable = Required<Pick<AnyFormat, "read">> & Omit<AnyFormat, "name" | "write">;

interface Compiled {
  readonly names: () => string[];
  readonly build: (values: Placeholders, call: Call) => Component;
}

export const callFor = (format: Readable, input: unknown, options: ReadOptions): Call =>
  startReading(input, options, format.readsData);

function compileMasked(format: Readable, input: unknown, options: ReadOptions, outer: Call): Compiled {
  let source = input;
  let slotsIn: SlotFinder = writtenSlots;
  let restore = (text: string): string => text;
  if (format.isPlaceholder && typeof input === "string") {
    const mask = new Mask(input);
    source = mask.hide(input, format.placeholder ?? PLACEHOLDER, (span) => format.isPlaceholder!(input, span, options));
    slotsIn = (text) => mask.find(text);
    restore = (text) => mask.restore(text);
  }
  const onDiagnostic = outer.listener;
  const unmasking =
    onDiagnostic && ((found: Diagnostic) => onDiagnostic({ ...found, message: restore(found.message) }));
  const call = new Call({ ...options, onDiagnostic: unmasking }, typeof input === "string" ? input : undefined);
  call.notes = outer.notes;
  const repaints = (call.repaints = new Map());
  let parsed: Component;
  try {
    parsed = format.read(source, { ...options, placeholders: undefined }, call);
  } catch (error) {
    if (!(error instanceof InksacError) || restore(error.reason) === error.reason) throw error;
    throw new InksacError(error.code, restore(error.reason), { source: call.source, span: error.span });
  }
  return {
    names() {
      const filler = new Filler({}, new Call(options), slotsIn, repaints);
      filler.component(parsed);
      return [...filler.names];
    },
    build: (values, filling) => new Filler(values, filling, slotsIn, repaints).component(parsed),
  };
}

function compileFor(format: Readable, input: unknown, options: ReadOptions): Compiled {
  const call = callFor(format, input, options);
  const own = format.compile?.(input as string, call);
  if (!own) return compileMasked(format, input, options, call);
  return {
    names: () => own.names,
    build: (values, filling) => own.build(new Filler(values, filling, writtenSlots), filling),
  };
}

export function compileTemplate(format: Readable, input: unknown, options: ReadOptions): Template {
  try {
    const { names, build } = compileFor(format, input, options);
    return {
      names: names(),
      fill(values: object) {
        checkObject("the values", values);
        const call = new Call(options, typeof input === "string" ? input : undefined);
        return read(() => build({ ...options.placeholders, ...values }, call), input, options, call);
      },
    };
  } catch (error) {
    rethrowExhaustion(error);
  }
}

/** Reads with a format, filling `options.placeholders` for one that does not do so itself. */
export function readFilled(
  format: Readable,
  input: unknown,
  options: ReadOptions,
  call = callFor(format, input, options),
): Component {
  const { placeholders } = options;
  const reader: Reader<ReadOptions, unknown> =
    placeholders === undefined || format.readsPlaceholders
      ? format.read
      : () => compileMasked(format, input, options, call).build(placeholders, call);
  return read(reader, input, options, call);
}
