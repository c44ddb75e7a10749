// Which elements show a component. The `html` writer and `toHast` differ only in their output.
import { choice, type Call } from "../../core/context.js";
import type { Component, TextComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import { InksacError } from "../../model/error.js";
import type { ClickEvent, ItemHover } from "../../model/events.js";
import type { Style } from "../../model/style.js";
import { loseFields } from "../stand-in.js";
import { drawnRuns } from "../text-runs.js";
import { resultOrLimitError } from "./limit-error.js";
import type { HtmlWriteOptions } from "./options.js";
import type { Attributes, HtmlOutput } from "./output.js";
import { spaceAttributes, styleAttributes } from "./styling.js";
import { titleOf, Tooltips } from "./tooltip.js";

type Runs = readonly TextComponent[];

/** HTML has no way to hold the character U+0000. */
const withoutNul = (text: string): string => text.replaceAll("\0", "\ufffd");

/** Whether the text has white space that a browser would collapse. */
const collapsesInHtml = (runs: Runs): boolean => /(?:^|[ \n]) |\t/.test(runs.map(({ text }) => text).join(""));

const sameEvents = (a: Style, b: Style): boolean => sameData(a.click, b.click) && sameData(a.hover, b.hover);

/** The attributes of the link that a click becomes, if it becomes one. */
function linkAttributes(click: ClickEvent | undefined, call: Call): Attributes | undefined {
  if (click?.action === "open_url" && /^https?:\/\/[^\s\0-\x1f]+$/i.test(click.value))
    return { href: click.value, rel: ["nofollow", "noopener", "noreferrer"] };
  if (click) call.lose("click", "the click is dropped: html has only http and https links");
  return undefined;
}

class ElementWriter {
  private readonly usesClasses: boolean;
  private readonly usesStyledTooltips: boolean;

  constructor(
    private readonly out: HtmlOutput<unknown>,
    private readonly tooltips: Tooltips,
    options: HtmlWriteOptions,
    private readonly call: Call,
  ) {
    this.usesClasses = choice("styling", options.styling, ["inline", "classes"]) === "classes";
    this.usesStyledTooltips = choice("tooltips", options.tooltips, ["title", "styled"]) === "styled";
  }

  writeMessage(runs: Runs): void {
    const keepsSpaces = collapsesInHtml(runs);
    if (keepsSpaces) this.open(spaceAttributes(this.usesClasses));
    let start = 0;
    for (let end = 1; end <= runs.length; end++) {
      if (end < runs.length && sameEvents(runs[start]!.style, runs[end]!.style)) continue;
      this.writeWithEvents(runs.slice(start, end));
      start = end;
    }
    if (keepsSpaces) this.out.close();
  }

  /** Writes runs that share their click and their hover, inside one element if they need any. */
  private writeWithEvents(runs: Runs): void {
    for (const { style } of runs) loseFields(style, ["insertion"], "html", this.call);
    const { click, hover } = runs[0]!.style;
    const tooltip = hover && this.tooltips.runsOf(hover);
    const link = linkAttributes(click, this.call);
    if (tooltip && !this.usesStyledTooltips) this.writeWithTitle(runs, link, tooltip);
    else if (tooltip && tooltip.length > 0) this.writeWithStyledTooltip(runs, link, tooltip);
    else if (link) this.writeElement(runs, link);
    else this.writeSpans(runs);
  }

  private writeWithTitle(runs: Runs, link: Attributes | undefined, tooltip: Runs): void {
    this.writeElement(runs, { ...link, title: withoutNul(titleOf(tooltip, this.call)) });
  }

  /**
   * The tooltip lies inside the element that takes the focus, so a screen reader reads both, and no id is needed that
   * could occur twice on a page. Its own events are left out, since they do nothing in the game.
   */
  private writeWithStyledTooltip(runs: Runs, link: Attributes | undefined, tooltip: Runs): void {
    const focusable = link ?? { tabIndex: 0 };
    this.open({ ...focusable, className: ["mc-hover"] });
    this.writeSpans(runs);
    this.writeElement(tooltip, { className: ["mc-tooltip"], role: "tooltip" });
    this.out.close();
  }

  private open(attributes: Attributes): void {
    this.out.open(attributes.href === undefined ? "span" : "a", attributes);
  }

  private writeElement(runs: Runs, attributes: Attributes): void {
    this.open(attributes);
    this.writeSpans(runs);
    this.out.close();
  }

  private writeSpans(runs: Runs): void {
    for (const { text, style } of runs) {
      loseFields(style, ["font"], "html", this.call);
      const attributes = styleAttributes(style, this.usesClasses, this.call);
      if (attributes) this.open(attributes);
      this.writeLines(text);
      if (attributes) this.out.close();
    }
  }

  private writeLines(text: string): void {
    const lines = withoutNul(text).split(/\r?\n/);
    lines.forEach((line, index) => {
      if (index > 0) this.out.lineBreak();
      if (line !== "") this.out.text(line);
    });
  }
}

const itemHoversOf = (runs: Runs): ItemHover[] =>
  runs.map(({ style }) => style.hover).filter((hover) => hover?.action === "show_item");

/** If the result is too large with the items' names and lore, it is written again with only their ids. */
export function writeElements<Result>(
  createOutput: () => HtmlOutput<Result>,
  component: Component,
  options: HtmlWriteOptions,
  call: Call,
): Result {
  const runs = drawnRuns(component, options, "html", call);
  const tooltips = new Tooltips(options, call);
  function writeMessage(): Result {
    const out = createOutput();
    new ElementWriter(out, tooltips, options, call).writeMessage(runs);
    return out.finish();
  }

  const result = resultOrLimitError(writeMessage);
  if (!(result instanceof InksacError)) return result;
  const items = new Set(itemHoversOf(runs));
  if (items.size === 0 || result.code !== "limit/output") throw result;
  for (const item of items) tooltips.shortenItem(item, result);
  return writeMessage();
}
