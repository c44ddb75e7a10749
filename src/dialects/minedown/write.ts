// Each run is one `[text](definition)`, never nested, so that the original reads it as we do.
import type { Call } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import { memoized } from "../../core/memoized.js";
import type { WriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { hexColor } from "../../model/color.js";
import type { Component, PlayerHeadComponent, SpriteComponent, TranslatableComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import { isCanonicalClick, type ClickEvent, type HoverEvent, type ItemHover } from "../../model/events.js";
import { fullId, isId } from "../../model/ids.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { DECORATIONS, type Style } from "../../model/style.js";
import { tagAsSnbt } from "../../serializers/snbt/data.js";
import { asText } from "../../serializers/stand-in.js";
import { argumentComponent } from "../../translation/argument.js";
import { defaultAtlas } from "./content.js";
import { hoverFor } from "./definition.js";
import { escapeText, markupSetting, textSetting, wordSetting, type Place } from "./escape.js";

const MAY_BE_ADDRESS = /\.[a-z]{2}/;
/** The original wraps hover text that is longer than this. */
const WRAPPED_FROM = 60;
/** Markup that shows nothing, for a value that must not be empty. */
const EMPTY = "[](r)";

/** The event that stands for content other than text. */
interface ContentEvent {
  readonly label: string;
  readonly settings: readonly string[];
}

/** Undefined if one of the settings cannot be written. */
function contentEvent(label: string, settings: readonly (string | undefined)[]): ContentEvent | undefined {
  return settings.every((setting) => setting !== undefined) ? { label, settings } : undefined;
}

/** Bare text would be read as a link, or its backslash would escape the comma after it. */
function needsLabel(text: string, place: Place): boolean {
  if (place === "message") return MAY_BE_ADDRESS.test(text);
  return place === "argument" && text.endsWith("\\");
}

function shadowSetting(argb: number): string {
  const alpha = (argb >>> 24).toString(16).padStart(2, "0");
  return `shadow=${hexColor(argb).toLowerCase()}${alpha}`;
}

function spriteEvent({ sprite, atlas = "blocks" }: SpriteComponent): ContentEvent | undefined {
  if (!isId(sprite) || !isId(atlas)) return undefined;
  const settings = [`sprite=${sprite}`];
  if (fullId(atlas) !== defaultAtlas(fullId(sprite))) settings.push(`atlas=${fullId(atlas)}`);
  return { label: "", settings };
}

class Writer {
  private readonly hovers = memoized((hover: HoverEvent) => this.hover(hover));
  private readonly clicks = memoized((click: ClickEvent) => this.click(click));

  constructor(private readonly call: Call) {}

  markup(component: Component, place: Place): string {
    const out = new TextBuffer(this.call);
    for (const run of mergeRuns(runsOf(component))) {
      const content = this.content(run);
      const settings = [...this.settings(run.style), ...(content?.settings ?? [])];
      const text = content?.label ?? asText(run, "minedown", this.call);
      const escaped = escapeText(text, place, this.call);
      if (settings.length > 0) out.add(`[${escaped}](${settings.join(" ")})`);
      else out.add(needsLabel(text, place) ? `[${escaped}](r)` : escaped);
    }
    return out.toString();
  }

  private settings(style: Style): string[] {
    const { color, shadowColor, font, insertion } = style;
    const settings = color ? [color.toLowerCase()] : [];
    for (const name of DECORATIONS) if (style[name] !== undefined) settings.push(style[name] ? name : `!${name}`);
    if (shadowColor !== undefined) settings.push(shadowSetting(shadowColor));
    if (font !== undefined) this.addOrLose(settings, "font", isId(font) ? `font=${font}` : undefined);
    if (insertion !== undefined) this.addOrLose(settings, "insertion", textSetting("insert", insertion));
    this.addEvents(settings, style);
    return settings;
  }

  private addEvents(settings: string[], { click, hover }: Style): void {
    const clickSetting = click && this.clicks(click);
    const hoverIsImplied = click && clickSetting && hover && sameData(hover, hoverFor(click));
    if (hover && !hoverIsImplied) this.addOrLose(settings, "hover", this.hovers(hover));
    if (click) this.addOrLose(settings, "click", clickSetting);
    if (!clickSetting || hoverIsImplied) return;
    if (!hover || !this.hovers(hover)) this.call.lose("hover", "a hover is added: minedown gives every click one");
  }

  private addOrLose(settings: string[], field: Loss, setting: string | undefined): void {
    if (setting) settings.push(setting);
    else this.call.lose(field, `the ${field} is dropped: minedown has no way to write this one`);
  }

  private click(click: ClickEvent): string | undefined {
    if (click.action === "show_dialog") return undefined;
    if (click.action !== "custom") return isCanonicalClick(click) ? textSetting(click.action, click.value) : undefined;
    const payload = click.payload && textSetting("payload", tagAsSnbt(click.payload, this.call) ?? "");
    if (!isId(click.id)) return undefined;
    if (!click.payload) return `custom=${click.id}`;
    return payload && `custom=${click.id} ${payload}`;
  }

  private hover(hover: HoverEvent): string | undefined {
    if (hover.action === "show_achievement") return undefined;
    if (hover.action === "show_text") return this.textHover(hover.text);
    if (!isId(hover.id)) return undefined;
    if (hover.action === "show_item") return this.itemHover(hover);
    const name = hover.name ? ` ${this.markup(hover.name, "value") || EMPTY}` : "";
    return markupSetting("show_entity", `${hover.uuid}:${hover.id}${name}`);
  }

  private textHover(text: Component): string | undefined {
    const markup = this.markup(text, "value") || EMPTY;
    // The original wraps even inside a word or a code, unless there is a line break. We add one that is not shown.
    const wouldBeWrapped = markup.length > WRAPPED_FROM && !markup.includes("\n");
    return markupSetting("show_text", wouldBeWrapped ? `${markup}[](\n)` : markup);
  }

  private itemHover({ id, count, tag, components, damage }: ItemHover): string | undefined {
    if (components?.value.length || damage)
      this.call.lose("item-data", "an item's components and damage are dropped: minedown has no way to write them");
    if (count < 1) return undefined;
    const stack = count > 1 ? `${id}*${count}` : id;
    return textSetting("show_item", tag ? `${stack} ${tag}` : stack);
  }

  /** Undefined for text, and for content that cannot be written. */
  private content(run: Component): ContentEvent | undefined {
    if (run.type === "translatable") return this.translation(run);
    if (run.type !== "sprite" && run.type !== "playerHead") return undefined;
    if (run.fallback) this.call.lose("content", "an object's fallback is dropped: minedown has no way to write it");
    return run.type === "sprite" ? spriteEvent(run) : this.head(run);
  }

  private translation({ key, args, fallback }: TranslatableComponent): ContentEvent | undefined {
    // The original loses a translation that has no label.
    if (!fallback) this.call.lose("content", "a translation gets its key as a fallback: minedown needs one");
    const settings = [wordSetting("translate", key)];
    const written = args.map((argument) => this.markup(argumentComponent(argument), "argument") || EMPTY);
    if (written.length > 0) settings.push(markupSetting("with", written.join(",")));
    return contentEvent(fallback || key, settings);
  }

  private head({ profile, hat, style }: PlayerHeadComponent): ContentEvent | undefined {
    const { id, name, texture, properties, ...rest } = profile;
    const owner = id ?? (name && /^[^:/]{1,16}$/.test(name) ? name : undefined);
    const losesName = name !== undefined && owner !== name;
    if (losesName || properties?.length || Object.values(rest).some(Boolean))
      this.call.lose("content", "part of a head's profile is dropped: minedown has one UUID or name, and a texture");
    if (style.color) this.call.lose("color", "a head's colour is dropped: minedown does not colour heads");

    const settings: (string | undefined)[] = [];
    if (owner) settings.push(wordSetting("player_head", owner));
    if (texture) settings.push(isId(texture) ? `texture=${texture}` : undefined);
    // A head with no other setting needs this one to be a head.
    if (!hat || !(owner ?? texture)) settings.push(`hat=${hat}`);
    return contentEvent("", settings);
  }
}

export const writeMineDown = (component: Component, _: WriteOptions, call: Call): string =>
  new Writer(call).markup(component, "message");
