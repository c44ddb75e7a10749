import type { Call } from "../core/context.js";
import { TextBuffer } from "../core/text-buffer.js";
import { sideBySide, textOf, type Component } from "../model/component.js";
import { resolveRuns } from "../translation/resolve.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { runBatches } from "./run-batches.js";
import { withoutCodes } from "./section-codes.js";
import { asText, loseStyle } from "./stand-in.js";
import { textRuns } from "./text-runs.js";

export function readPlain(input: string, _: unknown, { notes }: Call): Component {
  const component = textOf(input);
  notes?.add({ kind: "text", start: 0, end: input.length, style: component.style });
  return component;
}

export function writePlain(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const out = new TextBuffer(call);
  for (const { text, style } of textRuns(component, options, "plain", call)) {
    if (call.listener) loseStyle(style, "plain text has no styles", call);
    out.add(text);
  }
  return out.toString();
}

export const escapePlain = (text: string): string => text;

/** The text that a player sees. The caller asked for no styles, so dropping them is not reported. */
export function writeStripped(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const out = new TextBuffer(call);
  for (const batch of runBatches(component)) {
    const runs = resolveRuns(sideBySide(batch), options.resolve ?? {}, options, call, true);
    for (const run of runs) out.add(withoutCodes(asText(run, "plain", call), call));
  }
  return out.toString();
}
