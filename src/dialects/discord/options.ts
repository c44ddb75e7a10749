import type { DiscordMention } from "../../../grammars/discord.js";
import type { ReadOptions } from "../../core/options.js";
import type { Component } from "../../model/component.js";

export type { DiscordMention };

/** The options of the `discord` reader. */
export interface DiscordReadOptions extends ReadOptions {
  /**
   * Gives what to show in place of a mention or a custom emoji, with any `@` or `#` that it should have. Text is never
   * read as markup. Without an answer, a mention stays as it was typed and an emoji is `:name:`.
   *
   * @example
   * ```ts
   * import { strip } from "inksac";
   *
   * const users = new Map([["80351110224678912", "@Ana"]]);
   * strip("Hi <@80351110224678912>", "discord", { mentions: ({ id }) => users.get(id) }); // => "Hi @Ana"
   * ```
   */
  readonly mentions?: (mention: DiscordMention) => string | Component | null | undefined;
}
