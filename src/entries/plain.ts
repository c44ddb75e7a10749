/**
 * The `plain` format alone, for a small bundle.
 *
 * @module inksac/plain
 */
import { write } from "../core/checking-call.js";
import type { ReadOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import { readPlain, writePlain } from "../serializers/plain.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";

/** Reads `plain`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return readFilled({ read: readPlain }, input, options);
}

/** Writes `plain`. */
export function serialize(component: Component, options: ResolvingWriteOptions = {}): string {
  return write(writePlain, component, options);
}
