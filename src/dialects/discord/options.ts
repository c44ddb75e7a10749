import type { ReadOptions } from "../../core/options.js";

/** Something that a Discord message refers to by its id. */
export interface DiscordMention {
  readonly type: "user" | "role" | "channel" | "emoji";
  readonly id: string;
}

/** The options of the `discord` reader. */
export interface DiscordReadOptions extends ReadOptions {
  /** Gives the name to show for a mention or a custom emoji. */
  readonly mentions?: (mention: DiscordMention) => string | undefined;
}
