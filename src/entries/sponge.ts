/**
 * The `sponge` format alone, for a small bundle.
 *
 * @module inksac/sponge
 */
import { read } from "../core/call.js";
import { write } from "../core/checking-call.js";
import type { ReadOptions, MarkupWriteOptions } from "../core/options.js";
import { readSponge } from "../dialects/sponge/read.js";
import { writeSponge } from "../dialects/sponge/write.js";
import type { Component } from "../model/component.js";

/** Reads `sponge`. */
export function parse(input: string, options: ReadOptions = {}): Component {
  return read(readSponge, input, options);
}

/** Writes `sponge`. */
export function serialize(component: Component, options: MarkupWriteOptions = {}): string {
  return write(writeSponge, component, options);
}
