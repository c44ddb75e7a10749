import { classify } from "../../../grammars/combinators/classify.js";
import { jsonDocument, jsonLexemes } from "../../../grammars/json.js";
import { run, type Settings } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import { Notebook, withMarkLimit } from "../../core/notes.js";
import type { SyntaxNode } from "../../core/syntax.js";
import type { Component } from "../../model/component.js";
import type { GameReadOptions } from "../game/options.js";
import { readDocument, readParsed } from "../game/read-root.js";

/** Each level of components takes two of JSON: an object and its `extra`. */
const jsonSettings = (call: Call): Settings => ({ maxDepth: 2 * call.limits.depth + 4 });

export function readJson(input: unknown, options: GameReadOptions, call: Call): Component {
  if (input instanceof Uint8Array) call.fail("input/invalid", 'json takes text or an object; bytes are for "nbt"');
  if (typeof input !== "string") return readParsed(input, true, options, call);
  try {
    return readDocument(() => run(jsonDocument, input, jsonSettings(call)), true, options, call);
  } catch (error) {
    call.rethrow(error, "json/syntax");
  }
}

export function jsonSyntax(input: string, _: unknown, call: Call): SyntaxNode[] {
  return classify(jsonDocument, input, withMarkLimit(jsonSettings(call), new Notebook(call.limits)), jsonLexemes);
}
