// Each run is one `[text](definition)`, never nested, so that the original reads it as we do.
import type { Call, Context } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import { memoized } from "../../core/memoized.js";
import type { WriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { hexColor } from "../../model/color.js";
import type { Component, PlayerHeadComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import { isCanonicalClick, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { fullId, isId } from "../../model/ids.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { DECORATIONS, type Style } from "../../model/style.js";
import { tagAsSnbt } from "../../serializers/snbt/data.js";
import { asText } from "../../serializers/stand-in.js";
import { argumentComponent } from "../../translation/argument.js";
import { defaultAtlas, hoverFor } from "./definition.js";

/** A message, the markup of a hover, or that of a translation's argument. */
type Place = "message" | "value" | "argument";

const SPECIAL: Record<Place, RegExp> = {
  message: /[\\&§[\]()]|([*#_~?])(?=\1|$)/g,
  value: /[\\&§[\]()={}]|([*#_~?])(?=\1|$)/g,
  argument: /[\\&§[\]()={},]|([*#_~?])(?=\1|$)/g,
};

const MAY_BE_ADDRESS = /\.[a-z]{2}/;
const WRAPPED_FROM = 60;

function escapeText(text: string, place: Place, context: Context): string {
  if (/§[\da-fk-or]/i.test(text)) context.lose("text", 'the original MineDown obeys a "§" code even after a backslash');
  return text.replace(SPECIAL[place], "\\$&");
}

export function escapeMineDown(text: string, context: Context): string {
  const safe = text.replace(/§(?=[\da-fk-or§]|$)/gi, "");
  if (safe !== text)
    context.lose("text", 'the original MineDown has no escape for a "§" that would be a code, so it is left out');
  // `[…]()` keeps the style around it, and keeps the text apart from a code before it. Cut at its dots, no address is a link.
  const pieces = safe === "" ? [] : safe.split(/(?<=\.)(?=[a-z]{2})/);
  return pieces.map((piece) => `[${escapeText(piece, "message", context)}]()`).join("");
}

function isBalanced(value: string): boolean {
  let depth = 0;
  for (const [found] of value.matchAll(/\\[^]?|[()]/g)) {
    depth += found === "(" ? 1 : found === ")" ? -1 : 0;
    if (depth < 0 || found === "\\") return false;
  }
  return depth === 0;
}

/** `key=value`, or undefined if the value fits neither with braces nor without. */
function setting(key: string, value: string, isMarkup = false): string | undefined {
  if (!isBalanced(value) || (value === "" && !isMarkup)) return undefined;
  if (!/^[ {]| {2}$| [^ ]*=/.test(value.replaceAll("\\=", ""))) return `${key}=${value}`;
  const spaced = value.includes(" ") ? value : isMarkup ? `${value}[]( )` : undefined;
  return spaced === undefined || /(?<!\\)(?:\\\\)*(?:\} |=\{)/.test(spaced) ? undefined : `${key}={${spaced}}`;
}

const word = (key: string, value: string): string | undefined =>
  /^[^ ]+$/.test(value) && isBalanced(value) ? `${key}=${value}` : undefined;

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
      const needsLabel =
        (place === "message" && MAY_BE_ADDRESS.test(text)) || (place === "argument" && text.endsWith("\\"));
      out.add(settings.length > 0 || needsLabel ? `[${escaped}](${settings.join(" ") || "r"})` : escaped);
    }
    return out.toString();
  }

  private settings(style: Style): string[] {
    const { color, shadowColor, font, insertion, click, hover } = style;
    const written = color ? [color.toLowerCase()] : [];
    for (const name of DECORATIONS) if (style[name] !== undefined) written.push(style[name] ? name : `!${name}`);
    if (shadowColor !== undefined)
      written.push(
        `shadow=${hexColor(shadowColor).toLowerCase()}${(shadowColor >>> 24).toString(16).padStart(2, "0")}`,
      );
    const add = (field: Loss, text: string | undefined | false): void => {
      if (text) written.push(text);
      else this.call.lose(field, `minedown has no way to write this ${field}`);
    };
    if (font !== undefined) add("font", isId(font) && `font=${font}`);
    if (insertion !== undefined) add("insertion", setting("insert", insertion));
    const clickText = click && this.clicks(click);
    const hoverText = hover && !(clickText && sameData(hover, hoverFor(click))) && this.hovers(hover);
    if (hoverText !== false && hover) add("hover", hoverText);
    if (click) add("click", clickText);
    if (clickText && hoverText === undefined)
      this.call.lose("hover", "minedown gives a click without a hover one of its own");
    return written;
  }

  private click(click: ClickEvent): string | undefined {
    if (click.action === "show_dialog") return undefined;
    if (click.action !== "custom") return isCanonicalClick(click) ? setting(click.action, click.value) : undefined;
    const payload = click.payload && setting("payload", tagAsSnbt(click.payload, this.call) ?? "");
    return isId(click.id) && (payload ?? !click.payload)
      ? [`custom=${click.id}`, payload ?? []].flat().join(" ")
      : undefined;
  }

  private hover(hover: HoverEvent): string | undefined {
    if (hover.action === "show_achievement") return undefined;
    if (hover.action === "show_text") {
      const markup = this.markup(hover.text, "value") || "[](r)";
      // The original wraps a long hover even inside a word or a code, unless it has a line break. This one is not seen.
      return setting(
        "show_text",
        markup.length > WRAPPED_FROM && !markup.includes("\n") ? `${markup}[](\n)` : markup,
        true,
      );
    }
    if (!isId(hover.id)) return undefined;
    if (hover.action === "show_entity")
      return setting(
        "show_entity",
        `${hover.uuid}:${hover.id}${hover.name ? ` ${this.markup(hover.name, "value") || "[](r)"}` : ""}`,
        true,
      );
    if (hover.components?.value.length || hover.damage)
      this.call.lose("item-data", "minedown cannot hold an item's components or damage");
    return hover.count < 1
      ? undefined
      : setting(
          "show_item",
          hover.id + (hover.count > 1 ? `*${hover.count}` : "") + (hover.tag ? ` ${hover.tag}` : ""),
        );
  }

  private head({ profile, hat, style }: PlayerHeadComponent): (string | undefined)[] {
    const { id, name, texture, properties, ...rest } = profile;
    const who = id ?? (name && /^[^:/]{1,16}$/.test(name) ? name : undefined);
    if ((name !== undefined && who !== name) || properties?.length || Object.values(rest).some(Boolean))
      this.call.lose("content", "minedown names a head by one UUID or name, and a texture");
    if (style.color) this.call.lose("color", "a head takes no colour in minedown");
    return [
      ...(who ? [word("player_head", who)] : []),
      ...(texture ? [isId(texture) ? `texture=${texture}` : undefined] : []),
      ...(hat && (who ?? texture) ? [] : [`hat=${hat}`]),
    ];
  }

  private content(run: Component): { label: string; settings: string[] } | undefined {
    let [label, settings]: [string, (string | undefined)[]] = ["", [undefined]];
    if ((run.type === "sprite" || run.type === "playerHead") && run.fallback)
      this.call.lose("content", "minedown cannot hold an object's fallback");
    if (run.type === "playerHead") settings = this.head(run);
    else if (run.type === "sprite" && isId(run.sprite) && isId(run.atlas ?? "blocks")) {
      const atlas = fullId(run.atlas ?? "blocks");
      settings = [`sprite=${run.sprite}`, ...(atlas === defaultAtlas(fullId(run.sprite)) ? [] : [`atlas=${atlas}`])];
    } else if (run.type === "translatable") {
      // The original loses a translation that has no label.
      if (!run.fallback)
        this.call.lose("content", "in minedown a translation needs a fallback, so its key is given as one");
      label = run.fallback || run.key;
      const args = run.args.map((argument) => this.markup(argumentComponent(argument), "argument") || "[](r)");
      settings = [word("translate", run.key), ...(args.length > 0 ? [setting("with", args.join(","), true)] : [])];
    }
    return settings.includes(undefined) ? undefined : { label, settings: settings as string[] };
  }
}

export const writeMineDown = (component: Component, _: WriteOptions, call: Call): string =>
  new Writer(call).markup(component, "message");
