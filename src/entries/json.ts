/**
 * The `json` format alone, for a small bundle.
 *
 * @module inksac/json
 */
import { writeLightly } from "../core/call.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import type { GameReadOptions } from "../serializers/game/options.js";
import { readJson } from "../serializers/json/read.js";
import { writeJson, type JsonWriteOptions } from "../serializers/json/write.js";

/** Reads `json`. */
export function parse(input: string | number | boolean | object, options: GameReadOptions = {}): Component {
  return readFilled({ read: readJson, readsData: true }, input, options);
}

/** Writes `json`. */
export function serialize(component: Component, options: JsonWriteOptions = {}): string {
  return writeLightly(writeJson, component, options);
}
