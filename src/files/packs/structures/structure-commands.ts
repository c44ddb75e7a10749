// Finds the commands in the data of a structure: those of command blocks, and those of clicks on signs and in books.
import type { DataNode } from "../../../../grammars/data.js";
import { DEFAULT_LIMITS } from "../../../model/limits.js";
import type { Span } from "../../../model/source.js";
import { jsonNode, stringAt, valueAt, type StringNode } from "../syntax.js";

/** A value, with the key of its entry. An element of a list has the list's. */
export interface KeyedValue {
  readonly key: string;
  readonly node: DataNode;
  /** It is in data that the game keeps as it is, for the pack's own use. */
  readonly isInCustomData: boolean;
}

function isCustomData(key: string, owner: DataNode): boolean {
  // An entity has an id. The `data` of a spawner's entry, which has none, is the game's own.
  if (key === "data") return valueAt(owner, "id") !== undefined;
  return /^(?:minecraft:)?(?:custom_data|writable_book_content)$/.test(key);
}

/** A value and all that are in it, in the order of the file. */
export function* valuesIn(node: DataNode, key = "", isInCustomData = false): Generator<KeyedValue> {
  yield { key, node, isInCustomData };
  if (node.type === "list") for (const item of node.value) yield* valuesIn(item, key, isInCustomData);
  if (node.type !== "compound") return;
  for (const [name, value] of node.value) yield* valuesIn(value, name, isInCustomData || isCustomData(name, node));
}

export interface StructureCommand {
  readonly text: string;
  /** The string of the structure that it is in. */
  readonly holder: StringNode;
  /** Its place in that string, with its quotes, if the string holds JSON. */
  readonly inJson?: Span;
  /** A click puts it into the chat box, so it may be only the start of a command. */
  readonly isSuggestion?: boolean;
}

/** The command of a click event, in the spelling of any release. */
function commandOfClick({ key, node }: KeyedValue): StructureCommand[] {
  if (key !== "clickEvent" && key !== "click_event") return [];
  const action = stringAt(node, "action");
  const isSuggestion = action === "suggest_command";
  const holder = valueAt(node, "command") ?? valueAt(node, "value");
  if (holder?.type !== "string" || (action !== "run_command" && !isSuggestion)) return [];
  return [{ text: holder.value, holder, isSuggestion }];
}

/** Before 1.21.5, a structure keeps its text as JSON in strings. */
function commandsInJson(holder: StringNode): StructureCommand[] {
  const json = holder.value.includes("_command") ? jsonNode(holder.value, DEFAULT_LIMITS) : undefined;
  const commands = json ? [...valuesIn(json)].flatMap(commandOfClick) : [];
  return commands.map((command) => ({ ...command, holder, inJson: command.holder }));
}

function commandsAt(value: KeyedValue): StructureCommand[] {
  const { key, node, isInCustomData } = value;
  if (key === "Command" && node.type === "string") return [{ text: node.value, holder: node }];
  if (isInCustomData) return [];
  return node.type === "string" ? commandsInJson(node) : commandOfClick(value);
}

/** Every structure that has a command has one of these in its bytes. */
export const COMMAND_WORDS = /Command|(?:run|suggest)_command/;

export function commandsInStructure(root: DataNode): StructureCommand[] {
  const commands: StructureCommand[] = [];
  for (const value of valuesIn(root)) commands.push(...commandsAt(value));
  return commands;
}

/** Why a command cannot be treated as a line of a function, if it cannot. */
export function whyNotALine({ text, isSuggestion }: StructureCommand): string | undefined {
  if (isSuggestion) return "is only suggested by a click";
  if (/[\r\n]/.test(text)) return "has a line break";
  return text.trimEnd().endsWith("\\") ? "ends in a backslash" : undefined;
}
