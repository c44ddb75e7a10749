import { unescapeText } from "../../../grammars/quicktext/grammar.js";
import { BARE, textOf, type Component, type PlayerProfile } from "../../model/component.js";
import { fullId, isId, isUuid } from "../../model/ids.js";
import type { TagGroup } from "../tag-options.js";
import { flagOf, type Arguments } from "./arguments.js";
import { byName, type Tag } from "./tag.js";

const content = (group: TagGroup, read: (args: Arguments) => Component | undefined): Tag => ({
  group,
  isContent: true,
  read(args) {
    const value = read(args);
    return value && { kind: "content", value };
  },
});

const translation = (hasFallback: boolean): Tag =>
  content("translatable", (given) => {
    const key = given.string("key");
    const fallback = (hasFallback ? given.take("fallback") : given.key("fallback"))?.value;
    const args: Component[] = [];
    for (let next = given.take("0"); next; next = given.take(`${args.length}`)) args.push(given.reader.markup(next));
    return key === undefined
      ? undefined
      : { type: "translatable", key, args, ...(fallback !== undefined && { fallback }), ...BARE };
  });

function readNbt(args: Arguments): Component | undefined {
  const [target, source, path = ""] = [args.string("source"), args.string("type"), args.string("path")];
  if (target === undefined || (source !== "block" && source !== "entity" && source !== "storage")) return undefined;
  if (source === "storage" && !isId(target)) return undefined;
  const separator = args.markup(args.take("separator"));
  const [interpret, plain] = [flagOf(args.string("interpret"), false), flagOf(args.string("plain"), false)];
  return {
    type: "nbt",
    path,
    source,
    target,
    ...(separator && { separator }),
    ...(interpret && { interpret }),
    ...(plain && { plain }),
    ...BARE,
  };
}

function profileOf(args: Arguments): PlayerProfile | undefined {
  const [texture, uuid] = [args.key("texture"), args.key("uuid")];
  if (texture) return { properties: [{ name: "textures", value: texture.value }] };
  const who = uuid ? args.reader.characters(uuid) : args.characters("name");
  return who && isUuid(who) ? { id: who.toLowerCase() } : who && !uuid ? { name: who } : undefined;
}

function fallbackOf(args: Arguments): { fallback?: Component } {
  const fallback = args.markup(args.key("fallback"));
  return fallback ? { fallback } : {};
}

export const CONTENT_TAGS = byName({
  "lang translate": translation(false),
  "lang_fallback langf translatef translate_fallback": translation(true),
  "keybind key": content("keybind", (args) => {
    const key = args.string("value");
    return key === undefined ? undefined : { type: "keybind", key, ...BARE };
  }),
  score: content("score", (args) => {
    const [name, objective = ""] = [args.string("name"), args.string("objective")];
    return name === undefined ? undefined : { type: "score", name, objective, ...BARE };
  }),
  selector: content("selector", (args) => {
    const [pattern = "@p", between] = [args.characters("pattern"), args.string("separator")];
    return {
      type: "selector",
      pattern,
      ...(between !== undefined && { separator: textOf(unescapeText(between)) }),
      ...BARE,
    };
  }),
  nbt: content("nbt", readNbt),
  atlas: content("sprite", (args) => {
    const [atlas = "", sprite = ""] = [args.string("atlas"), args.string("texture")];
    return isId(atlas) && isId(sprite)
      ? { type: "sprite", sprite: fullId(sprite), atlas: fullId(atlas), ...fallbackOf(args), ...BARE }
      : undefined;
  }),
  player: content("head", (args) => {
    const profile = profileOf(args);
    return (
      profile && {
        type: "playerHead",
        profile,
        hat: flagOf(args.key("hat")?.value, true),
        ...fallbackOf(args),
        ...BARE,
      }
    );
  }),
});
