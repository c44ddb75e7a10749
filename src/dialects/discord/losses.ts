// What is lost on the way to Discord.
import { Call } from "../../core/context.js";
import { textOf, type Component, type TextComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import type { HoverEvent } from "../../model/events.js";
import { isWebUrl } from "../../model/ids.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { DECORATIONS, NO_STYLE, type Mutable, type Style } from "../../model/style.js";
import { loseExplicitFalse, loseFields } from "../../serializers/stand-in.js";
import { readDiscord } from "./read.js";
import { isOpenable } from "./runs.js";

/** The part of a style that Discord has. The rest is reported, except for the hover, which a spoiler may bring back. */
export function writableStyle(style: Style, call: Call): Style {
  loseFields(style, ["color", "shadowColor", "font", "insertion"], "discord", call);
  loseExplicitFalse(style, "discord", call);
  const kept: Mutable<Style> = {};
  for (const name of DECORATIONS) if (style[name]) kept[name] = true;
  const { click } = style;
  if (click?.action === "open_url" && isWebUrl(click.value) && isOpenable(click.value)) kept.click = click;
  else if (click) call.lose("click", "the click is dropped: discord has only http and https links");
  return kept;
}

/** Hover text in one shape, whichever way its components were nested. */
function flatHover(hover: HoverEvent | undefined): HoverEvent | undefined {
  if (hover?.action !== "show_text") return hover;
  return { action: hover.action, text: textOf("", NO_STYLE, mergeRuns(runsOf(hover.text))) };
}

const decorationsOf = (style: Style): Style =>
  Object.fromEntries(DECORATIONS.map((name) => [name, style[name] || undefined]));

/** Reports each way in which the markup reads back as something else. */
export function reportDifferences(given: readonly TextComponent[], markup: string, call: Call): void {
  const readBack = runsOf(readDiscord(markup, undefined, new Call({ limits: call.limits }))) as TextComponent[];
  function differsIn(part: (style: Style) => Style): boolean {
    const reduced = (runs: readonly TextComponent[]): Component[] =>
      mergeRuns(runs.map(({ text, style }) => textOf(text, part(style))));
    return !sameData(reduced(given), reduced(readBack));
  }

  if (differsIn(() => NO_STYLE))
    return call.lose("text", "the text changes: an address is made safe, or a zero-width space is dropped");
  if (differsIn(({ click }) => ({ click })))
    call.lose(
      "click",
      "a link changes: discord links each address to itself, and no label with brackets or an address",
    );
  if (differsIn(({ hover }) => ({ hover: flatHover(hover) })))
    call.lose("hover", "a hover changes: discord has only a spoiler's, which shows the hidden text");
  if (differsIn(decorationsOf))
    call.lose("decoration", "white space at the ends of italic text is upright: discord cannot mark it");
}
