// The tags with arguments that a value gives their meaning: `<arg:0>`, and those that format a value.
import type { TagNode } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import { isMarkupValue } from "../../core/markup.js";
import type { Filling } from "../../core/options.js";
import { listItems, valueOrList } from "../../core/values.js";
import { integerArgument, notA } from "./arguments.js";
import { formatBoolean } from "./formatters/boolean.js";
import { formatChoice, isChoice } from "./formatters/choice.js";
import type { Formatted, FragmentReader } from "./formatters/formatter.js";
import { formatList } from "./formatters/list.js";
import { formatNumber } from "./formatters/number.js";
import { BAD_MARKUP, type Effect } from "./tag.js";

/** The values of one reading. */
export interface TagValues {
  /** By name in lower case. */
  readonly named: ReadonlyMap<string, unknown>;
  /** A translation's arguments. Without them, `<arg:0>` is the value whose name is `0`. */
  readonly args?: readonly unknown[];
  /** Set in a template, where a placeholder without arguments is filled after the reading. */
  readonly filling?: Filling;
}

export const isArgumentTag = (name: string): boolean => name === "arg" || name === "argument";

/** Whether a value makes its tag a formatter. A date does, only so that the warning can say that dates have none. */
export function takesArguments(value: unknown): boolean {
  if (typeof value === "object") return Array.isArray(value) || value instanceof Date;
  return typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
}

/** Shows a value as it is. A markup value gets here only from a tag that is not written as a placeholder. */
export function valueEffect(name: string, given: unknown, call: Call): Effect | string {
  if (isMarkupValue(given)) return "its value is markup, which only a plain placeholder takes";
  const value = valueOrList(name, given, call);
  return typeof value === "string" ? { kind: "text", value } : { kind: "leaf", value };
}

function argumentAt({ named, args }: TagValues, index: number | undefined): unknown {
  if (index === undefined) return undefined;
  return args ? args[index] : named.get(`${index}`);
}

/** With no arguments at all, `arg` is an unknown tag. */
function asksForArgument(name: string, first: string | undefined, values: TagValues): boolean {
  if (!isArgumentTag(name)) return false;
  return (argumentAt(values, 0) ?? argumentAt(values, integerArgument(first ?? ""))) !== undefined;
}

function argumentEffect(text: string | undefined, values: TagValues, call: Call): Effect | string {
  const index = integerArgument(text ?? "");
  const given = argumentAt(values, index);
  return given === undefined ? notA("the number of an argument", text) : valueEffect(`${index}`, given, call);
}

function format(value: unknown, args: readonly string[]): Formatted {
  if (typeof value === "boolean") return formatBoolean(value, args);
  if (typeof value !== "number" && typeof value !== "bigint") return "there are no date patterns; pass a string";
  return isChoice(args[0]!) ? formatChoice(Number(value), args[0]!) : formatNumber(value, args);
}

function formatterEffect(name: string, value: unknown, args: string[], reader: FragmentReader): Effect | string {
  if (Array.isArray(value)) {
    const list = formatList(listItems(name, value, reader.call), args, reader);
    return typeof list === "string" ? list : { kind: "fragment", value: list };
  }
  const formatted = format(value, args);
  if (typeof formatted === "string") return formatted;
  const fragment = reader.fragment(formatted.markup);
  return fragment ? { kind: "fragment", value: fragment } : BAD_MARKUP;
}

/** Whether a value gives a tag its meaning. */
export function isValueTag(name: string, { args }: TagNode, values: TagValues): boolean {
  if (asksForArgument(name, args[0]?.value, values)) return true;
  return args.length > 0 && takesArguments(values.named.get(name));
}

/** The effect of a tag that `isValueTag` agrees to, or why it is invalid. */
export function readValueTag(name: string, args: string[], values: TagValues, reader: FragmentReader): Effect | string {
  if (asksForArgument(name, args[0], values)) return argumentEffect(args[0], values, reader.call);
  const { named, filling } = values;
  return formatterEffect(name, named.get(name), filling ? args.map(filling.reveal) : args, reader);
}
