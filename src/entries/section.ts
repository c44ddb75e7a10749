/**
 * The `section` format alone, for a small bundle.
 *
 * @module inksac/section
 */
import { write } from "../core/checking-call.js";
import { readFilled } from "../core/template.js";
import type { LegacyReadOptions } from "../dialects/legacy/options.js";
import { readSection } from "../dialects/legacy/read.js";
import type { Component } from "../model/component.js";
import { writeSection, type LegacyWriteOptions } from "../serializers/legacy.js";

/** Reads `section`. */
export function parse(input: string, options: LegacyReadOptions = {}): Component {
  return readFilled({ read: readSection }, input, options);
}

/** Writes `section`. */
export function serialize(component: Component, options: LegacyWriteOptions = {}): string {
  return write(writeSection, component, options);
}
