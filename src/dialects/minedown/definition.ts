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

  constructor(private readonly context: SettingContext) {}

  take(setting: MineDownSetting): SettingValue {
    const value = new SettingReader(setting, this.context).read(this.style.click);
    const { style, moreColors, colors, rainbow, args, content } = value;
    if (style) Object.assign(this.style, style);
    if (moreColors) for (const color of moreColors) this.colors.push(color);
    if (colors) this.colors = [...colors];
    if (rainbow !== undefined) this.rainbow = rainbow;
    if (args) for (const argument of args) this.args.push(argument);
    if (content !== undefined) (this.contentSettings ??= new Map()).set(setting.key, content);
    return value;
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
  const builder = new DefinitionBuilder(context);
  for (const setting of settings) {
    if (notes) {
      noteSettingTokens(notes, setting);
      const value = readOrNote(notes, () => builder.take(setting));
      noteSetting(notes, setting, value ?? {});
    } else {
      builder.take(setting);
    }
  }
  return builder.finish();
}
