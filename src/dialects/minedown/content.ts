// The settings that replace an event's label with other content: a head, a sprite or a translation.
import { BARE, type Component, type PlayerProfile } from "../../model/component.js";
import { fullId, isId, isUuid } from "../../model/ids.js";
import type { Mutable } from "../../model/style.js";

/** Makes the content, given the label's text. */
export type MakeContent = (label: string) => Component;

/** The values of those settings, by key. */
export type ContentSettings = ReadonlyMap<string, string>;

const HEAD_KEYS = ["player_head", "texture", "profile", "hat"];
const LONGEST_PLAYER_NAME = 16;
const PROFILE_PROPERTY = /^\{([^=,]+)=([^,]*)(?:,signature=([^,]*))?\}$/;

/** `player_head` takes a UUID, a texture's id, the data of a skin, or a name. */
function profileOf(owner: string): Mutable<PlayerProfile> {
  if (isUuid(owner)) return { id: owner.toLowerCase() };
  if (/[:/]/.test(owner) && isId(owner)) return { texture: fullId(owner) };
  if (owner.length > LONGEST_PLAYER_NAME) return { properties: [{ name: "textures", value: owner }] };
  return owner === "" ? {} : { name: owner };
}

function headOf(settings: ContentSettings): Component {
  const profile = profileOf(settings.get("player_head") ?? "");
  const texture = settings.get("texture");
  if (texture) profile.texture = texture;
  const [, name, value = "", signature] = PROFILE_PROPERTY.exec(settings.get("profile") ?? "") ?? [];
  if (name) profile.properties = [...(profile.properties ?? []), { name, value, ...(signature && { signature }) }];
  const hat = (settings.get("hat") ?? "true").toLowerCase() === "true";
  return { type: "playerHead", profile, hat, ...BARE };
}

export const defaultAtlas = (sprite: string): string =>
  sprite.includes(":item/") ? `${sprite.split(":")[0]}:items` : "minecraft:blocks";

/** A head comes before a sprite, and a sprite before a translation. */
export function contentOf(settings: ContentSettings, args: Component[]): MakeContent | undefined {
  if (HEAD_KEYS.some((key) => settings.has(key))) return () => headOf(settings);
  const sprite = settings.get("sprite");
  if (sprite) return () => ({ type: "sprite", sprite, atlas: settings.get("atlas") ?? defaultAtlas(sprite), ...BARE });
  const key = settings.get("translate");
  if (key === undefined) return undefined;
  return (label) => ({ type: "translatable", key, args, ...(label && { fallback: label }), ...BARE });
}
