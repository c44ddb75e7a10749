// What the settings of a definition mean.
import type { MineDownSetting } from "../../../grammars/minedown/definition.js";
import type { Call } from "../../core/context.js";
import { rgbOf, type Color } from "../../model/color.js";
import { BARE, textOf, type Component, type PlayerProfile } from "../../model/component.js";
import { show } from "../../model/error.js";
import { isOrdinal, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { fullId, isId, isUuid, isWebUrl } from "../../model/ids.js";
import { colorStyle, type Mutable, type Style } from "../../model/style.js";
import { parseTag } from "../../serializers/snbt/embedded.js";
import { argbOf, isRainbow, listOf, phaseOf, type Paint } from "./paint.js";

export interface DefinitionReader {
  readonly call: Call;
  fail(reason: string, setting: MineDownSetting): never;
  /** Reads a part of a setting's value as a message of its own. */
  markup(text: string, setting: MineDownSetting): Component;
}

export interface Definition {
  readonly paint: Paint;
  readonly style: Style;
  /** What takes the label's place, given the label's text. */
  readonly content?: (label: string) => Component;
}

export const asUrl = (text: string): string => (isWebUrl(text) ? text : `http://${text}`);

/** What the original shows on a click that has no hover. */
export function hoverFor(click: ClickEvent): HoverEvent {
  const text = "value" in click ? `${click.action.replaceAll("_", " ")} ${click.value}` : click.action;
  return { action: "show_text", text: textOf(text, colorStyle("white")) };
}

class Settings {
  colors: Color[] = [];
  rainbow: number | undefined;
  readonly style: Mutable<Style> = {};
  readonly args: Component[] = [];
  /** Those that make content, by key. */
  words: Map<string, string> | undefined;

  constructor(private readonly reader: DefinitionReader) {}

  take(setting: MineDownSetting): void {
    const { key, value } = setting;
    const { style, reader } = this;
    const checked = <T>(found: T | undefined | false, what: string): T =>
      found === undefined || found === false ? reader.fail(`${show(value)} is not ${what}`, setting) : found;
    const id = (text: string): string => checked(isId(text) && fullId(text), "an id");
    if (key === "rainbow" || (key === "color" && isRainbow(value)))
      this.rainbow = checked(phaseOf(value), "a rainbow with a whole number as its phase");
    else if (key === "list" || key === "color" || key === "format") {
      const { colors, decorations, size, unknown } = listOf(value);
      if (key === "color") this.colors = checked(colors.length === size && colors, "a list of colours");
      else if (key === "format") checked(colors.length + unknown === 0, "a list of decorations");
      else for (const color of colors) this.colors.push(color);
      Object.assign(style, decorations);
    } else if (key === "shadow") {
      const { colors, size } = listOf(value);
      style.shadowColor =
        argbOf(value) ?? checked(size === 1 && colors.length === 1 && (100 << 24) | rgbOf(colors[0]!), "a colour");
    } else if (key === "font") style.font = id(value);
    else if (key === "insert") style.insertion = value;
    else if (key === "with") for (const text of argumentsOf(value)) this.args.push(reader.markup(text, setting));
    else if (key === "open_url") style.click = { action: key, value: asUrl(value) };
    else if (key === "change_page")
      style.click = { action: key, value: `${+checked(isOrdinal(value) && value, "a page from 1 up")}` };
    else if (key === "run_command" || key === "suggest_command" || key === "copy_to_clipboard" || key === "open_file")
      style.click = { action: key, value };
    else if (key === "custom") style.click = { action: key, id: id(value) };
    else if (key === "payload") {
      const click =
        style.click?.action === "custom" ? style.click : reader.fail("payload needs custom before it", setting);
      style.click = { ...click, payload: checked(parseTag(value, reader.call), "SNBT") };
    } else if (key === "show_text" || key === "hover")
      style.hover = { action: "show_text", text: reader.markup(value, setting) };
    else if (key === "show_item") {
      const [, name = "", count = "1", tag] = /^([^* ]*)(?:\*(\S*))?(?: ([^]*))?$/.exec(value) ?? [];
      style.hover = {
        action: key,
        id: id(name),
        count: +checked(isOrdinal(count) && count, "an item with a count from 1 up"),
        ...(tag && { tag }),
      };
    } else if (key === "show_entity") {
      const [, uuid = "", type = "", name] = /^([^:]*):(\S*)(?: ([^]*))?$/.exec(value) ?? [];
      const entity = {
        action: key,
        uuid: checked(isUuid(uuid) && uuid.toLowerCase(), "a UUID, a colon and a type"),
        id: id(type),
      } as const;
      style.hover = name === undefined ? entity : { ...entity, name: reader.markup(name, setting) };
    } else if (key === "show_dialog") reader.fail("minedown has no dialogs", setting);
    else
      (this.words ??= new Map<string, string>()).set(key, /^(?:sprite|atlas|texture)$/.test(key) ? id(value) : value);
  }
}

/** Split at the commas that do not follow a backslash. Empty ones at the end are dropped. */
function argumentsOf(value: string): string[] {
  const parts = value.split(/(?<!\\),/);
  while (parts.length > 1 && parts.at(-1) === "") parts.pop();
  return value.replaceAll(",", "") === "" && value !== "" ? [] : parts;
}

function headOf(words: ReadonlyMap<string, string>): Component {
  const [who = "", texture, properties] = ["player_head", "texture", "profile"].map((key) => words.get(key));
  const profile: Mutable<PlayerProfile> = {};
  if (isUuid(who)) profile.id = who.toLowerCase();
  else if (/[:/]/.test(who) && isId(who)) profile.texture = fullId(who);
  else if (who.length > 16) profile.properties = [{ name: "textures", value: who }];
  else if (who !== "") profile.name = who;
  if (texture) profile.texture = texture;
  const [, name, value, signature] = /^\{([^=,]+)=([^,]*)(?:,signature=([^,]*))?\}$/.exec(properties ?? "") ?? [];
  if (name)
    profile.properties = [...(profile.properties ?? []), { name, value: value!, ...(signature && { signature }) }];
  return { type: "playerHead", profile, hat: (words.get("hat") ?? "true").toLowerCase() === "true", ...BARE };
}

export const defaultAtlas = (sprite: string): string =>
  sprite.includes(":item/") ? `${sprite.split(":")[0]}:items` : "minecraft:blocks";

function contentOf(words: ReadonlyMap<string, string>, args: Component[]): Definition["content"] {
  const [sprite, key] = [words.get("sprite"), words.get("translate")];
  if (["player_head", "texture", "profile", "hat"].some((name) => words.has(name))) return () => headOf(words);
  if (sprite) return () => ({ type: "sprite", sprite, atlas: words.get("atlas") ?? defaultAtlas(sprite), ...BARE });
  return key === undefined
    ? undefined
    : (label) => ({ type: "translatable", key, args, ...(label && { fallback: label }), ...BARE });
}

export function readDefinition(given: readonly MineDownSetting[], reader: DefinitionReader): Definition {
  const settings = new Settings(reader);
  for (const setting of given) settings.take(setting);
  const { style, rainbow, colors, words, args } = settings;
  if (style.click && !style.hover) style.hover = hoverFor(style.click);
  return { paint: rainbow ?? colors, style, content: words && contentOf(words, args) };
}
