/**
 * Each dialect's grammar as Parsimmon parsers, to build into a language of your own. Offsets are into the whole input.
 *
 * @module inksac/grammars
 */
export type {
  AllayContent,
  AllayDefinition,
  AllayEntry,
  AllayEntryValues,
  AllayModifier,
  AllayPiece,
} from "../../grammars/allay/nodes.js";
export type { DataEntry, DataNode } from "../../grammars/data.js";
export type { DiscordNode } from "../../grammars/discord.js";
export type { MineDownSetting } from "../../grammars/minedown/definition.js";
export type { MineDownNode } from "../../grammars/minedown/grammar.js";
export type { LegacyNode } from "../../grammars/legacy.js";
export { allay } from "../../grammars/public/allay.js";
export { discord } from "../../grammars/public/discord.js";
export { ampersand, section, type LegacyGrammar } from "../../grammars/public/legacy.js";
export { minedown } from "../../grammars/public/minedown.js";
export { minimessage } from "../../grammars/public/minimessage.js";
export { quicktext } from "../../grammars/public/quicktext.js";
export { scroll } from "../../grammars/public/scroll.js";
export { snbt } from "../../grammars/public/snbt.js";
export { sponge } from "../../grammars/public/sponge.js";
export type { TagGrammar } from "../../grammars/public/tags.js";
export type { Span } from "../../grammars/combinators/run.js";
export type { SpongeItem, SpongeNode, SpongeText, SpongeValue, SpongeVariable } from "../../grammars/sponge.js";
export type { ArgumentNode, TagNode, TagText } from "../../grammars/tags.js";
export { run } from "../api/run.js";
export { InksacError } from "../model/error.js";
