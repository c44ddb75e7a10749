// Reads a message that is a component in JSON or SNBT, with the places of its text and its colours.
import type { DataNode } from "../../../grammars/data.js";
import type { AnyOptions } from "../../api/format-types.js";
import { startReading } from "../../core/call.js";
import { Call } from "../../core/context.js";
import type { FormatWith } from "../../core/format-table.js";
import { readFilled } from "../../core/template.js";
import { jsonNode, snbtNode } from "../../files/packs/syntax.js";
import { json, snbt } from "../../serializers/formats.js";
import { Field } from "../../serializers/game/field.js";
import { readRoot } from "../../serializers/game/read-root.js";
import { readComponent } from "../../serializers/game/read.js";
import type { MessageReading } from "../message.js";
import { tryWithinLimits } from "../within-limits.js";
import { placesInData, type DataPlaces } from "./data-places.js";

const PARSERS = new Map([
  [json.name, jsonNode],
  [snbt.name, snbtNode],
]);

/** A full reading flattens the tree for `reset` or `sectionCodes`, so the data is read again for a tree of its own shape. */
function placesOf(root: DataNode, text: string, isJson: boolean, { limits }: AnyOptions): DataPlaces {
  const call = new Call({ limits }, text);
  const field = new Field(root, { call, json: isJson, strict: false, repairs: true, seen: { reset: false } });
  return placesInData(root, readComponent(field, 0), text, call);
}

/** The same as `readDataMessage` for a text that is parsed already. The spans of its data are those of `text`. */
export function readParsedMessage(
  makeData: () => DataNode,
  text: string,
  isJson: boolean,
  options: AnyOptions,
): MessageReading | undefined {
  return tryWithinLimits(() => {
    const call = startReading(text, options);
    const root = makeData();
    return { component: readRoot(root, isJson, options, call), ...placesOf(root, text, isJson, options) };
  });
}

/**
 * Its nodes are a flat list in the order of the text, with one for each stretch that is shown. Its colours are the
 * values of `color` and the `§` codes. Only JSON and SNBT give either. Text that is no component, or is past a limit,
 * has no reading.
 */
export function readDataMessage(
  text: string,
  format: FormatWith<"read">,
  options: AnyOptions,
): MessageReading | undefined {
  return tryWithinLimits(() => {
    const component = readFilled(format, text, options);
    const root = PARSERS.get(format.name)?.(text, new Call(options).limits);
    if (!root) return { component, nodes: [] };
    return { component, ...placesOf(root, text, format.name === json.name, options) };
  });
}
