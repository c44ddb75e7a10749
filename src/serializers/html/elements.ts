// Which elements show a component. The `html` writer and `toHast` differ only in their output.
import { choice, type Call } from "../../core/context.js";
import type { Component, TextComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import type { ClickEvent, HoverEvent } from "../../model/events.js";
import type { Style } from "../../model/style.js";
import { loseFields } from "../stand-in.js";
import { drawnRuns } from "../text-runs.js";
import type { HtmlWriteOptions } from "./options.js";
import type { Attributes, HtmlOutput } from "./output.js";
import { lookAttributes, spaceAttributes } from "./styling.js";
import { titleOf, tooltipRuns } from "./tooltip.js";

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
  private readonly stylesTooltips: boolean;
  /** A hover that is shared by runs with different clicks is read only once. */
  private readonly tooltips = new Map<HoverEvent, Runs>();

  constructor(
    private readonly out: HtmlOutput,
    private readonly options: HtmlWriteOptions,
    private readonly call: Call,
  ) {
    this.usesClasses = choice("styling", options.styling, ["inline", "classes"]) === "classes";
    this.stylesTooltips = choice("tooltips", options.tooltips, ["title", "styled"]) === "styled";
  }

  message(runs: Runs): void {
    const keepsSpaces = collapsesInHtml(runs);
    if (keepsSpaces) this.out.open("span", spaceAttributes(this.usesClasses));
    let start = 0;
    for (let end = 1; end <= runs.length; end++) {
      if (end < runs.length && sameEvents(runs[start]!.style, runs[end]!.style)) continue;
      this.withEvents(runs.slice(start, end));
      start = end;
    }
    if (keepsSpaces) this.out.close();
  }

  /** Writes runs that share their click and their hover, inside one element if they need any. */
  private withEvents(runs: Runs): void {
    for (const { style } of runs) loseFields(style, ["insertion"], "html", this.call);
    const { click, hover } = runs[0]!.style;
    const tooltip = hover && this.tooltipOf(hover);
    const link = linkAttributes(click, this.call);
    if (tooltip && !this.stylesTooltips) this.withTitle(runs, link, tooltip);
    else if (tooltip?.length) this.withStyledTooltip(runs, link, tooltip);
    else if (link) this.element(runs, link);
    else this.spans(runs);
  }

  private tooltipOf(hover: HoverEvent): Runs {
    const tooltip = this.tooltips.get(hover) ?? tooltipRuns(hover, this.options, this.call);
    this.tooltips.set(hover, tooltip);
    return tooltip;
  }

  private withTitle(runs: Runs, link: Attributes | undefined, tooltip: Runs): void {
    this.element(runs, { ...link, title: withoutNul(titleOf(tooltip, this.call)) });
  }

  /**
   * The tooltip lies inside the element that takes the focus, so a screen reader reads both, and no id is needed that
   * could occur twice on a page. Its own events are left out, since they do nothing in the game.
   */
  private withStyledTooltip(runs: Runs, link: Attributes | undefined, tooltip: Runs): void {
    this.open({ ...(link ?? { tabIndex: 0 }), className: ["mc-hover"] });
    this.spans(runs);
    this.element(tooltip, { className: ["mc-tooltip"], role: "tooltip" });
    this.out.close();
  }

  private open(attributes: Attributes): void {
    this.out.open(attributes.href === undefined ? "span" : "a", attributes);
  }

  private element(runs: Runs, attributes: Attributes): void {
    this.open(attributes);
    this.spans(runs);
    this.out.close();
  }

  private spans(runs: Runs): void {
    for (const { text, style } of runs) {
      loseFields(style, ["font"], "html", this.call);
      const attributes = lookAttributes(style, this.usesClasses, this.call);
      if (attributes) this.open(attributes);
      this.lines(text);
      if (attributes) this.out.close();
    }
  }

  private lines(text: string): void {
    withoutNul(text)
      .split(/\r?\n/)
      .forEach((line, index) => {
        if (index > 0) this.out.lineBreak();
        if (line !== "") this.out.text(line);
      });
  }
}

export function writeElements(out: HtmlOutput, component: Component, options: HtmlWriteOptions, call: Call): void {
  new ElementWriter(out, options, call).message(drawnRuns(component, options, "html", call));
}
