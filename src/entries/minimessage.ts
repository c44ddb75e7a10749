/**
 * The `minimessage` format alone, for a small bundle.
 *
 * @module inksac/minimessage
 */
import { read } from "../core/call.js";
import { write } from "../core/checking-call.js";
import { readMiniMessage } from "../dialects/minimessage/read.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "../dialects/minimessage/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { Component } from "../model/component.js";

/** Reads `minimessage`. */
export function parse(input: string, options: TagReadOptions = {}): Component {
  return read(readMiniMessage, input, options);
}

/** Writes `minimessage`. */
export function serialize(component: Component, options: MiniMessageWriteOptions = {}): string {
  return write(writeMiniMessage, component, options);
}
