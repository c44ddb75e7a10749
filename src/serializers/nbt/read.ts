import { checkInputSize } from "../../core/call.js";
import type { Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import type { GameReadOptions } from "../game/options.js";
import { readDocument, readParsed } from "../game/read-root.js";
import { decodeNbt } from "./decode.js";

/** Reads bytes, or NBT that a library has parsed. A string counts as a parsed root, so it is literal text. */
export function readNbt(input: unknown, options: GameReadOptions, call: Call): Component {
  const view = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!ArrayBuffer.isView(view)) return readParsed(input, false, options, call);
  checkInputSize(view.byteLength, call);
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (isGzip) call.fail("nbt/syntax", "this NBT is compressed with gzip; unpack it first");
  return readDocument(() => decodeNbt(bytes, options.strict === true, call), false, options, call);
}
