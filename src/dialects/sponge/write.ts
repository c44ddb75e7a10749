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
import { escapeText, quoted, stringValue } from "./escape.js";
import { CLICK_KEYS } from "./keys.js";

function clickItem(click: ClickEvent, call: Call): string | undefined {
  const key = [...CLICK_KEYS].find(([, action]) => action === click.action)?.[0];
  if (!key || !("value" in click)) return undefined;
  return isCanonicalClick(click) ? `${key} ${stringValue(click.value, call)}` : undefined;
}

/** The item that sets each field. */
type Items = Map<StyleField, string>;

/** The entries that the markup written so far leaves open. */
class OpenItems {
  private items: Items = new Map();
  /** The fields that more than one entry holds, so that one close would only uncover an older value. */
  private readonly stacked = new Set<StyleField>();

  /** The directive that leads from the open items to the wanted ones, or nothing if they are the same. */
  directiveFor(wanted: Items, change?: StyleChange): string {
    const gone = [...this.items.keys()].filter((field) => !wanted.has(field));
    const resets = change?.resets === true || this.needsReset(gone, wanted);
    const written = resets ? this.reset() : gone.map((field) => this.closerOf(field));
    for (const [field, item] of wanted) {
      if (this.items.get(field) === item && !change?.fields.includes(field)) continue;
      if (this.items.has(field)) this.stacked.add(field);
      written.push(item);
    }
    this.items = wanted;
    return written.length > 0 ? `&{${written.join(", ")}}` : "";
  }

  /** A stacked field cannot be closed on its own. A reset is also shorter than several closes that keep nothing. */
  private needsReset(gone: readonly StyleField[], wanted: Items): boolean {
    if (gone.some((field) => this.stacked.has(field))) return true;
    const keepsSome = [...wanted].some(([field, item]) => this.items.get(field) === item);
    return gone.length > 1 && !keepsSome;
  }

  private reset(): string[] {
    this.items = new Map();
    this.stacked.clear();
    return ["reset"];
  }

  private closerOf(field: StyleField): string {
    const [key] = this.items.get(field)!.split(" ", 1);
    return field === "color" ? "color/" : `${key}/`;
  }
}

class Writer {
  private readonly clicks = memoized((click: ClickEvent) => clickItem(click, this.call));
  private readonly hovers = memoized((hover: HoverEvent) => this.hoverItem(hover));
  private readonly fonts = memoized((font: string) => `font ${this.string(font)}`);
  private readonly insertions = memoized((insertion: string) => `insertion ${this.string(insertion)}`);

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
    return quoted(this.markup(component), this.call);
  }

  private string(text: string): string {
    return stringValue(text, this.call);
  }

  private contentItems(run: Component): string | undefined {
    const lose = (what: string): void => this.call.lose("content", `${what} is dropped: sponge has no way to write it`);
    switch (run.type) {
      case "keybind":
        return `keybind ${this.string(run.key)}`;
      case "selector":
        if (run.separator) lose("a separator");
        return `selector ${this.string(run.pattern)}`;
      case "score":
        if (run.value !== undefined) lose("a score's value");
        return `scoreName ${this.string(run.name)}, scoreObjective ${this.string(run.objective)}`;
      case "translatable": {
        if (run.fallback !== undefined) lose("a translation's fallback");
        const args = run.args.map((argument) => this.text(argumentComponent(argument)));
        const key = `translate ${this.string(run.key)}`;
        return args.length > 0 ? `${key}, with [${args.join(", ")}]` : key;
      }
      default:
        return undefined;
    }
  }

  private hoverItem(hover: HoverEvent): string | undefined {
    if (hover.action === "show_text") return `showText ${this.text(hover.text)}`;
    if (hover.action === "show_achievement") return undefined;
    if (hover.action === "show_entity") {
      const name = hover.name ? `, name:${this.text(hover.name)}` : "";
      return `showEntity {type:${this.string(hover.id)}, id:${hover.uuid}${name}}`;
    }
    loseItemData(hover, "sponge", this.call);
    if (hover.count < 1) return undefined;
    const id = this.string(hover.id);
    return hover.count === 1 ? `showItem ${id}` : `showItem {id:${id}, count:${hover.count}}`;
  }

  private itemsOf(style: Style): Items {
    const { color, font, insertion, click, hover } = style;
    loseFields(style, ["shadowColor"], "sponge", this.call);
    const items: Items = new Map();
    const set = (field: StyleField, item: string | undefined): void => {
      if (item) items.set(field, item);
      else this.call.lose(lossOf(field), `the ${field} is dropped: sponge has no way to write this one`);
    };
    if (color) set("color", color.toLowerCase());
    for (const name of DECORATIONS) if (style[name] !== undefined) set(name, style[name] ? name : `${name} false`);
    if (font !== undefined) set("font", this.fonts(font));
    if (insertion !== undefined) set("insertion", this.insertions(insertion));
    if (click) set("click", this.clicks(click));
    if (hover) set("hover", this.hovers(hover));
    return items;
  }
}

export const writeSponge = (component: Component, options: MarkupWriteOptions, call: Call): string =>
  new Writer(options, call).markup(component);
