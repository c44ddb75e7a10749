// What one setting of a definition means.
import type { MineDownSetting } from "../../../grammars/minedown/definition.js";
import type { Call } from "../../core/context.js";
import { rgbOf, type Color } from "../../model/color.js";
import type { Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { fullId, isId, isUuid, isWebUrl } from "../../model/ids.js";
import type { Span } from "../../model/source.js";
import type { Style } from "../../model/style.js";
import { parseTag } from "../../serializers/snbt/embedded.js";
import { argbOf, listOf } from "./list.js";
import { isRainbow, phaseOf } from "./paint.js";

/** What a setting needs of the message that it is in. */
export interface SettingContext {
  readonly call: Call;
  fail(reason: string, span: Span): never;
  /** Reads a part of a setting's value as a message of its own. */
  readMarkup(part: Span, setting: MineDownSetting): Component;
}

/** What a setting adds to its definition. */
export interface SettingValue {
  readonly style?: Style;
  /** The colours of a list join the earlier ones. */
  readonly moreColors?: readonly Color[];
  /** Those of `color=` replace them. */
  readonly colors?: readonly Color[];
  /** The phase of a rainbow. */
  readonly rainbow?: number;
  /** The arguments of a translation. */
  readonly args?: readonly Component[];
  /** The value of a key that makes content. */
  readonly content?: string;
}

/** The opacity of a shadow that is given as a plain colour. */
const SHADOW_ALPHA = 100;

const ITEM = /^([^* ]*)(?:\*(\S*))?(?: ([^]*))?$/;
const ENTITY = /^([^:]*):(\S*)(?: ([^]*))?$/;

export const asUrl = (text: string): string => (isWebUrl(text) ? text : `http://${text}`);

export const valueSpanOf = ({ value, valueStart }: MineDownSetting): Span => ({
  start: valueStart,
  end: valueStart + value.length,
});

/** Split at the commas that do not follow a backslash. Empty arguments at the end are dropped. */
function* argumentSpans({ value, valueStart }: MineDownSetting): Generator<Span> {
  const parts = value.split(/(?<!\\),/);
  if (value !== "") while (parts.at(-1) === "") parts.pop();
  let start = valueStart;
  for (const part of parts) {
    yield { start, end: start + part.length };
    start += part.length + 1;
  }
}

export class SettingReader {
  constructor(
    private readonly setting: MineDownSetting,
    private readonly context: SettingContext,
  ) {}

  /** `click` is what the earlier settings have made of the click. */
  read(click: ClickEvent | undefined): SettingValue {
    const { key, value } = this.setting;
    switch (key) {
      case "list": {
        const { colors, decorations } = listOf(value);
        return { moreColors: colors, style: decorations };
      }
      case "rainbow":
        return this.rainbow();
      case "color":
        return isRainbow(value) ? this.rainbow() : { colors: this.colors() };
      case "show_text":
      case "hover": {
        const text = this.context.readMarkup(valueSpanOf(this.setting), this.setting);
        return { style: { hover: { action: "show_text", text } } };
      }
      case "with": {
        const args: Component[] = [];
        for (const part of argumentSpans(this.setting)) args.push(this.context.readMarkup(part, this.setting));
        return { args };
      }
      case "sprite":
      case "atlas":
      case "texture":
        return { content: this.id(value) };
      case "translate":
      case "player_head":
      case "profile":
      case "hat":
        return { content: value };
      default:
        return { style: this.style(click) };
    }
  }

  private style(click: ClickEvent | undefined): Style {
    const { key, value } = this.setting;
    switch (key) {
      case "format":
        return this.decorations();
      case "shadow":
        return { shadowColor: this.shadow() };
      case "font":
        return { font: this.id(value) };
      case "insert":
        return { insertion: value };
      case "show_item":
        return { hover: this.item() };
      case "show_entity":
        return { hover: this.entity() };
      default:
        return { click: this.click(click) };
    }
  }

  private click(earlier: ClickEvent | undefined): ClickEvent {
    const { key, value } = this.setting;
    switch (key) {
      case "run_command":
      case "suggest_command":
      case "copy_to_clipboard":
      case "open_file":
        return { action: key, value };
      case "open_url":
        return { action: key, value: asUrl(value) };
      case "change_page":
        return isOrdinal(value) ? { action: key, value: `${Number(value)}` } : this.refuseValue("a page from 1 up");
      case "custom":
        return { action: key, id: this.id(value) };
      case "payload":
        if (earlier?.action !== "custom") this.context.fail("payload needs custom before it", this.setting);
        return { ...earlier, payload: parseTag(value, this.context.call) ?? this.refuseValue("SNBT") };
      default:
        // The grammar's only other key is `show_dialog`.
        return this.context.fail("minedown has no dialogs", this.setting);
    }
  }

  private rainbow(): SettingValue {
    return { rainbow: phaseOf(this.setting.value) ?? this.refuseValue("a rainbow with a whole number as its phase") };
  }

  private colors(): Color[] {
    const { colors, size } = listOf(this.setting.value);
    return colors.length === size ? colors : this.refuseValue("a list of colours");
  }

  private decorations(): Style {
    const { colors, decorations, unknownCount } = listOf(this.setting.value);
    return colors.length === 0 && unknownCount === 0 ? decorations : this.refuseValue("a list of decorations");
  }

  private shadow(): number {
    const argb = argbOf(this.setting.value);
    if (argb !== undefined) return argb;
    const { colors, size } = listOf(this.setting.value);
    if (size !== 1 || colors.length !== 1) this.refuseValue("a colour");
    return (SHADOW_ALPHA << 24) | rgbOf(colors[0]!);
  }

  /** `id*count data` */
  private item(): HoverEvent {
    const [, name = "", count = "1", tag] = ITEM.exec(this.setting.value) ?? [];
    const id = this.id(name);
    if (!isOrdinal(count)) this.refuseValue("an item with a count from 1 up");
    return { action: "show_item", id, count: Number(count), ...(tag && { tag }) };
  }

  /** `uuid:type name` */
  private entity(): HoverEvent {
    const [, uuid = "", type = "", name] = ENTITY.exec(this.setting.value) ?? [];
    if (!isUuid(uuid)) this.refuseValue("a UUID, a colon and a type");
    const entity = { action: "show_entity", uuid: uuid.toLowerCase(), id: this.id(type) } as const;
    if (name === undefined) return entity;
    const { end } = valueSpanOf(this.setting);
    return { ...entity, name: this.context.readMarkup({ start: end - name.length, end }, this.setting) };
  }

  private id(text: string): string {
    return isId(text) ? fullId(text) : this.refuseValue("an id");
  }

  private refuseValue(expected: string): never {
    return this.context.fail(`${show(this.setting.value)} is not ${expected}`, this.setting);
  }
}
