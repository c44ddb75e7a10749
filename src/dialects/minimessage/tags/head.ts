import { BARE, type PlayerHeadComponent, type PlayerProfile } from "../../../model/component.js";
import { fullId, isPlayerName, isUuid } from "../../../model/ids.js";
import { idArgument, isOff, notA } from "../arguments.js";
import type { Tag, TagParts, TagWriter } from "../tag.js";

const isSwitch = (text: string | undefined): boolean => isOff(text) || text === "true" || text === "on";

function profileArgument(who: string): PlayerProfile | undefined {
  if (isUuid(who)) return { id: who.toLowerCase() };
  const texture = who.includes("/") && idArgument(who);
  if (texture) return { texture };
  const name = who.trim();
  return isPlayerName(name) ? { name } : undefined;
}

export const head: Tag = {
  group: "head",
  names: ["head"],
  read(args) {
    if (args.length > 2) return "it takes two arguments at most";
    const hasOnlyHat = args.length === 1 && isSwitch(args[0]);
    const who = hasOnlyHat ? undefined : args[0];
    const hat = hasOnlyHat ? args[0] : args[1];
    const profile = who === undefined ? {} : profileArgument(who);
    if (!profile) return notA("a UUID, a texture or a player name", who);
    return { kind: "leaf", value: { type: "playerHead", profile, hat: !isOff(hat), ...BARE } };
  },
};

export function writeHead({ profile, hat }: PlayerHeadComponent, { call }: TagWriter): TagParts {
  const spelling = {
    id: profile.id?.toLowerCase(),
    texture: profile.texture && fullId(profile.texture),
    name: profile.name,
  };
  const readsBack = (key: keyof typeof spelling): boolean =>
    spelling[key] !== undefined && profileArgument(spelling[key])?.[key] === spelling[key];
  const kept = (["id", "texture", "name"] as const).find(readsBack);
  if (Object.entries(profile).some(([key, value]) => key !== kept && value !== undefined))
    call.lose("content", "part of a head's profile is dropped: minimessage takes only one UUID, texture or name");
  const parts = kept ? ["head", spelling[kept]!] : ["head"];
  // Alone, a name such as "off" would be read as the hat's switch.
  return !hat || isSwitch(parts[1]) ? [...parts, `${hat}`] : parts;
}
