// Reads one text that the walker has found.
import type { DataNode } from "../../../grammars/data.js";
import type { DraftValue } from "../../files/packs/draft.js";
import { isQuotedAt, jsonNode } from "../../files/packs/syntax.js";
import { readParsedMessage } from "../data/read-data-message.js";
import type { MessageReading } from "../message.js";

/** These keys need a list. A macro without quotes is parsed as a string, so there it is put into a list. */
const LIST_KEYS: readonly string[] = ["extra", "with"];

/** A command's text counts as JSON too if it is written as such. */
export function isJsonText({ node, draft }: DraftValue): boolean {
  if (draft.syntax === "json") return true;
  return jsonNode(draft.readable.slice(node.start, node.end), draft.context.limits) !== undefined;
}

/** A text's data with offsets from its own start, and with each bare macro as the text that it is written as. */
function dataToShow({ node: root, draft }: DraftValue): DataNode {
  const isBareMacro = (node: DataNode): boolean =>
    node.type === "string" && !isQuotedAt(draft.source, node.start) && draft.hasMacro(node);

  function entryToShow([key, value]: readonly [string, DataNode]): [string, DataNode] {
    const shown = toShow(value);
    if (!isBareMacro(value)) return [key, shown];
    // A score needs a compound, which we cannot make up, so the macro is shown as text.
    if (key === "score") return ["text", shown];
    return [key, LIST_KEYS.includes(key) ? { ...shown, type: "list", value: [shown] } : shown];
  }

  function toShow(node: DataNode): DataNode {
    const span = { start: node.start - root.start, end: node.end - root.start };
    if (node.type === "list") return { type: "list", value: node.value.map(toShow), ...span };
    if (node.type === "compound") return { type: "compound", value: node.value.map(entryToShow), ...span };
    return isBareMacro(node) ? { type: "string", value: draft.written(node), ...span } : { ...node, ...span };
  }

  return toShow(root);
}

export function readText(text: DraftValue, isJson: boolean): MessageReading | undefined {
  const { node, draft } = text;
  return readParsedMessage(() => dataToShow(text), draft.written(node), isJson, { limits: draft.context.limits });
}
