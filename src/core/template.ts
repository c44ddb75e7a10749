import type { Component } from "../model/component.js";
import { InksacError } from "../model/error.js";
import { read, rethrowExhaustion, startReading, type Reader } from "./call.js";
import { Call, checkObject, type Repaint } from "./context.js";
import type { MarkupReplacement } from "./expansion.js";
import { Filler, nameOfSlot, PLACEHOLDER, writtenSlots, type SlotFinder } from "./filler.js";
import type { AnyFormat, CompiledMessage } from "./format.js";
import { compileWithMarkup, replacementsOf, type MarkupLookup } from "./markup-template.js";
import { Mask } from "./mask.js";
import type { Diagnostic, Filling, Placeholders, ReadOptions } from "./options.js";
import type { placeholderValue } from "./values.js";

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
    const parsed = format.read(source, options, call);
    outer.handMade ||= call.handMade;
    return { parsed, repaints: call.repaints };
  } catch (error) {
    if (!(error instanceof InksacError) || !mask?.occursIn(error.reason)) throw error;
    throw new InksacError(error.code, mask.restore(error.reason), { source: outer.source, span: error.span });
  }
}

/** What differs between the dialects whose placeholders are masked. */
export interface Masking {
  /** The spellings of a placeholder. */
  readonly pattern: RegExp;
  readonly checkValue?: typeof placeholderValue;
  /** Values that the reader itself puts in. */
  readonly readerValues?: Placeholders;
}

/** Hides the placeholders of an input. Undefined for data, and for a format whose reader leaves them alone. */
function maskInput(
  { isPlaceholder }: Readable,
  input: unknown,
  options: ReadOptions,
  { pattern, readerValues }: Masking,
): { source: string; mask: Mask; filling?: Filling } | undefined {
  if (!isPlaceholder || typeof input !== "string") return undefined;
  const mask = new Mask(input);
  const hide = (text: string): string => mask.hide(text, pattern, (span) => isPlaceholder(text, span, options));
  if (!readerValues) return { source: hide(input), mask };
  // Their text is in the component when that is filled, and must not be taken for a placeholder.
  mask.avoidAll(readerValues);
  return { source: hide(input), mask, filling: { values: readerValues, hide, reveal: (text) => mask.restore(text) } };
}

/** Parses a message with its placeholders hidden from the reader, and later fills them in the component. */
export function maskAndParse(
  format: Readable,
  input: unknown,
  options: ReadOptions,
  call: Call,
  masking: Masking,
): CompiledMessage {
  const masked = maskInput(format, input, options, masking);
  const mask = masked?.mask;
  let readOptions: ReadOptions = { ...options, placeholders: undefined };
  if (masked?.filling) readOptions = { ...readOptions, filling: masked.filling };
  const slotsIn: SlotFinder = mask ? (text) => mask.find(text) : writtenSlots;
  const { parsed, repaints } = readMasked(format, masked?.source ?? input, mask, readOptions, call);
  return {
    names() {
      const filler = new Filler({}, new Call(options), slotsIn, repaints);
      filler.component(parsed);
      return [...new Set(Array.from(filler.unfilled, nameOfSlot))];
    },
    fill: (values, fillCall: Call) =>
      new Filler(values, fillCall, slotsIn, repaints, masking.checkValue).component(parsed),
  };
}

/** The template of a format that leaves its placeholders to us. */
export function compileMasked(
  format: Readable,
  input: unknown,
  options: ReadOptions,
  call: Call,
  pattern = PLACEHOLDER,
): CompiledMessage {
  const compile = (source: unknown, reading: Call): CompiledMessage =>
    maskAndParse(format, source, options, reading, { pattern });
  // Data has no markup, so `placeholderValue` refuses a markup value there.
  if (format.readsData || typeof input !== "string") return compile(input, call);
  const findReplacements = (text: string, lookUp: MarkupLookup): Iterable<MarkupReplacement> =>
    replacementsOf(text, pattern, lookUp, (span) => format.isPlaceholder?.(text, span, options) ?? true);
  return compileWithMarkup({ findReplacements, compile }, input, options.placeholders, call);
}

function compileMessage(format: Readable, input: unknown, options: ReadOptions, call: Call): CompiledMessage {
  if (format.compile && typeof input === "string") return format.compile(input, options, call);
  return compileMasked(format, input, options, call);
}

const keyOf = ({ code, span }: Diagnostic): string => `${code} ${span?.start} ${span?.end}`;

/** A fill may read the message again. Its listener leaves out what `compiling` reports, from now on, of the same place. */
function listenerForFills(compiling: Call): Call["listener"] {
  const { listener } = compiling;
  if (!listener) return undefined;
  const reported = new Set<string>();
  compiling.listener = (found) => {
    if (found.span) reported.add(keyOf(found));
    listener(found);
  };
  return (found) => {
    if (!reported.has(keyOf(found))) listener(found);
  };
}

export function compileTemplate(format: Readable, input: unknown, options: ReadOptions): Template {
  try {
    const compiling = callFor(format, input, options);
    const fillListener = listenerForFills(compiling);
    const compiled = compileMessage(format, input, options, compiling);
    return {
      names: compiled.names(),
      fill(values: object) {
        checkObject("the values", values);
        const call = new Call(options, typeof input === "string" ? input : undefined);
        call.listener = fillListener;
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
