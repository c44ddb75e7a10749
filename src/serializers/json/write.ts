import { invalidOption, type Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Component } from "../../model/component.js";
import { targetOf } from "../game/target.js";
import { jsonText } from "../game/write.js";

/** The options of the `json` writer. */
export interface JsonWriteOptions extends WriteOptions {
  /** Spaces for each level, up to 10. Default 0: one line. */
  readonly indent?: number;
}

/** Lays out compact JSON as JSON.stringify does, without reading its numbers, which may be too long for a double. */
function indented(json: string, width: number, call: Call): string {
  const out = new TextBuffer(call);
  let level = 0;
  const newLine = (): string => `\n${" ".repeat(width * level)}`;
  for (const [piece] of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\{\}|\[\]|[^]/g)) {
    if (piece === "{" || piece === "[") {
      level++;
      out.add(piece + newLine());
    } else if (piece === "}" || piece === "]") {
      level--;
      out.add(newLine() + piece);
    } else if (piece === ",") out.add(piece + newLine());
    else out.add(piece === ":" ? ": " : piece);
  }
  return out.toString();
}

export function writeJson(component: Component, options: JsonWriteOptions, call: Call): string {
  const json = jsonText(component, targetOf(options, "json", call));
  const { indent = 0 } = options;
  if (indent === 0) return json;
  if (!Number.isInteger(indent) || indent < 0 || indent > 10)
    invalidOption("indent", indent, "a whole number from 0 to 10");
  return indented(json, indent, call);
}
