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

function attributesOf(style: Style, classes: boolean, call: Call): string {
  const names: string[] = [];
  const rules: string[] = [];
  const { color, shadowColor } = style;
  if (color && classes && isNamedColor(color)) names.push(color);
  else if (color) rules.push(`color:${hexColor(rgbOf(color)).toLowerCase()}`);
  if (classes) names.push(...DECORATIONS.filter((name) => style[name]));
  else {
    const lines = [style.underlined && "underline", style.strikethrough && "line-through"].filter(Boolean).join(" ");
    if (style.bold) rules.push("font-weight:bold");
    if (style.italic) rules.push("font-style:italic");
    if (lines) rules.push(`text-decoration:${lines}`);
    if (style.obfuscated) rules.push("filter:blur(.2em)");
    if (style.obfuscated)
      call.lose("decoration", "html has no scrambling without a script, so obfuscated text is blurred");
  }
  if (shadowColor !== undefined) {
    const alpha = Number(((shadowColor >>> 24) / 255).toFixed(3));
    rules.push(
      `text-shadow:${alpha === 0 ? "none" : `.125em .125em rgba(${channelsOf(shadowColor).join(",")},${alpha})`}`,
    );
  }
  const classList = names.map((name) => `mc-${name.replace("_", "-")}`).join(" ");
  return (classList && ` class="${classList}"`) + (rules.length > 0 ? ` style="${rules.join(";")}"` : "");
}

function tooltipOf(hover: HoverEvent, options: HtmlWriteOptions, call: Call): string {
  const plain = (component: Component): string => {
    const runs = drawnRuns(component, options, "html", call);
    if (!runs.every(({ style }) => isUnstyled(style))) call.lose("hover", "an html tooltip has no style");
    return runs.map(({ text }) => text).join("");
  };
  if (hover.action === "show_text") return plain(hover.text);
  call.lose("hover", `html shows ${hover.action} only as its id`);
  if (hover.action === "show_item") return fullId(hover.id) + (hover.count === 1 ? "" : ` ×${hover.count}`);
  if (hover.action === "show_achievement") return hover.id;
  return [hover.name && plain(hover.name), fullId(hover.id), hover.uuid].filter(Boolean).join("\n");
}

/** The element around runs that share their events. */
function eventTags({ click, hover }: Style, options: HtmlWriteOptions, call: Call): [open: string, close: string] {
  const title = hover ? ` title="${escapeHtml(tooltipOf(hover, options, call)).replaceAll("\n", "&#10;")}"` : "";
  if (click?.action === "open_url" && /^https?:\/\/[^\s\0-\x1f]+$/i.test(click.value)) {
    return [`<a href="${escapeHtml(click.value)}" rel="nofollow noopener noreferrer"${title}>`, "</a>"];
  }
  if (click) call.lose("click", "html holds a click only as an http or https link");
  return title ? [`<span${title}>`, "</span>"] : ["", ""];
}

const collapsesInHtml = (runs: readonly TextComponent[]): boolean =>
  /(?:^|[ \n]) |\t/.test(runs.map(({ text }) => text).join(""));

export function writeHtml(component: Component, options: HtmlWriteOptions, call: Call): string {
  const classes = choice("styling", options.styling, ["inline", "classes"]) === "classes";
  const runs = drawnRuns(component, options, "html", call);
  const out = new TextBuffer(call);
  const keepsSpaces = collapsesInHtml(runs);
  if (keepsSpaces) out.add(classes ? '<span class="mc-spaces">' : '<span style="white-space:pre-wrap">');
  let events: Style = {};
  let closer = "";
  for (const { text, style } of runs) {
    loseFields(style, ["insertion", "font"], "html", call);
    if (!sameData(style.click, events.click) || !sameData(style.hover, events.hover)) {
      const tags = eventTags((events = style), options, call);
      out.add(closer + tags[0]);
      closer = tags[1];
    }
    const attributes = attributesOf(style, classes, call);
    const body = escapeHtml(text).replace(/\r?\n/g, "<br>");
    out.add(attributes ? `<span${attributes}>${body}</span>` : body);
  }
  out.add(keepsSpaces ? `${closer}</span>` : closer);
  return out.toString();
}
