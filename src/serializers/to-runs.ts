import { write } from "../core/call.js";
import type { Call } from "../core/context.js";
import type { Component } from "../model/component.js";
import { lengthOfRuns } from "../model/runs.js";
import type { Style } from "../model/style.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { drawnRuns } from "./text-runs.js";

/** A stretch of text in one style. */
export interface TextRun {
  /** It is never empty, and may hold line breaks. */
  readonly text: string;
  /** With all that it inherits, events too. */
  readonly style: Style;
}

function writeRuns(component: Component, options: ResolvingWriteOptions, call: Call): TextRun[] {
  const runs = drawnRuns(component, options, "toRuns", call);
  call.checkOutput(lengthOfRuns(runs));
  return runs.map(({ text, style }) => ({ text, style }));
}

/**
 * Each stretch that a client draws, for a renderer of your own. Translations are formatted, `§` codes are applied, and
 * neighbours of equal style are joined.
 *
 * @example
 * ```ts
 * import { literal, toRuns } from "inksac";
 *
 * toRuns(literal("Hi §cyou")); // => [{ text: "Hi ", style: {} }, { text: "you", style: { color: "red" } }]
 * ```
 */
export function toRuns(component: Component, options: ResolvingWriteOptions = {}): TextRun[] {
  return write(writeRuns, component, options);
}
