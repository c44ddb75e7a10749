import type { Format } from "../../core/format.js";
import { LIKELIHOOD } from "../../core/likelihood.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { discordCatalogue } from "./catalogue.js";
import { escapeDiscord } from "./escape.js";
import type { DiscordReadOptions } from "./options.js";
import { discordReader } from "./reader.js";
import { writeDiscord } from "./write.js";

/** A spoiler, a code block, a custom emoji or a timestamp. `**` does not count: MineDown and plain text have it too. */
const DISTINCT_MARKUP =
  /(?<![|\w])\|\|[^\s|][^|]{0,500}(?<=\S)\|\|(?![|\w])|```|<a?:\w{2,32}:\d{17,21}>|<t:\d{1,11}(?::[tTdDfFR])?>/;
const GAME_MARKUP = /[&§][\da-fk-or]|<[#a-z_]+>/;

/** Discord's Markdown, for `createInksac`. */
export const discord: Format<DiscordReadOptions & ResolvingWriteOptions> = {
  name: "discord",
  description: "Discord's Markdown: **Hi** ||you||",
  ...discordReader,
  write: writeDiscord,
  escape: escapeDiscord,
  catalogue: discordCatalogue,
  likelihood: (input) =>
    DISTINCT_MARKUP.test(input) && !GAME_MARKUP.test(input) ? LIKELIHOOD.outsideGame : LIKELIHOOD.none,
};
