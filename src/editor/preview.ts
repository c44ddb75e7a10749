// A message as players see it: a picture, its words and its width.
import { serialize } from "../api/standard.js";
import { tryOrUndefined } from "../core/catch-error.js";
import { Call } from "../core/context.js";
import { isCredentialKey } from "../files/secrets.js";
import { measure } from "../layout/layout.js";
import { areaOf } from "../layout/options.js";
import type { FrameName } from "../layout/picture/options.js";
import type { Component, TextComponent } from "../model/component.js";
import { CLICK_FIELDS } from "../model/events.js";
import { Tooltips } from "../serializers/html/tooltip.js";
import { toRuns, type TextRun } from "../serializers/to-runs.js";
import type { Resolvers, ResolvingWriteOptions } from "../translation/resolvers.js";
import { isNearlyBlack } from "./legibility.js";
import type { Message } from "./message.js";
import type { Preview } from "./types.js";

/** A preview is drawn while the user waits, and an editor holds it as one string. */
const LONGEST_PICTURE = 2 ** 20;

/** MineDown gives a click without a hover one that spells it out, such as `run command /login hunter2`. */
const CLICK_ACTIONS_IN_WORDS = Object.keys(CLICK_FIELDS).map((action) => `${action.replaceAll("_", " ")} `);

/** Only a running game knows these values, and without a stand-in they would leave no trace in the preview. */
const STAND_INS: Resolvers = {
  score: ({ objective, value }) => value ?? `<${objective}>`,
  nbt: ({ path }) => `<${path}>`,
};

const textOfRuns = (runs: readonly (TextRun | TextComponent)[]): string => runs.map(({ text }) => text).join("");

/** A command or a link may have a secret in it, so a preview does not show what a click holds. */
function withoutClickValue(hoverText: string): string {
  const action = CLICK_ACTIONS_IN_WORDS.find((words) => hoverText.startsWith(words));
  return action === undefined ? hoverText : `${action}…`;
}

function hoverTextsOf(runs: readonly TextRun[], options: ResolvingWriteOptions): string[] {
  const tooltips = new Tooltips(options, new Call({}));
  const hovers = new Set(runs.flatMap(({ style }) => style.hover ?? []));
  const texts = Array.from(hovers, (hover) => withoutClickValue(textOfRuns(tooltips.runsOf(hover))));
  return [...new Set(texts)];
}

/** Rules and brackets do not count, since they are often black around words that are not. */
const letterCountOf = (runs: readonly TextRun[]): number => textOfRuns(runs).replace(/[^\p{L}\p{N}]/gu, "").length;

/** Chat's dark backdrop suits any theme. Black words cannot be read on it, and are meant for a book, a sign or a menu. */
function frameFor(runs: readonly TextRun[]): FrameName {
  const blackRuns = runs.filter(({ style }) => style.color && isNearlyBlack(style.color));
  return letterCountOf(blackRuns) > letterCountOf(runs) / 2 ? "book" : "chat";
}

/** The frame is as wide as the text, so that a short message gets a small picture. A long one wraps as in chat. */
function pictureOf(component: Component, frame: FrameName, textWidth: number, options: ResolvingWriteOptions): string {
  const chatWidth = areaOf("chat", {}, new Call({})).width;
  const width = Math.min(Math.max(textWidth, 1), chatWidth);
  return serialize(component, "svg", { ...options, frame, width, limits: { output: LONGEST_PICTURE } });
}

/** A message that is past a limit has none. */
export function previewOf(message: Message): Preview | undefined {
  const { start, end, key = "", version } = message;
  // A passphrase can look just like a message about one, so neither is shown.
  if (isCredentialKey(key)) return undefined;
  const component = message.read()?.component;
  if (!component) return undefined;
  const options = { version, resolve: STAND_INS };
  return tryOrUndefined(() => {
    const runs = toRuns(component, options);
    const width = measure(component, options);
    const svg = tryOrUndefined(() => pictureOf(component, frameFor(runs), width, options));
    return { start, end, ...(svg && { svg }), text: textOfRuns(runs), hoverTexts: hoverTextsOf(runs, options), width };
  });
}
