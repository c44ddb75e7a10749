import { invalidOption, type Call } from "../../core/context.js";
import type { WriteOptions } from "../../core/options.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { setsOnlyColor, without } from "../../model/style.js";
import { ELEMENT, type Output } from "../game/output.js";
import { targetOf } from "../game/target.js";
import { TypedWriter } from "../game/write-typed.js";
import { fittingEnd } from "./binary.js";
import { NbtOutput } from "./output.js";

/** The options of the `nbt` writer. */
export interface NbtWriteOptions extends WriteOptions {
  /** Gives the root a name, as files have it. Default: none, the form that packets use. */
  readonly rootName?: string;
}

const MAX_PACKET_BYTES = 2 ** 21;

const isTooLong = (text: string | undefined): boolean => text !== undefined && fittingEnd(text) < text.length;

/** Splits text that is too long for an NBT string. Such a click is dropped instead, since half a command could do harm. */
function fitStrings(component: Component, call: Call): Component {
  const click = setsOnlyColor(component.style) ? undefined : component.style.click;
  if (click && "value" in click && isTooLong(click.value)) {
    call.lose("click", "the click is dropped: its value is longer than the 65,535 bytes of an NBT string");
    return fitStrings(restyled(component, without(component.style, ["click"]), component.children), call);
  }
  if (component.type !== "text" || !isTooLong(component.text)) return component;
  const pieces: Component[] = [];
  for (let start = 0, end; start < component.text.length; start = end) {
    end = fittingEnd(component.text, start);
    pieces.push(textOf(component.text.slice(start, end)));
  }
  return textOf("", component.style, pieces.concat(component.children));
}

class NbtWriter extends TypedWriter {
  protected override prepare(component: Component): Component {
    return fitStrings(super.prepare(component), this.target.call);
  }
}

export function writeTo(out: Output, component: Component, options: WriteOptions, call: Call): void {
  const target = targetOf(options, "nbt", call);
  if (!target.release.nbtComponents) {
    call.fail(
      "version/no-nbt",
      `components are NBT only from 1.20.3; ${options.version} sends them as JSON, so write "json"`,
    );
  }
  new NbtWriter(out, target).write(ELEMENT, component, 0);
}

export function writeNbt(component: Component, options: NbtWriteOptions, call: Call): Uint8Array<ArrayBuffer> {
  const { rootName } = options;
  if (rootName !== undefined && typeof rootName !== "string") invalidOption("rootName", rootName, "a string");
  const out = new NbtOutput(call, rootName);
  writeTo(out, component, options, call);
  const bytes = out.finish();
  if (bytes.length > MAX_PACKET_BYTES)
    call.warn("game/too-large", `${bytes.length} bytes of NBT are more than a packet may hold`);
  return bytes;
}
