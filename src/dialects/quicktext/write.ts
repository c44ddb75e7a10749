import type { Call } from "../../core/context.js";
import { memoized } from "../../core/memoized.js";
import type { MarkupWriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { restyled, type Component, type PlayerHeadComponent } from "../../model/component.js";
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

function quoted(value: string): string {
  if (/^[\w.#/@-]+$/.test(value)) return value;
  // The reader takes off a second pair of quotes, and would read the first of two as a doubled one.
  const inner = /^['"`]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  return `'${inner.replace(/['\\]/g, "$&$&").replace(/["`]/g, "\\$&")}'`;
}

/** Those that are undefined are left out. An empty value is its key and a space. */
function tagText(name: string, args: Record<string, string | undefined | false>): string {
  const given = Object.entries(args).filter((entry): entry is [string, string] => typeof entry[1] === "string");
  const words = given.map(([key, value]) =>
    value === "" ? `${key}: ` : key === "value" && given.length === 1 ? quoted(value) : `${key}:${quoted(value)}`,
  );
  return `<${[name, ...words].join(" ")}>`;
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

  private writable(run: Component): Component {
    const lost = (["click", "hover", "font"] as const).filter(
      (field) => run.style[field] !== undefined && !this.openers(field)(run.style[field]),
    );
    for (const field of lost) this.call.lose(field, `quicktext has no way to write this ${field}`);
    return lost.length > 0 ? restyled(run, without(run.style, lost)) : run;
  }

  private opener(field: StyleField, value: unknown): string | undefined {
    switch (field) {
      case "color":
        return `<${(value as string).toLowerCase()}>`;
      case "font":
        return isId(value as string) ? tagText("font", { value: shortId(value as string) }) : undefined;
      case "shadowColor":
        return `<shadow #${((value as number) >>> 0).toString(16).padStart(8, "0").replace(/^ff/, "")}>`;
      case "insertion":
        return tagText("insert", { value: escapeText(value as string) });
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
      return dialog ? tagText("show_dialog", { value: escapeText(dialog) }) : undefined;
    }
    if (click.action === "custom") {
      const data = click.payload && tagAsSnbt(click.payload, this.call);
      return isId(click.id) && (data ?? !click.payload)
        ? tagText("custom_click", { value: click.id, data: data && escapeText(data) })
        : undefined;
    }
    const name = CLICK_TAGS[click.action];
    return name && (name !== "page" || `${integerOf(click.value)}` === click.value)
      ? tagText(name, { value: escapeText(click.value) })
      : undefined;
  }

  private itemTag({ id, count, components, tag, damage }: ItemHover): string {
    const snbt = components?.value.length ? tagAsSnbt(components, this.call) : undefined;
    if (tag !== undefined || damage || (components?.value.length && !snbt))
      this.call.lose("item-data", "quicktext cannot hold this item's data");
    const stack = snbt
      ? { value: `{id:"${id}",count:${count},components:${snbt}}` }
      : { item: id, count: count !== 1 && `${count}` };
    return tagText("hover", { type: "item", ...stack });
  }

  private hoverTag(hover: HoverEvent): string | undefined {
    if (hover.action === "show_text") {
      const value = this.markup(hover.text);
      return tagText("hover", { type: value === "" && "text", value });
    }
    if (hover.action === "show_achievement" || !isId(hover.id)) return undefined;
    if (hover.action === "show_item") return this.itemTag(hover);
    if (!hover.name) this.call.lose("hover", "quicktext gives an entity without a name an empty one");
    return tagText("hover", {
      type: "entity",
      entity: hover.id,
      uuid: hover.uuid,
      name: hover.name && this.markup(hover.name),
    });
  }

  private headTag({ profile, hat, fallback }: PlayerHeadComponent): string | undefined {
    const { id, name, properties } = profile;
    const texture =
      properties?.length === 1 &&
      properties[0]!.name === "textures" &&
      !properties[0]!.signature &&
      properties[0]!.value;
    const who = id ? { uuid: id } : name && !isUuid(name) ? { name: escapeText(name) } : texture && { texture };
    if (who && Object.values(profile).filter((value) => value !== undefined).length > 1)
      this.call.lose("content", "quicktext names a head by one UUID, name or texture alone");
    return who
      ? tagText("player", { ...who, hat: !hat && "false", fallback: fallback && this.markup(fallback) })
      : undefined;
  }

  private contentTag(run: Component): string | undefined {
    switch (run.type) {
      case "text":
        return undefined;
      case "translatable": {
        const args = run.args.map(
          (argument, index) => ` ${tagText("", { [index]: this.markup(argumentComponent(argument)) }).slice(2, -1)}`,
        );
        return `${tagText("lang", { key: run.key, fallback: run.fallback }).slice(0, -1)}${args.join("")}>`;
      }
      case "keybind":
        return tagText("keybind", { value: run.key });
      case "score":
        if (run.value !== undefined) this.call.lose("content", "quicktext cannot hold a score's value");
        return tagText("score", { name: run.name, objective: run.objective });
      case "selector": {
        const between = run.separator && runsOf(run.separator);
        if (between?.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
          this.call.lose("content", "a selector's separator in quicktext is plain text");
        return tagText("selector", {
          pattern: escapeText(run.pattern),
          separator: between?.map(standInText).join("").replaceAll("\\", "\\\\"),
        });
      }
      case "nbt": {
        const { source, target, path, separator, interpret, plain } = run;
        const flags = { interpret: interpret && "true", plain: plain && "true" };
        return source === "storage" && !isId(target)
          ? undefined
          : tagText("nbt", {
              source: target,
              type: source,
              path,
              separator: separator && this.markup(separator),
              ...flags,
            });
      }
      case "sprite": {
        const { atlas = "blocks", sprite, fallback } = run;
        return isId(atlas) && isId(sprite)
          ? tagText("atlas", { atlas, texture: sprite, fallback: fallback && this.markup(fallback) })
          : undefined;
      }
      case "playerHead":
        return this.headTag(run);
    }
  }
}

export const writeQuickText = (component: Component, options: MarkupWriteOptions, call: Call): string =>
  new Writer(options, call).markup(component);
