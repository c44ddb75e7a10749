import type { Component } from "../model/component.js";
import { InksacError } from "../model/error.js";
import { read, rethrowExhaustion, startReading, type Reader } from "./call.js";
import { Call, checkObject, type Repaint } from "./context.js";
import { Filler, PLACEHOLDER, writtenSlots, type SlotFinder } from "./filler.js";
import type { AnyFormat, CompiledMessage } from "./format.js";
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

export const callFor = (format: Readable, input: unknown, options: ReadOptions): Call =>
  startReading(input, options, format.readsData);

/** Reads `source`, which is the input with its placeholders hidden. What is reported speaks of the input. */
function readMasked(
  format: Readable,
  source: unknown,
  mask: Mask | undefined,
  options: ReadOptions,
  outer: Call,
): { parsed: Component; repaints: Map<Component, Repaint> } {
  const { listener } = outer;
  const onDiagnostic = listener && ((found: Diagnostic) => listener(mask?.restoreIn(found) ?? found));
  const call = new Call({ limits: outer.limits, onDiagnostic }, outer.source);
  call.notes = outer.notes;
  call.repaints = new Map();
  try {
    return { parsed: format.read(source, { ...options, placeholders: undefined }, call), repaints: call.repaints };
  } catch (error) {
    if (!(error instanceof InksacError) || !mask?.occursIn(error.reason)) throw error;
    throw new InksacError(error.code, mask.restore(error.reason), { source: outer.source, span: error.span });
  }
}

/** Parses a message with its placeholders hidden from the reader, and later fills them in the component. */
export function compileMasked(
  format: Readable,
  input: unknown,
  options: ReadOptions,
  call: Call,
  placeholders = PLACEHOLDER,
): CompiledMessage {
  const { isPlaceholder } = format;
  let source = input;
  let mask: Mask | undefined;
  if (isPlaceholder && typeof input === "string") {
    mask = new Mask(input);
    source = mask.hide(input, placeholders, (span) => isPlaceholder(input, span, options));
  }
  const slotsIn: SlotFinder = mask ? (text) => mask.find(text) : writtenSlots;
  const { parsed, repaints } = readMasked(format, source, mask, options, call);
  return {
    names() {
      const filler = new Filler({}, new Call(options), slotsIn, repaints);
      filler.component(parsed);
      return [...filler.names];
    },
    fill: (values, filling: Call) => new Filler(values, filling, slotsIn, repaints).component(parsed),
  };
}

function compileMessage(format: Readable, input: unknown, options: ReadOptions, call: Call): CompiledMessage {
  if (format.compile && typeof input === "string") return format.compile(input, options, call);
  return compileMasked(format, input, options, call);
}

export function compileTemplate(format: Readable, input: unknown, options: ReadOptions): Template {
  try {
    const compiled = compileMessage(format, input, options, callFor(format, input, options));
    return {
      names: compiled.names(),
      fill(values: object) {
        checkObject("the values", values);
        const call = new Call(options, typeof input === "string" ? input : undefined);
        return read(() => compiled.fill({ ...options.placeholders, ...values }, call), input, options, call);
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
      : () => compileMessage(format, input, options, call).fill(placeholders, call);
  return read(reader, input, options, call);
}
