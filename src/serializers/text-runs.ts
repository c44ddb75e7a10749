// The first step of every writer that shows only text.
import type { Call } from "../core/context.js";
import { textOf, type Component, type TextComponent } from "../model/component.js";
import { mergeRuns, runsOf } from "../model/runs.js";
import { resolveRuns } from "../translation/resolve.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { applyToRuns } from "./section-codes.js";
import { asText } from "./stand-in.js";

/** The runs of a component, resolved if the options say how, with text standing in for other content. */
export function textRuns(
  component: Component,
  options: ResolvingWriteOptions,
  format: string,
  call: Call,
): TextComponent[] {
  const runs =
    options.resolve === undefined ? runsOf(component) : resolveRuns(component, options.resolve, options, call);
  return runs
    .map((run) => (run.type === "text" ? run : textOf(asText(run, format, call), run.style)))
    .filter(({ text }) => text !== "");
}

/** What a client draws: translations are always formatted, and `§` codes applied. */
export function drawnRuns(
  component: Component,
  options: ResolvingWriteOptions,
  format: string,
  call: Call,
): TextComponent[] {
  const runs = textRuns(component, { resolve: options.resolve ?? {}, version: options.version }, format, call);
  return mergeRuns(applyToRuns(runs, call)) as TextComponent[];
}
