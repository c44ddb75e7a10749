/**
 * The `discord` format alone, for a small bundle.
 *
 * @module inksac/discord
 */
import { escapeWith, write } from "../core/call.js";
import type { BaseOptions } from "../core/options.js";
import { readFilled } from "../core/template.js";
import { escapeDiscord } from "../dialects/discord/escape.js";
import type { DiscordReadOptions } from "../dialects/discord/options.js";
import { discordReader } from "../dialects/discord/reader.js";
import { writeDiscord } from "../dialects/discord/write.js";
import type { Component } from "../model/component.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";

export type { BaseOptions, Diagnostic, ReadOptions } from "../core/options.js";
export type { DiscordMention, DiscordReadOptions } from "../dialects/discord/options.js";
export type { Component } from "../model/component.js";
export type { ResolvingWriteOptions } from "../translation/resolvers.js";
export { discord as format } from "../dialects/discord/format.js";
export { InksacError } from "../model/error.js";

/** Reads `discord`. */
export function parse(input: string, options: DiscordReadOptions = {}): Component {
  return readFilled(discordReader, input, options);
}

/** Writes `discord`. */
export function serialize(component: Component, options: ResolvingWriteOptions = {}): string {
  return write(writeDiscord, component, options);
}

/** Markup that shows `text` as it is. */
export function escape(text: string, options: BaseOptions = {}): string {
  return escapeWith(escapeDiscord, text, options);
}
