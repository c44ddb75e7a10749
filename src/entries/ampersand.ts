/**
 * The `ampersand` format alone, for a small bundle.
 *
 * @module inksac/ampersand
 */
import { write } from "../core/checking-call.js";
import { readFilled } from "../core/template.js";
import type { LegacyReadOptions } from "../dialects/legacy/options.js";
import { readAmpersand } from "../dialects/legacy/read.js";
import type { Component } from "../model/component.js";
import { writeAmpersand, type LegacyWriteOptions } from "../serializers/legacy.js";

/** Reads `ampersand`. */
export function parse(input: string, options: LegacyReadOptions = {}): Component {
  return readFilled({ read: readAmpersand }, input, options);
}

/** Writes `ampersand`. */
export function serialize(component: Component, options: LegacyWriteOptions = {}): string {
  return write(writeAmpersand, component, options);
}
