import { STYLE_NAMES } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions, StyleChange } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Component } from "../../model/component.js";
import { isCanonicalClick, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { runsOf } from "../../model/runs.js";
import { DECORATIONS, type Style, type StyleField } from "../../model/style.js";
import { asText, loseFields, loseItemData, lossOf } from "../../serializers/stand-in.js";
import { argumentComponent } from "../../translation/argument.js";
import { CLICK_KEYS } from "./keys.js";

const escapeText = (text: string): string => text.replace(/[{}&]/g, "$&$&");

/** What would make a bracketless name longer, or close it, if it came right after it. */
const CONTINUATIONS = [
  "/",
  "s",
  "d",
  ...[...STYLE_NAMES, "reset"].filter((name) => /^[a-fk-or]/.test(name)).map((name) => name.slice(1)),
];

export function escapeSponge(text: string): string {
  // Empty text keeps `old` apart from an `&b` before it.
  return (CONTINUATIONS.some((start) => text.startsWith(start)) ? "&{text ''}" : "") + escapeText(text);
}

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  return quote + text.replace(quote === "'" ? /['\\]/g : /\\/g, "\\$&").replaceAll("\n", "\\n") + quote;
}

const string = (text: string): string =>
  /^[\w.@#*-][\w.:/@#-]*$/.test(text) ? text : quoted(text.replace(/[{}]/g, "$&$&"));

function clickItem(click: ClickEvent): string | undefined {
  const key = [...CLICK_KEYS].find(([, action]) => action === click.action)?.[0];
  if (!key || !("value" in click)) return undefined;
  return isCanonicalClick(click) ? `${key} ${string(click.value)}` : undefined;
}

/** The item that sets each field. */
type Items = Map<StyleField, string>;

/** The entries that the markup written so far leaves open. */
class OpenItems {
  private items: Items = new Map();
  /** The fields that more than one entry holds, so that one close would only uncover an older value. */
  private readonly piled = new Set<StyleField>();

  directiveFor(wanted: Items, change?: StyleChange): string {
    const gone = [...this.items.keys()].filter((field) => !wanted.has(field));
    const keepsSome = [...wanted].some(([field, item]) => this.items.get(field) === item);
    const resets = change?.resets || gone.some((field) => this.piled.has(field)) || (gone.length > 1 && !keepsSome);
    const written = resets
      ? ["reset"]
      : gone.map((field) => `${field === "color" ? "color" : this.items.get(field)!.split(" ", 1)[0]}/`);
    if (resets) {
      this.items = new Map();
      this.piled.clear();
    }
    for (const [field, item] of wanted) {
      if (this.items.get(field) === item && !change?.fields.includes(field)) continue;
      if (this.items.has(field)) this.piled.add(field);
      written.push(item);
    }
    this.items = wanted;
    return written.length > 0 ? `&{${written.join(", ")}}` : "";
  }
}

class Writer {
  private readonly clicks = memoized(clickItem);
  private readonly hovers = memoized((hover: HoverEvent) => this.hoverItem(hover));
  private readonly strings = memoized((key: string) => memoized((value: string) => `${key} ${string(value)}`));

  constructor(
    private readonly options: MarkupWriteOptions,
    private readonly call: Call,
  ) {}

  markup(component: Component): string {
    const out = new TextBuffer(this.call);
    const open = new OpenItems();
    for (const run of runsOf(component)) {
      out.add(open.directiveFor(this.itemsOf(run.style), this.options.changeBefore?.(run)));
      const content = this.contentItems(run);
      out.add(content ? `&{${content}}` : escapeText(asText(run, "sponge", this.call)));
    }
    if (this.options.closeTags) out.add(open.directiveFor(new Map()));
    return out.toString();
  }

  private text(component: Component): string {
    return quoted(this.markup(component));
  }

  private contentItems(run: Component): string | undefined {
    const lose = (what: string): void => this.call.lose("content", `sponge cannot hold ${what}`);
    switch (run.type) {
      case "keybind":
        return `keybind ${string(run.key)}`;
      case "selector":
        if (run.separator) lose("a separator");
        return `selector ${string(run.pattern)}`;
      case "score":
        if (run.value !== undefined) lose("a score's value");
        return `scoreName ${string(run.name)}, scoreObjective ${string(run.objective)}`;
      case "translatable": {
        if (run.fallback !== undefined) lose("a translation's fallback");
        const args = run.args.map((argument) => this.text(argumentComponent(argument)));
        return `translate ${string(run.key)}${args.length > 0 ? `, with [${args.join(", ")}]` : ""}`;
      }
      default:
        return undefined;
    }
  }

  private hoverItem(hover: HoverEvent): string | undefined {
    if (hover.action === "show_text") return `showText ${this.text(hover.text)}`;
    if (hover.action === "show_achievement") return undefined;
    if (hover.action === "show_entity") {
      return `showEntity {type:${string(hover.id)}, id:${hover.uuid}${hover.name ? `, name:${this.text(hover.name)}` : ""}}`;
    }
    loseItemData(hover, "sponge", this.call);
    if (hover.count < 1) return undefined;
    return `showItem ${hover.count === 1 ? string(hover.id) : `{id:${string(hover.id)}, count:${hover.count}}`}`;
  }

  private itemsOf(style: Style): Items {
    const { color, click, hover } = style;
    loseFields(style, ["shadowColor"], "sponge", this.call);
    const items: Items = new Map();
    const set = (field: StyleField, item: string | undefined): void => {
      if (item) items.set(field, item);
      else this.call.lose(lossOf(field), `sponge has no way to write this ${field}`);
    };
    if (color) set("color", color.toLowerCase());
    for (const name of DECORATIONS) if (style[name] !== undefined) set(name, style[name] ? name : `${name} false`);
    for (const name of ["font", "insertion"] as const)
      if (style[name] !== undefined) set(name, this.strings(name)(style[name]));
    if (click) set("click", this.clicks(click));
    if (hover) set("hover", this.hovers(hover));
    return items;
  }
}

export const writeSponge = (component: Component, options: MarkupWriteOptions, call: Call): string =>
  new Writer(options, call).markup(component);
