/**
 * The `bedrock` format alone, for a small bundle.
 *
 * @module inksac/bedrock
 */
import { write } from "../core/call.js";
import type { ReadOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import type { Component } from "../model/component.js";
import { readBedrock } from "../serializers/bedrock/read.js";
import { writeBedrock } from "../serializers/bedrock/write.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";

export type { Diagnostic, ReadOptions } from "../core/options.js";
export type { Component } from "../model/component.js";
export type { ResolvingWriteOptions } from "../translation/resolvers.js";
export { bedrock as format } from "../serializers/formats.js";
export { InksacError } from "../model/error.js";

/** Reads `bedrock`. */
export function parse(input: string | object, options: ReadOptions = {}): Component {
  return readFilled({ read: readBedrock, readsData: true }, input, options);
}

/** Writes `bedrock`. */
export function serialize(component: Component, options: ResolvingWriteOptions = {}): string {
  return write(writeBedrock, component, options);
}
