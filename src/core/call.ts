// The checks around every reader and writer.
import { linkAddresses } from "../model/autolink.js";
import { restyled, type Component } from "../model/component.js";
import { InksacError, show } from "../model/error.js";
import { runsOf } from "../model/runs.js";
import { Call, checkObject } from "./context.js";
import { nameOfSlot, PLACEHOLDER_OR_ARGUMENT, writtenSlots } from "./filler.js";
import type { BaseOptions, Placeholders, ReadOptions, WriteOptions } from "./options.js";

export type Reader<Options, Input = string> = (input: Input, options: Options, call: Call) => Component;
export type Writer<Options, Output = string> = (component: Component, options: Options, call: Call) => Output;

export function checkText(input: unknown): asserts input is string {
  if (typeof input !== "string") throw new InksacError("input/invalid", `expected a string, got ${show(input)}`);
}

export function checkInputSize(bytes: number, call: Call): void {
  if (bytes > call.limits.input)
    call.fail("limit/input", `the input is larger than limits.input (${call.limits.input} bytes)`);
}

/** The call for reading `input`, once the input is known to be fit. */
export function startReading(input: unknown, options: ReadOptions, readsData = false): Call {
  if (!readsData) checkText(input);
  const text = typeof input === "string" ? input : undefined;
  const call = new Call(options, text);
  if (text && text.length * 3 > call.limits.input) {
    checkInputSize(text.length > call.limits.input ? text.length : new TextEncoder().encode(text).length, call);
  }
  if (options.placeholders !== undefined) checkObject("placeholders", options.placeholders);
  return call;
}

/** Raised limits can let the engine's own be reached first. That too is a refusal of ours. */
export function rethrowExhaustion(error: unknown): never {
  const message = error instanceof Error && /^(?:Range|Internal)Error/.test(error.name) ? error.message : "";
  const limit = /call stack|recursion/.test(message) ? "depth" : /string length/.test(message) && "output";
  throw limit ? new InksacError(`limit/${limit}` as const, `past the engine's own ${limit} limit: ${message}`) : error;
}

/** MiniMessage and Sponge fill only their own placeholders, and MiniMessage none in a click. */
function warnOfUnfilledClicks(component: Component, values: Placeholders, call: Call): void {
  for (const click of new Set(runsOf(component).map(({ style }) => style.click))) {
    for (const { original } of click && "value" in click ? writtenSlots(click.value, PLACEHOLDER_OR_ARGUMENT) : []) {
      if (Object.hasOwn(values, nameOfSlot(original)))
        call.warn(
          "template/unfilled",
          `${original} is not filled in a click; compile makes a template that fills it`,
          undefined,
          { value: original },
        );
    }
  }
}

export function read<Options extends ReadOptions, Input>(
  reader: Reader<Options, Input>,
  input: Input,
  options: Options,
  call = startReading(input, options),
): Component {
  try {
    const component = reader(input, options, call);
    if (options.placeholders && call.listener) warnOfUnfilledClicks(component, options.placeholders, call);
    return options.autolink ? linkAddresses(component) : component;
  } catch (error) {
    rethrowExhaustion(error);
  }
}

/** The call for writing a caller's component, once that is known to be one. */
function startWriting(component: Component, options: WriteOptions): Call {
  const call = new Call(options);
  call.validateComponent(component);
  return call;
}

/** `call` is given where writing goes on from a reading. */
export function write<Options extends WriteOptions, Output>(
  writer: Writer<Options, Output>,
  component: Component,
  options: Options,
  call = startWriting(component, options),
): Output {
  const upright = options.item && component.style.italic === undefined;
  const root = upright ? restyled(component, { ...component.style, italic: false }, component.children) : component;
  try {
    return writer(root, options, call);
  } catch (error) {
    rethrowExhaustion(error);
  }
}

export function escapeWith(escape: (text: string, call: Call) => string, text: string, options: BaseOptions): string {
  checkText(text);
  return escape(text, new Call(options));
}
