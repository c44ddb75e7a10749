import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import * as rules from "../discord.js";
import type { DiscordNode } from "../discord.js";

/** Discord's Markdown. */
export const discord: {
  readonly message: Parser<DiscordNode[]>;
  /** Text between marks, such as `**bold**` or `||spoiler||`. */
  readonly span: Parser<DiscordNode>;
  /** Inline code or a code block. */
  readonly code: Parser<DiscordNode>;
  /** An address, with a label or without. */
  readonly link: Parser<DiscordNode>;
} = {
  message: publishMessage(rules.message),
  span: publish("a span", rules.span),
  code: publish("code", rules.code),
  link: publish("a link", rules.link),
};
