/**
 * Minecraft's formatted text: every dialect in, one component model, every format and game version out.
 *
 * @module inksac
 */
export {
  analyze,
  compile,
  convert,
  createInksac,
  detectFormat,
  escape,
  formats,
  parse,
  parseSyntax,
  serialize,
  strip,
  tokenize,
} from "./api/standard.js";
export type { FormatInfo, Inksac, InksacOptions } from "./api/instance.js";
export type { Detection } from "./api/detect.js";
export { isTextFormat } from "./api/formats.js";
export type { FormatOptions } from "./api/given-formats.js";
export { toCommand, type CommandKind, type CommandOptions } from "./commands/wrap.js";
export { toJsonObject, type JsonValue } from "./serializers/json/object.js";
export { toNbtObject, type NbtObject } from "./serializers/nbt/object.js";
export { toHast, type HastElement, type HastRoot, type HastText } from "./serializers/html/hast.js";
export { toRuns, type TextRun } from "./serializers/to-runs.js";
export { versionOfProtocol } from "./core/protocols.js";
export { GAME_VERSIONS } from "./core/versions.js";
export { autolink, gradient, splitLines } from "./api/transform.js";
export { replaceText, type Replacement } from "./api/replace-text.js";
export { truncate } from "./api/truncate.js";
export { withoutEvents } from "./model/without-events.js";
export { markup, type Markup } from "./core/markup.js";
export { InksacError, type ErrorPlace } from "./model/error.js";

export {
  append,
  applyFormatting,
  empty,
  join,
  keybind,
  literal,
  literalOrEmpty,
  mergeStyles,
  nbt,
  playerHead,
  score,
  selector,
  setStyle,
  sprite,
  translatable,
  withStyle,
} from "./model/builders.js";
export { compact, equals, walk } from "./model/traverse.js";
export { COLORS, type Color, type ColorInfo, type NamedColor } from "./model/color.js";

export { layerLanguages, loadLanguage, type Language } from "./translation/language.js";
export { resolve, type ResolveOptions } from "./translation/resolve.js";
export type { Resolution, Resolvers, ResolvingWriteOptions } from "./translation/resolvers.js";

export type { Formatting } from "./model/codes.js";
export type {
  Component,
  ComponentBase,
  KeybindComponent,
  NbtComponent,
  PlayerHeadComponent,
  PlayerProfile,
  ScoreComponent,
  SelectorComponent,
  SpriteComponent,
  TextComponent,
  TranslatableComponent,
  TranslationArgument,
} from "./model/component.js";
export type { ClickEvent, EntityHover, HoverEvent, ItemHover, SimpleClickAction } from "./model/events.js";
export type { Limits } from "./model/limits.js";
export type { NbtArray, NbtBoolean, NbtCompound, NbtNumber, NbtTag } from "./model/nbt.js";
export type { Visit } from "./model/runs.js";
export type { Span } from "./model/source.js";
export type { Decoration, Style } from "./model/style.js";

export type { Analysis } from "./core/analyze.js";
export type { Context } from "./core/context.js";
export type { Catalogue, CatalogueEntry } from "./core/catalogue.js";
export type { CompiledMessage, Format, MarkupWord } from "./core/format.js";
export type { WrittenColor } from "./core/written-color.js";
export type { Notes } from "./core/notes.js";
export type {
  BaseOptions,
  Diagnostic,
  Fix,
  MarkupWriteOptions,
  Placeholders,
  ReadOptions,
  StyleChange,
  TextEdit,
  WriteOptions,
} from "./core/options.js";
export type { AnalyzedNode, MarkupEffect, SyntaxNode } from "./core/syntax.js";
export type { Template } from "./core/template.js";
export type { Token, TokenKind } from "./core/tokens.js";
export type {
  AnyOptions,
  BuiltIn,
  ConvertOptions,
  FormatName,
  InputOf,
  OutputOf,
  Readers,
  ReadOptionsOf,
  TextFormat,
  WriteOptionsOf,
  Writers,
} from "./api/format-types.js";

export type { AllayDefinitions, AllayReadOptions } from "./dialects/allay/options.js";
export type { DiscordMention, DiscordReadOptions } from "./dialects/discord/options.js";
export type { LegacyReadOptions, MixedReadOptions } from "./dialects/legacy/options.js";
export type { MiniMessageWriteOptions } from "./dialects/minimessage/write.js";
export type { CustomTag, TagGroup, TagReadOptions } from "./dialects/tag-options.js";
export type { FrameName, SvgWriteOptions } from "./layout/picture/options.js";
export type { AnsiWriteOptions } from "./serializers/ansi/write.js";
export type { GameReadOptions } from "./serializers/game/options.js";
export type { HtmlWriteOptions } from "./serializers/html/options.js";
export type { JsonWriteOptions } from "./serializers/json/write.js";
export type { LegacyWriteOptions } from "./serializers/legacy.js";
export type { NbtWriteOptions } from "./serializers/nbt/write.js";
