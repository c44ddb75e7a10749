// What is lost on the way to Discord.
import type { Call } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import { textOf, type TextComponent } from "../../model/component.js";
import { sameStyle } from "../../model/equality.js";
import type { ClickEvent, HoverEvent } from "../../model/events.js";
import { isWebUrl } from "../../model/ids.js";
import { runsOf } from "../../model/runs.js";
import { DECORATIONS, isUnstyled, without, type Mutable, type Style } from "../../model/style.js";
import { loseExplicitFalse, loseFields } from "../../serializers/stand-in.js";
import { reportZeroWidth } from "./escape.js";
import { isOpenable } from "./runs.js";

const isLink = (click: ClickEvent): boolean =>
  click.action === "open_url" && isWebUrl(click.value) && isOpenable(click.value);

export const linkOf = ({ click }: Style): string | undefined =>
  click?.action === "open_url" ? click.value : undefined;

/** The part of a style that Discord has. The rest is reported, except for the hover, which a spoiler may bring back. */
function writableStyle(style: Style, keepsClick: boolean, call: Call): Style {
  loseFields(style, ["color", "shadowColor", "font", "insertion"], "discord", call);
  loseExplicitFalse(style, "discord", call);
  const kept: Mutable<Style> = {};
  for (const name of DECORATIONS) if (style[name]) kept[name] = true;
  if (keepsClick) kept.click = style.click;
  else if (style.click) call.lose("click", "the click is dropped: discord has only http and https links");
  return kept;
}

function* withWritableStyles(runs: Iterable<TextComponent>, call: Call): Generator<TextComponent> {
  const canLink = memoized(isLink);
  for (const { text, style } of runs) {
    reportZeroWidth(text, call);
    yield textOf(text, writableStyle(style, style.click !== undefined && canLink(style.click), call));
  }
}

function* withWritableLabels(runs: Iterable<TextComponent>, call: Call): Generator<TextComponent> {
  for (const run of runs) {
    const link = linkOf(run.style);
    const isLabel = link !== undefined && link !== run.text;
    if (isLabel && /[[\]]|https?:\/\//.test(run.text)) {
      call.lose("click", "a link is dropped: discord takes no label that has brackets or an address in it");
      yield textOf(run.text, without(run.style, ["click"]));
    } else yield run;
  }
}

/** Joins neighbours of one style, as `mergeRuns` does, but one run at a time. */
function* joined(runs: Iterable<TextComponent>): Generator<TextComponent> {
  let pending: TextComponent | undefined;
  for (const run of runs) {
    if (pending && sameStyle(pending.style, run.style)) {
      pending = textOf(pending.text + run.text, pending.style);
      continue;
    }
    if (pending) yield pending;
    pending = run;
  }
  if (pending) yield pending;
}

/** The runs with only what Discord can show. They come one at a time, to save the memory of a second list. */
export function writableRuns(runs: readonly TextComponent[], call: Call): Iterable<TextComponent> {
  const styled = joined(withWritableStyles(runs, call));
  return joined(withWritableLabels(styled, call));
}

/** Undefined unless the hover is text without any style. */
function plainTextOf(hover: HoverEvent | undefined): string | undefined {
  if (hover?.action !== "show_text") return undefined;
  let text = "";
  for (const run of runsOf(hover.text)) {
    if (run.type !== "text" || !isUnstyled(run.style)) return undefined;
    text += run.text;
  }
  return text;
}

/** Whether each spoiler has its own text as its hover, and no other run has a hover. */
function hasOnlySpoilerHovers(runs: readonly TextComponent[]): boolean {
  const hoverText = memoized(plainTextOf);
  let hidden = "";
  const hovers = new Set<HoverEvent | undefined>();
  for (const [index, { text, style }] of runs.entries()) {
    if (!style.obfuscated) {
      if (style.hover) return false;
      continue;
    }
    hidden += text;
    hovers.add(style.hover);
    if (runs[index + 1]?.style.obfuscated) continue;
    for (const hover of hovers) if (hoverText(hover) !== hidden) return false;
    hidden = "";
    hovers.clear();
  }
  return true;
}

export function reportHovers(runs: readonly TextComponent[], call: Call): void {
  if (!hasOnlySpoilerHovers(runs))
    call.lose("hover", "a hover changes: discord has only a spoiler's, which shows the hidden text");
}
