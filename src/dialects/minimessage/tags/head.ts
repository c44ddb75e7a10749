import { BARE, type PlayerHeadComponent, type PlayerProfile } from "../../../model/component.js";
import { fullId, isPlayerName, isUuid } from "../../../model/ids.js";
import { idArgument, isOff, notA } from "../arguments.js";
import type { Tag, TagParts, TagWriter } from "../tag.js";

const isSwitch = (text: string | undefined): boolean => isOff(text) || text === "true" || text === "on";

function profileArgument(who: string): PlayerProfile | undefined {
  if (isUuid(who)) return { id: who.toLowerCase() };
  const texture = who.includes("/") && idArgument(who);
  return texture ? { texture } : isPlayerName(who.trim()) ? { name: who.trim() } : undefined;
}

export const head: Tag = {
  group: "head",
  names: ["head"],
  read(args) {
    if (args.length > 2) return "it takes two arguments at most";
    const [who, hat] = args.length === 1 && isSwitch(args[0]) ? [undefined, args[0]] : args;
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
  const kept = (["id", "texture", "name"] as const).find(
    (key) => spelling[key] !== undefined && profileArgument(spelling[key])?.[key] === spelling[key],
  );
  if (Object.entries(profile).some(([key, value]) => key !== kept && value !== undefined)) {
    call.lose("content", "minimessage names a head by one UUID, texture or name alone");
  }
  const who = kept ? [spelling[kept]!] : [];
  return ["head", ...who, ...(!hat || isSwitch(who[0]) ? [`${hat}`] : [])];
}
