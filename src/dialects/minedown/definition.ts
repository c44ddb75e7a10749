// What the settings of a definition amount to.
import type { MineDownSetting } from "../../../grammars/minedown/definition.js";
import type { MessageNotes } from "../../core/message-notes.js";
import type { Color } from "../../model/color.js";
import { textOf, type Component } from "../../model/component.js";
import type { ClickEvent, HoverEvent } from "../../model/events.js";
import { colorStyle, type Mutable, type Style } from "../../model/style.js";
import { readOrNote } from "../read-nodes.js";
import { contentOf, type MakeContent } from "./content.js";
import { noteSetting, noteSettingTokens } from "./notes.js";
import type { Paint } from "./paint.js";
import { SettingReader, type SettingContext, type SettingValue } from "./settings.js";

export interface Definition {
  readonly paint: Paint;
  /** All but the colour. */
  readonly style: Style;
  /** Set if other content takes the label's place. */
  readonly content?: MakeContent;
}

/** What the original shows on a click that has no hover. */
export function hoverFor(click: ClickEvent): HoverEvent {
  const text = "value" in click ? `${click.action.replaceAll("_", " ")} ${click.value}` : click.action;
  return { action: "show_text", text: textOf(text, colorStyle("white")) };
}

class DefinitionBuilder {
  private colors: Color[] = [];
  private rainbow: number | undefined = undefined;
  private readonly style: Mutable<Style> = {};
  private readonly args: Component[] = [];
  private contentSettings: Map<string, string> | undefined = undefined;

  get click(): ClickEvent | undefined {
    return this.style.click;
  }

  add({ key }: MineDownSetting, { style, moreColors, colors, rainbow, args, content }: SettingValue): void {
    if (style) Object.assign(this.style, style);
    if (moreColors) for (const color of moreColors) this.colors.push(color);
    if (colors) this.colors = [...colors];
    if (rainbow !== undefined) this.rainbow = rainbow;
    if (args) for (const argument of args) this.args.push(argument);
    if (content !== undefined) (this.contentSettings ??= new Map()).set(key, content);
  }

  finish(): Definition {
    const { style, contentSettings } = this;
    if (style.click && !style.hover) style.hover = hoverFor(style.click);
    const content = contentSettings && contentOf(contentSettings, this.args);
    return { paint: this.rainbow ?? this.colors, style, content };
  }
}

/** While notes are taken, a setting with a mistake is left out and the others still count. */
export function readDefinition(
  settings: readonly MineDownSetting[],
  context: SettingContext,
  notes: MessageNotes | undefined,
): Definition {
  const builder = new DefinitionBuilder();
  for (const setting of settings) {
    const reader = new SettingReader(setting, context);
    if (notes) {
      noteSettingTokens(notes, setting);
      const value = readOrNote(notes, () => reader.read(builder.click)) ?? {};
      noteSetting(notes, setting, value);
      builder.add(setting, value);
    } else {
      builder.add(setting, reader.read(builder.click));
    }
  }
  return builder.finish();
}
