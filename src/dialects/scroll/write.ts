import type { Call, Context } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions, StyleChange } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { hexColor } from "../../model/color.js";
import type { Component } from "../../model/component.js";
import { isCanonicalClick, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { runsOf } from "../../model/runs.js";
import { DECORATIONS, type Style, type StyleField } from "../../model/style.js";
import { asText, loseExplicitFalse, loseFields, loseItemData, lossOf } from "../../serializers/stand-in.js";
import { CLEARED_BY_COLOR, scrollColorName } from "./colors.js";

/** A final backslash would escape a tag after it, and Scroll has no way to prevent that. */
function guardEnd(escaped: string, context: Context): string {
  if (!escaped.endsWith("\\")) return escaped;
  context.lose("text", 'scroll has no escape for a backslash before a tag, so it becomes "＼"');
  return `${escaped.slice(0, -1)}＼`;
}

const escapeText = (text: string): string => text.replaceAll("<", "\\<");

export const escapeScroll = (text: string, context: Context): string => guardEnd(escapeText(text), context);

/** One argument, or undefined if it holds what would end its quotes. */
function argument(value: string): string | undefined {
  if (/^[^\s'<>:\\]+$/.test(value)) return value;
  return /'[:>]/.test(value) ? undefined : `'${value}'`;
}

/** A tag whose last argument may be `rest`: one that the reader joins again, so it can be cut at a colon. */
function tag(parts: readonly string[], rest?: string): string | undefined {
  const written = [...parts, ...(rest?.split(/(?<='):/) ?? [])].map(argument);
  return written.includes(undefined) ? undefined : `<${written.join(":")}>`;
}

function clickTag(click: ClickEvent): string | undefined {
  const head = ["click", click.action];
  if (click.action === "show_dialog") return typeof click.dialog === "string" ? tag(head, click.dialog) : undefined;
  if (click.action === "custom")
    return click.id && click.payload?.type === "string" ? tag([...head, click.id], click.payload.value) : undefined;
  return isCanonicalClick(click) ? tag(head, click.value) : undefined;
}

/** The opening tag of each field that is set. */
type Tags = Map<StyleField, string>;

class Writer {
  private readonly clicks = memoized(clickTag);
  private readonly hovers = memoized((hover: HoverEvent) => this.hoverTag(hover));
  private readonly fonts = memoized((font: string) => font && tag(["font"], font));

  constructor(
    private readonly options: MarkupWriteOptions,
    private readonly call: Call,
  ) {}

  markup(component: Component): string {
    const out = new TextBuffer(this.call);
    let inForce: Tags = new Map();
    let text = "";
    const addTags = (tags: string): void => {
      if (tags === "") return;
      out.add(guardEnd(text, this.call) + tags);
      text = "";
    };
    for (const run of runsOf(component)) {
      const wanted = this.tagsOf(run.style);
      addTags(transition(inForce, wanted, this.options.changeBefore?.(run)));
      inForce = wanted;
      const content = this.contentTag(run);
      if (content) addTags(content);
      else text += escapeText(asText(run, "scroll", this.call));
    }
    if (this.options.closeTags) addTags(transition(inForce, new Map()));
    out.add(text);
    return out.toString();
  }

  private contentTag(run: Component): string | undefined {
    if ((run.type !== "keybind" && run.type !== "translatable") || run.key === "") return undefined;
    if (run.type === "translatable" && (run.args.length > 0 || run.fallback !== undefined)) {
      this.call.lose("content", "a translation's arguments and fallback are dropped: scroll has only its key");
    }
    return tag([run.type === "keybind" ? "keybind" : "translate", run.key]);
  }

  private hoverTag(hover: HoverEvent): string | undefined {
    const head = ["hover", hover.action];
    if (hover.action === "show_text") return tag(head, this.markup(hover.text));
    if (hover.action === "show_achievement" || !hover.id) return undefined;
    if (hover.action === "show_entity")
      return tag([...head, hover.id, hover.uuid], hover.name && this.markup(hover.name));
    loseItemData(hover, "scroll", this.call);
    return hover.count < 1 ? undefined : tag([...head, hover.id, ...(hover.count > 1 ? [`${hover.count}`] : [])]);
  }

  private tagsOf(style: Style): Tags {
    const { color, font, shadowColor, click, hover } = style;
    loseFields(style, ["insertion"], "scroll", this.call);
    loseExplicitFalse(style, "scroll", this.call);
    const tags: Tags = new Map();
    const set = (field: StyleField, text: string | undefined): void => {
      if (text) tags.set(field, text);
      else this.call.lose(lossOf(field), `this ${field} is dropped: scroll has no way to write it`);
    };
    if (click) set("click", this.clicks(click));
    if (hover) set("hover", this.hovers(hover));
    if (color) set("color", `<${scrollColorName(color)}>`);
    if (font !== undefined) set("font", this.fonts(font));
    if (shadowColor !== undefined) {
      const alpha = shadowColor >>> 24;
      set("shadowColor", `<shadow:${hexColor(shadowColor).toLowerCase()}${alpha === 255 ? "" : `:${alpha}`}>`);
    }
    for (const name of DECORATIONS) if (style[name]) set(name, `<${name}>`);
    return tags;
  }
}

const closerOf = (opener: string): string => `</${/[^<>:]+/.exec(opener)![0]}>`;

/** The tags that lead from one style to the next. */
function transition(from: Tags, to: Tags, change?: StyleChange): string {
  const isRestated = (field: StyleField): boolean => change?.fields.includes(field) === true;
  const oldColor = from.get("color");
  const recolors = oldColor !== to.get("color") || isRestated("color");
  const kept = recolors ? new Map([...from].filter(([field]) => !CLEARED_BY_COLOR.includes(field))) : from;
  const closers = [...kept].filter(([field]) => !to.has(field)).map(([, opener]) => closerOf(opener));
  if (oldColor && !to.has("color")) closers.push(closerOf(oldColor));
  const keepsNothing = ![...to].some(([field, opener]) => kept.get(field) === opener);
  if (change?.resets || (closers.length > 1 && keepsNothing)) return `<reset>${[...to.values()].join("")}`;
  const opened = [...to].filter(([field, opener]) => kept.get(field) !== opener || isRestated(field));
  return closers.reverse().join("") + opened.map(([, opener]) => opener).join("");
}

export const writeScroll = (component: Component, options: MarkupWriteOptions, call: Call): string =>
  new Writer(options, call).markup(component);
