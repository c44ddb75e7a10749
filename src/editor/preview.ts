// A message as players see it: a picture, its words and its width.
import { serialize } from "../api/standard.js";
import { tryOrUndefined } from "../core/catch-error.js";
import { Call } from "../core/context.js";
import { measure } from "../layout/layout.js";
import { areaOf } from "../layout/options.js";
import type { Component, TextComponent } from "../model/component.js";
import { Tooltips } from "../serializers/html/tooltip.js";
import { toRuns, type TextRun } from "../serializers/to-runs.js";
import type { Message } from "./message.js";
import type { Preview } from "./types.js";

/** A preview is drawn while the user waits, and an editor holds it as one string. */
const MOST_PICTURE_LENGTH = 2 ** 20;

const wordsOf = (runs: readonly (TextRun | TextComponent)[]): string => runs.map(({ text }) => text).join("");

function hoverTextsOf(runs: readonly TextRun[], version: string | undefined): string[] {
  const tooltips = new Tooltips({ version }, new Call({}));
  const hovers = new Set(runs.flatMap(({ style }) => style.hover ?? []));
  return [...new Set(Array.from(hovers, (hover) => wordsOf(tooltips.runsOf(hover))))];
}

/** Chat's dark backdrop suits any theme. It is cut to the text, so that a short message gets a small picture. */
function pictureOf(component: Component, width: number, version: string | undefined): string {
  const chatWidth = areaOf("chat", {}, new Call({})).width;
  const limits = { output: MOST_PICTURE_LENGTH };
  return serialize(component, "svg", {
    frame: "chat",
    width: Math.min(Math.max(width, 1), chatWidth),
    version,
    limits,
  });
}

/** A message that is past a limit has none. */
export function previewOf(message: Message): Preview | undefined {
  const { start, end, version } = message;
  const component = message.read()?.component;
  if (!component) return undefined;
  return tryOrUndefined(() => {
    const runs = toRuns(component, { version });
    const width = measure(component, { version });
    const svg = tryOrUndefined(() => pictureOf(component, width, version));
    return { start, end, ...(svg && { svg }), text: wordsOf(runs), hoverTexts: hoverTextsOf(runs, version), width };
  });
}
