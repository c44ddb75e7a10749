// Writes a pack's data again, keeping as much of its spelling as can be kept.
import { QUOTED, type DataNode } from "../../../../grammars/data.js";
import { BOOLEAN_KEYS } from "../../../serializers/game/item-text.js";
import type { Draft } from "../draft.js";
import { convertString } from "./escapes.js";
import { MACRO_KEY, withoutMacros } from "../commands/macros.js";
import { isQuotedAt, jsonNode, keySpanOfEntry, snbtNode, type CompoundNode, type Syntax } from "../syntax.js";

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Data with its source, and with the source as it was parsed, which has no macros. */
export interface Data {
  readonly root: DataNode;
  readonly source: string;
  readonly readable: string;
}

/** For a part of a draft that was read before, and has been edited since. */
export function readAgain(source: string, { isMacro, context: { limits } }: Draft): Data | undefined {
  const readable = isMacro ? withoutMacros(source) : source;
  const root = jsonNode(readable, limits) ?? snbtNode(readable, limits);
  return root && { root, source, readable };
}

class JsonWriter {
  constructor(
    private readonly data: Data,
    /** The syntax whose escapes the strings may have. */
    private readonly syntax: Syntax,
  ) {}

  /** A value, with any macro right after it, which stands for more entries. */
  item(node: DataNode, key = ""): string {
    const macro = /\s*(\$\(\w+\))/y;
    macro.lastIndex = node.end;
    const following = macro.exec(this.data.source)?.[1] ?? "";
    return this.value(node, key) + following;
  }

  private value(node: DataNode, key: string): string {
    if (node.type === "compound") return `{${node.value.map((_, index) => this.entry(node, index)).join(",")}}`;
    if (node.type === "list") return `[${node.value.map((item) => this.item(item)).join(",")}]`;
    if (node.type === "string") return this.word(node.start, node.end);
    if (node.type === "byte" && BOOLEAN_KEYS.includes(key)) return String(node.value !== 0);
    if (Array.isArray(node.value)) return `[${node.value.join(",")}]`;
    const digits = this.data.source.slice(node.start, node.end).replace(/[bslfd]$/i, "");
    return JSON_NUMBER.test(digits) ? digits : String(node.value);
  }

  private entry(owner: CompoundNode, index: number): string {
    const { source, readable } = this.data;
    const [key, value] = owner.value[index]!;
    const { start, end } = keySpanOfEntry(owner, index, readable);
    const isMacroForEntries = key === MACRO_KEY && source[start] === "$";
    return isMacroForEntries ? source.slice(start, value.end) : `${this.word(start, end)}:${this.item(value, key)}`;
  }

  /** A key or a string. A bare word that starts with a letter is a string, whatever a macro adds to it. */
  private word(start: number, end: number): string {
    const { source } = this.data;
    const written = source.slice(start, end);
    if (isQuotedAt(source, start)) return convertString(written, this.syntax);
    const mayBeAnything = written.includes("$(") && !/^[a-z_]/i.test(written);
    return mayBeAnything ? written : `"${written}"`;
  }
}

/** Data as JSON on one line. With the syntax `snbt` it is for a reader of SNBT. A macro stays as it is written. */
export const asJson = (data: Data, syntax: Syntax): string => new JsonWriter(data, syntax).item(data.root);

const STRING_OR_BLANK = new RegExp(`(${QUOTED.source})|\\s+`, "g");

export const withoutBlanks = (data: string): string => data.replace(STRING_OR_BLANK, "$1");
