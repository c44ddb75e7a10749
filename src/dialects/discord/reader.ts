import type { Call } from "../../core/context.js";
import type { Readable } from "../../core/template.js";
import { compileDiscord, isPlaceholder } from "./compile.js";
import { Names } from "./mentions.js";
import type { DiscordReadOptions } from "./options.js";
import { readDiscord } from "./read.js";

export const discordReader: Readable = {
  takesNotes: true,
  read: (input: string, options: DiscordReadOptions, call: Call) =>
    readDiscord(input, new Names(options.mentions, call), call),
  isPlaceholder,
  compile: compileDiscord,
};
