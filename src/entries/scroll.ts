/**
 * The `scroll` format alone, for a small bundle.
 *
 * @module inksac/scroll
 */
import { write } from "../core/checking-call.js";
import type { MarkupWriteOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { scrollReader } from "../dialects/scroll/read.js";
import { writeScroll } from "../dialects/scroll/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { Component } from "../model/component.js";

/** Reads `scroll`. */
export function parse(input: string, options: TagReadOptions = {}): Component {
  return readFilled(scrollReader, input, options);
}

/** Writes `scroll`. */
export function serialize(component: Component, options: MarkupWriteOptions = {}): string {
  return write(writeScroll, component, options);
}
