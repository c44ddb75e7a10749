import type { Call } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions } from "../../core/options.js";
import { replaceMatches, TextBuffer } from "../../core/text-buffer.js";
import {
  restyled,
  type Component,
  type NbtComponent,
  type PlayerHeadComponent,
  type PlayerProfile,
  type SelectorComponent,
  type SpriteComponent,
  type TranslatableComponent,
} from "../../model/component.js";
import type { ClickEvent, HoverEvent, ItemHover } from "../../model/events.js";
import { isId, isUuid, shortId } from "../../model/ids.js";
import { runsOf } from "../../model/runs.js";
import { isUnstyled, without, type Style, type StyleField } from "../../model/style.js";
import { tagAsSnbt } from "../../serializers/snbt/data.js";
import { asText, standInText } from "../../serializers/stand-in.js";
import { argumentComponent } from "../../translation/argument.js";
import { Nesting, type Piece, type WrittenTag } from "../nesting.js";
import { integerOf } from "./arguments.js";

const WHOLE_PLACEHOLDER = /\$\{[\w.-]{1,64}\}|%[\w.-]+:[\w./-]+(?: [^%<\\'"`]*)?%/;
const SPECIAL = /[\\<]|%(?=[\w.-]+:)|\$(?=\{|$)/;

export const escapeQuickText = (text: string): string => text.replace(new RegExp(SPECIAL, "g"), "\\$&");

const TEXT_PIECE = new RegExp(`(${WHOLE_PLACEHOLDER.source})|${SPECIAL.source}`, "g");

/** Placeholders stay whole, for the mod to fill. */
const escapeText = (text: string): string =>
  text.replace(TEXT_PIECE, (found, placeholder?: string) => placeholder ?? `\\${found}`);

const doubled = (character: string): string => character + character;
const escapeInQuotes = (character: string): string =>
  "'\\".includes(character) ? doubled(character) : `\\${character}`;

function quoted(value: string, call: Call): string {
  if (/^[\w.#/@-]+$/.test(value)) return value;
  // The reader takes off a second pair of quotes, and would read the first of two as a doubled one.
  const inner = /^['"`]/.test(value) ? `"${replaceMatches(value, /"/g, doubled, call)}"` : value;
  return `'${replaceMatches(inner, /['\\"`]/g, escapeInQuotes, call)}'`;
}

/** An empty value is its key and a space. */
function keyed(key: string, value: string, call: Call): string {
  return value === "" ? `${key}: ` : `${key}:${quoted(value, call)}`;
}

/** The one argument that says whose head it is. */
function headOwner({ id, name, properties = [] }: PlayerProfile): Record<string, string> | undefined {
  if (id) return { uuid: id };
  if (name && !isUuid(name)) return { name: escapeText(name) };
  const [property] = properties;
  const isOnlyTexture = properties.length === 1 && property?.name === "textures" && !property.signature;
  return isOnlyTexture && property.value ? { texture: property.value } : undefined;
}

const CLICK_TAGS: Partial<Record<ClickEvent["action"], string>> = {
  open_url: "url",
  run_command: "run_cmd",
  suggest_command: "cmd",
  copy_to_clipboard: "copy",
  change_page: "page",
};

class Writer {
  private readonly openers = memoized((field: StyleField) => memoized((value: unknown) => this.opener(field, value)));

  constructor(
    private readonly options: MarkupWriteOptions,
    private readonly call: Call,
  ) {}

  markup(component: Component): string {
    const { changeBefore, closeTags = false } = this.options;
    const pieces = runsOf(component).map((given): Piece => {
      const run = this.writable(given);
      const markup = this.contentTag(run) || escapeText(asText(run, "quicktext", this.call));
      return { style: run.style, markup, change: changeBefore?.(given) };
    });
    const out = new TextBuffer(this.call);
    const tagFor = (field: StyleField, style: Style): WrittenTag => ({
      opener: this.openers(field)(style[field])!,
      closer: "</>",
    });
    new Nesting(pieces, { tagFor, closeTags }, out).write();
    return out.toString();
  }

  /** Only the arguments that are strings are written. A `value` that stands alone needs no key. */
  private tagText(name: string, args: Record<string, string | undefined | false>): string {
    const given = Object.entries(args).filter((entry): entry is [string, string] => typeof entry[1] === "string");
    if (given.length === 1 && args.value) return `<${name} ${quoted(args.value, this.call)}>`;
    return `<${[name, ...given.map(([key, value]) => keyed(key, value, this.call))].join(" ")}>`;
  }

  private writable(run: Component): Component {
    const lost = (["click", "hover", "font"] as const).filter(
      (field) => run.style[field] !== undefined && !this.openers(field)(run.style[field]),
    );
    for (const field of lost) this.call.lose(field, `this ${field} is dropped: quicktext has no way to write it`);
    return lost.length > 0 ? restyled(run, without(run.style, lost)) : run;
  }

  private opener(field: StyleField, value: unknown): string | undefined {
    switch (field) {
      case "color":
        return `<${(value as string).toLowerCase()}>`;
      case "font":
        return isId(value as string) ? this.tagText("font", { value: shortId(value as string) }) : undefined;
      case "shadowColor":
        return `<shadow #${((value as number) >>> 0).toString(16).padStart(8, "0").replace(/^ff/, "")}>`;
      case "insertion":
        return this.tagText("insert", { value: escapeText(value as string) });
      case "click":
        return this.clickTag(value as ClickEvent);
      case "hover":
        return this.hoverTag(value as HoverEvent);
      default:
        return value ? `<${field}>` : `<${field} false>`;
    }
  }

  private clickTag(click: ClickEvent): string | undefined {
    if (click.action === "show_dialog") {
      const dialog =
        typeof click.dialog === "string" ? isId(click.dialog) && click.dialog : tagAsSnbt(click.dialog, this.call);
      return dialog ? this.tagText("show_dialog", { value: escapeText(dialog) }) : undefined;
    }
    if (click.action === "custom") {
      const data = click.payload && tagAsSnbt(click.payload, this.call);
      return isId(click.id) && (data ?? !click.payload)
        ? this.tagText("custom_click", { value: click.id, data: data && escapeText(data) })
        : undefined;
    }
    const name = CLICK_TAGS[click.action];
    return name && (name !== "page" || `${integerOf(click.value)}` === click.value)
      ? this.tagText(name, { value: escapeText(click.value) })
      : undefined;
  }

  private itemTag({ id, count, components, tag, damage }: ItemHover): string {
    const snbt = components?.value.length ? tagAsSnbt(components, this.call) : undefined;
    if (tag !== undefined || damage || (components?.value.length && !snbt))
      this.call.lose("item-data", "this item's data is dropped: quicktext has no way to write it");
    const stack = snbt
      ? { value: `{id:"${id}",count:${count},components:${snbt}}` }
      : { item: id, count: count !== 1 && `${count}` };
    return this.tagText("hover", { type: "item", ...stack });
  }

  private hoverTag(hover: HoverEvent): string | undefined {
    if (hover.action === "show_text") {
      const value = this.markup(hover.text);
      return this.tagText("hover", { type: value === "" && "text", value });
    }
    if (hover.action === "show_achievement" || !isId(hover.id)) return undefined;
    if (hover.action === "show_item") return this.itemTag(hover);
    if (!hover.name) this.call.lose("hover", "quicktext gives an entity without a name an empty one");
    return this.tagText("hover", {
      type: "entity",
      entity: hover.id,
      uuid: hover.uuid,
      name: hover.name && this.markup(hover.name),
    });
  }

  private headTag({ profile, hat, fallback }: PlayerHeadComponent): string | undefined {
    const owner = headOwner(profile);
    if (!owner) return undefined;
    if (Object.values(profile).filter((value) => value !== undefined).length > 1)
      this.call.lose("content", "quicktext names a head by one UUID, name or texture alone");
    return this.tagText("player", { ...owner, hat: !hat && "false", fallback: fallback && this.markup(fallback) });
  }

  /** Its arguments have their positions as keys, and come last. */
  private translationTag({ key, fallback, args }: TranslatableComponent): string {
    const out = new TextBuffer(this.call);
    out.add(this.tagText("lang", { key, fallback }).slice(0, -1));
    for (const [index, argument] of args.entries())
      out.add(` ${keyed(`${index}`, this.markup(argumentComponent(argument)), this.call)}`);
    return `${out.toString()}>`;
  }

  private selectorTag({ pattern, separator }: SelectorComponent): string {
    const between = separator && runsOf(separator);
    if (between?.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
      this.call.lose("content", "a selector's separator in quicktext is plain text");
    return this.tagText("selector", {
      pattern: escapeText(pattern),
      separator: between?.map(standInText).join("").replaceAll("\\", "\\\\"),
    });
  }

  private nbtTag({ source, target, path, separator, interpret, plain }: NbtComponent): string | undefined {
    if (source === "storage" && !isId(target)) return undefined;
    return this.tagText("nbt", {
      source: target,
      type: source,
      path,
      separator: separator && this.markup(separator),
      interpret: interpret && "true",
      plain: plain && "true",
    });
  }

  private spriteTag({ atlas = "blocks", sprite, fallback }: SpriteComponent): string | undefined {
    if (!isId(atlas) || !isId(sprite)) return undefined;
    return this.tagText("atlas", { atlas, texture: sprite, fallback: fallback && this.markup(fallback) });
  }

  private contentTag(run: Component): string | undefined {
    switch (run.type) {
      case "text":
        return undefined;
      case "translatable":
        return this.translationTag(run);
      case "keybind":
        return this.tagText("keybind", { value: run.key });
      case "score":
        if (run.value !== undefined)
          this.call.lose("content", "a score's value is dropped: quicktext has only its name and objective");
        return this.tagText("score", { name: run.name, objective: run.objective });
      case "selector":
        return this.selectorTag(run);
      case "nbt":
        return this.nbtTag(run);
      case "sprite":
        return this.spriteTag(run);
      case "playerHead":
        return this.headTag(run);
    }
  }
}

export const writeQuickText = (component: Component, options: MarkupWriteOptions, call: Call): string =>
  new Writer(options, call).markup(component);
