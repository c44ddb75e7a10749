import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import { applySectionCodes } from "../section-codes.js";
import { Field } from "./field.js";
import { dataFromObject, isTagged } from "./objects.js";
import type { GameReadOptions } from "./options.js";
import { readComponent } from "./read.js";

export function readRoot(node: DataNode, json: boolean, options: GameReadOptions, call: Call): Component {
  const component = readComponent(new Field(node, { call, json, strict: options.strict === true }), 0);
  return options.sectionCodes ? applySectionCodes(component) : component;
}

/** Reads input that a protocol library has parsed already. */
export function readParsed(input: unknown, json: boolean, options: GameReadOptions, call: Call): Component {
  return readRoot(dataFromObject(input, !json, call), json && !isTagged(input), options, call);
}
