import type { Decoration } from "../../../model/style.js";
import { isOff } from "../arguments.js";
import { NO_ARGUMENTS, styleEffect, type Effect, type Tag } from "../tag.js";

const ALIASES: Record<Decoration, string[]> = {
  bold: ["b"],
  italic: ["i", "em"],
  underlined: ["u"],
  strikethrough: ["st"],
  obfuscated: ["obf"],
};

const EFFECTS = new Map<string, Effect>();
for (const [field, aliases] of Object.entries(ALIASES)) {
  for (const name of [field, ...aliases]) {
    EFFECTS.set(name, styleEffect(Object.freeze({ [field]: true })));
    EFFECTS.set(`!${name}`, styleEffect(Object.freeze({ [field]: false })));
  }
}

export const decoration: Tag = {
  group: "decoration",
  names: [...EFFECTS.keys()],
  read(args, name) {
    if (name.startsWith("!") && args.length > 0) return NO_ARGUMENTS;
    return EFFECTS.get(isOff(args[0]) ? `!${name}` : name)!;
  },
};
