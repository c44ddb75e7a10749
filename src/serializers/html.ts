import { choice, type Call } from "../core/context.js";
import { TextBuffer } from "../core/text-buffer.js";
import { channelsOf, hexColor, isNamedColor, rgbOf } from "../model/color.js";
import type { Component, TextComponent } from "../model/component.js";
import { sameData } from "../model/equality.js";
import type { HoverEvent } from "../model/events.js";
import { fullId } from "../model/ids.js";
import { DECORATIONS, isUnstyled, type Style } from "../model/style.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { loseFields } from "./stand-in.js";
import { drawnRuns } from "./text-runs.js";

/** The options of the `html` writer. */
export interface HtmlWriteOptions extends ResolvingWriteOptions {
  /** `classes` writes `mc-red`, `mc-bold` and so on; hex colours and shadows stay inline. Default: `inline`. */
  readonly styling?: "inline" | "classes";
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\0": "�",
};
const escapeHtml = (text: string): string => text.replace(/[&<>"'\0]/g, (character) => ENTITIES[character]!);

function classNamesOf(style: Style): string[] {
  const names: string[] = DECORATIONS.filter((name) => style[name]);
  if (style.color && isNamedColor(style.color)) names.unshift(style.color);
  return names.map((name) => `mc-${name.replace("_", "-")}`);
}

function decorationRules(style: Style, call: Call): string[] {
  const rules: string[] = [];
  if (style.bold) rules.push("font-weight:bold");
  if (style.italic) rules.push("font-style:italic");
  const lines = [style.underlined && "underline", style.strikethrough && "line-through"].filter(Boolean);
  if (lines.length > 0) rules.push(`text-decoration:${lines.join(" ")}`);
  if (style.obfuscated) {
    rules.push("filter:blur(.2em)");
    call.lose("decoration", "obfuscated text is blurred instead: html needs a script to scramble it");
  }
  return rules;
}

function shadowRule(shadowColor: number): string {
  const alpha = Number(((shadowColor >>> 24) / 255).toFixed(3));
  if (alpha === 0) return "text-shadow:none";
  return `text-shadow:.125em .125em rgba(${channelsOf(shadowColor).join(",")},${alpha})`;
}

function attributesOf(style: Style, usesClasses: boolean, call: Call): string {
  const { color, shadowColor } = style;
  const rules: string[] = [];
  const colorHasClass = usesClasses && color && isNamedColor(color);
  if (color && !colorHasClass) rules.push(`color:${hexColor(rgbOf(color)).toLowerCase()}`);
  if (!usesClasses) rules.push(...decorationRules(style, call));
  if (shadowColor !== undefined) rules.push(shadowRule(shadowColor));
  const classNames = usesClasses ? classNamesOf(style) : [];
  const classAttribute = classNames.length > 0 ? ` class="${classNames.join(" ")}"` : "";
  const styleAttribute = rules.length > 0 ? ` style="${rules.join(";")}"` : "";
  return classAttribute + styleAttribute;
}

function tooltipOf(hover: HoverEvent, options: HtmlWriteOptions, call: Call): string {
  const plainText = (component: Component): string => {
    const runs = drawnRuns(component, options, "html", call);
    if (runs.some(({ style }) => !isUnstyled(style)))
      call.lose("hover", "a hover's styles are dropped: an html tooltip is plain text");
    return runs.map(({ text }) => text).join("");
  };
  if (hover.action === "show_text") return plainText(hover.text);
  call.lose("hover", `${hover.action} shows only an id: an html tooltip is plain text`);
  if (hover.action === "show_item") return fullId(hover.id) + (hover.count === 1 ? "" : ` ×${hover.count}`);
  if (hover.action === "show_achievement") return hover.id;
  return [hover.name && plainText(hover.name), fullId(hover.id), hover.uuid].filter(Boolean).join("\n");
}

/** The tags of the element around runs that share their events. */
function eventTags({ click, hover }: Style, options: HtmlWriteOptions, call: Call): { open: string; close: string } {
  const title = hover ? ` title="${escapeHtml(tooltipOf(hover, options, call)).replaceAll("\n", "&#10;")}"` : "";
  if (click?.action === "open_url" && /^https?:\/\/[^\s\0-\x1f]+$/i.test(click.value)) {
    return { open: `<a href="${escapeHtml(click.value)}" rel="nofollow noopener noreferrer"${title}>`, close: "</a>" };
  }
  if (click) call.lose("click", "the click is dropped: html has only http and https links");
  return title ? { open: `<span${title}>`, close: "</span>" } : { open: "", close: "" };
}

/** Whether the text has white space that a browser would collapse. */
const collapsesInHtml = (runs: readonly TextComponent[]): boolean =>
  /(?:^|[ \n]) |\t/.test(runs.map(({ text }) => text).join(""));

export function writeHtml(component: Component, options: HtmlWriteOptions, call: Call): string {
  const usesClasses = choice("styling", options.styling, ["inline", "classes"]) === "classes";
  const runs = drawnRuns(component, options, "html", call);
  const out = new TextBuffer(call);
  const keepsSpaces = collapsesInHtml(runs);
  if (keepsSpaces) out.add(usesClasses ? '<span class="mc-spaces">' : '<span style="white-space:pre-wrap">');
  let openEvents: Style = {};
  let closingTag = "";
  for (const { text, style } of runs) {
    loseFields(style, ["insertion", "font"], "html", call);
    if (!sameData(style.click, openEvents.click) || !sameData(style.hover, openEvents.hover)) {
      const { open, close } = eventTags(style, options, call);
      out.add(closingTag + open);
      closingTag = close;
      openEvents = style;
    }
    const attributes = attributesOf(style, usesClasses, call);
    const body = escapeHtml(text).replace(/\r?\n/g, "<br>");
    out.add(attributes ? `<span${attributes}>${body}</span>` : body);
  }
  out.add(keepsSpaces ? `${closingTag}</span>` : closingTag);
  return out.toString();
}
