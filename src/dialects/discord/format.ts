import { classify } from "../../../grammars/combinators/classify.js";
import { message } from "../../../grammars/discord.js";
import type { Format } from "../../core/format.js";
import { escapeDiscord } from "./escape.js";
import { discordReader } from "./read.js";
import { writeDiscord } from "./write.js";

/** A spoiler, a code block, a custom emoji or a timestamp. MineDown has `**` too, and plain text has it often. */
const OWN_MARKUP =
  /(?<![|\w])\|\|[^\s|][^|]{0,500}(?<=\S)\|\|(?![|\w])|```|<a?:\w{2,32}:\d{17,21}>|<t:\d{1,11}(?::[tTdDfFR])?>/;

/** Discord's Markdown, for `createInksac`. */
export const discord: Format = {
  name: "discord",
  description: "Discord's Markdown: **Hi** ||you||",
  ...discordReader,
  write: writeDiscord,
  escape: escapeDiscord,
  syntax: (input, _, { limits }) => classify(message, input, { maxDepth: limits.depth }),
  // It is below 1, since the messages of a config that go to Discord must not be taken for the game's.
  likelihood: (input) => (OWN_MARKUP.test(input) && !/[&§][\da-fk-or]|<[#a-z_]+>/.test(input) ? 0.5 : 0),
};
