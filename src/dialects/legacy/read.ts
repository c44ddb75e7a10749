import { legacyRules, type LegacyNode, type LegacySyntax } from "../../../grammars/legacy.js";
import type { PluginNode } from "../../../grammars/plugin-colors.js";
import { runEach } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import type { Readable } from "../../core/template.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import { InksacError } from "../../model/error.js";
import { inherit, NO_STYLE } from "../../model/style.js";
import { applySectionCodes } from "../../serializers/section-codes.js";
import { effectOf, type CodeEffect, type CodeReader } from "./codes.js";
import type { MixedReadOptions } from "./options.js";
import { pairGradients, type CodeNode } from "./pair-gradients.js";
import { paintGradient } from "./plugin-gradients.js";

type Markers = LegacySyntax["markers"];

/** Hands over each node of a message, in order. */
export function eachCodeNode(
  input: string,
  marker: Markers,
  { pluginHex, pluginColors, keepLinks, bothMarkers, mixed }: MixedReadOptions,
  reader: { take(node: CodeNode): void },
): void {
  const { piece } = legacyRules({ markers: bothMarkers ? "&§" : marker, pluginHex, pluginColors, keepLinks });
  if (!pluginColors) return runEach(piece, input, reader as { take(node: LegacyNode | PluginNode): void });
  const pieces: (LegacyNode | PluginNode)[] = [];
  runEach(piece, input, { take: (node) => pieces.push(node) });
  for (const node of pairGradients(pieces, mixed === true)) reader.take(node);
}

/** `isPlaced` tells that the node's span is one of the whole input. */
export function readCodeNode(node: CodeNode, reader: CodeReader, call: Call, isPlaced = true): void {
  if (node.kind === "text") reader.addText(node.value);
  else if (node.kind === "gradient") paintGradient(node, reader, call);
  else if (node.kind !== "unread") reader.apply(effectOf(node));
  else {
    const { value, what } = node;
    call.warn("legacy/unread", `this may be ${what}, and is not read as markup`, isPlaced ? node : undefined, {
      value,
    });
    reader.addText(value);
  }
}

class Runs implements CodeReader {
  private readonly runs: Component[] = [];
  private style = NO_STYLE;
  private text = "";

  constructor(private readonly call: Call) {}

  take(node: CodeNode): void {
    readCodeNode(node, this, this.call);
  }

  addText(text: string): void {
    this.text += text;
  }

  apply(effect: CodeEffect): void {
    if (this.text !== "") this.runs.push(textOf(this.text, this.style));
    this.text = "";
    this.style = effect.adds ? inherit(effect.style, this.style) : effect.style;
  }

  finish(): Component {
    if (this.text !== "") this.runs.push(textOf(this.text, this.style));
    return sideBySide(this.runs);
  }
}

export function readLegacy(input: string, marker: Markers, options: MixedReadOptions, call: Call): Component {
  const runs = new Runs(call);
  eachCodeNode(input, marker, options, runs);
  return runs.finish();
}

/** Reads with `read`, and then as the client does if the options say so. */
export function asClientDoes(
  input: string,
  { sectionCodes }: MixedReadOptions,
  read: (input: string) => Component,
): Component {
  if (!sectionCodes) return read(input);
  // In `§§c` the client hides both markers, and sees no colour.
  return applySectionCodes(read(input.replaceAll("§§", "")), true);
}

const NEED_MINIMESSAGE = ["mixed", "customTags", "allowedTags"] as const;

/** The reader of an entry that holds no MiniMessage. */
export const codesOnly = (marker: Markers): Readable => ({
  read(input: string, options: MixedReadOptions, call: Call) {
    const unmet = NEED_MINIMESSAGE.find((name) => options[name]);
    if (unmet)
      throw new InksacError("option/invalid", `${unmet} needs MiniMessage, which only the main entry, "inksac", has`);
    return asClientDoes(input, options, (text) => readLegacy(text, marker, options, call));
  },
});
