/**
 * The `allay` format alone, for a small bundle.
 *
 * @module inksac/allay
 */
import { write } from "../core/checking-call.js";
import type { WriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { AllayReadOptions } from "../dialects/allay/options.js";
import { allayReader } from "../dialects/allay/read.js";
import { writeAllay } from "../dialects/allay/write.js";
import type { Component } from "../model/component.js";

/** Reads `allay`. */
export function parse(input: string, options: AllayReadOptions = {}): Component {
  return readFilled(allayReader, input, options);
}

/** Writes `allay`. */
export function serialize(component: Component, options: WriteOptions = {}): string {
  return write(writeAllay, component, options);
}
