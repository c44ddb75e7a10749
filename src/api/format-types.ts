// What the types know about a format from its name. A name that is known only at run time gets all options.
import type { MarkupWriteOptions, ReadOptions, WriteOptions } from "../core/options.js";
import type { AllayReadOptions } from "../dialects/allay/options.js";
import type { DiscordReadOptions } from "../dialects/discord/options.js";
import type { MixedReadOptions } from "../dialects/legacy/options.js";
import type { MiniMessageWriteOptions } from "../dialects/minimessage/write.js";
import type { TagReadOptions } from "../dialects/tag-options.js";
import type { SvgWriteOptions } from "../layout/picture/options.js";
import type { AnsiWriteOptions } from "../serializers/ansi/write.js";
import type { GameReadOptions } from "../serializers/game/options.js";
import type { HtmlWriteOptions } from "../serializers/html/options.js";
import type { JsonWriteOptions } from "../serializers/json/write.js";
import type { LegacyWriteOptions } from "../serializers/legacy.js";
import type { NbtWriteOptions } from "../serializers/nbt/write.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";

/** The options of each built-in reader, by format name. */
export interface Readers {
  allay: AllayReadOptions;
  minimessage: TagReadOptions;
  scroll: TagReadOptions;
  ampersand: MixedReadOptions;
  section: MixedReadOptions;
  sponge: ReadOptions;
  json: GameReadOptions;
  snbt: GameReadOptions;
  nbt: GameReadOptions;
  plain: ReadOptions;
  minedown: ReadOptions;
  quicktext: TagReadOptions;
  discord: DiscordReadOptions;
  ansi: ReadOptions;
  bedrock: ReadOptions;
  motd: ReadOptions;
}

/** The options of each built-in writer, by format name. */
export interface Writers {
  allay: WriteOptions;
  minimessage: MiniMessageWriteOptions;
  scroll: MarkupWriteOptions;
  ampersand: LegacyWriteOptions;
  section: LegacyWriteOptions;
  sponge: MarkupWriteOptions;
  json: JsonWriteOptions;
  snbt: WriteOptions;
  nbt: NbtWriteOptions;
  plain: ResolvingWriteOptions;
  html: HtmlWriteOptions;
  ansi: AnsiWriteOptions;
  bedrock: ResolvingWriteOptions;
  minedown: WriteOptions;
  quicktext: MarkupWriteOptions;
  discord: ResolvingWriteOptions;
  svg: SvgWriteOptions;
}

/** The name of a built-in format, or any string. */
export type FormatName = keyof Readers | keyof Writers | (string & {});

/** The name of a built-in format that is written as a string. */
export type TextFormat = Exclude<keyof Writers, "nbt">;

/** `Name`, unless it is a literal that names no built-in format. A `string` that is known only at run time will do. */
export type BuiltIn<Name> = Name &
  NoInfer<
    { fits: unknown; misspelt: keyof Readers | keyof Writers }[Name extends keyof Readers | keyof Writers
      ? "fits"
      : string extends Name
        ? "fits"
        : "misspelt"]
  >;

/** The options of all built-in readers and writers together. */
export interface AnyOptions
  extends
    AllayReadOptions,
    DiscordReadOptions,
    MixedReadOptions,
    GameReadOptions,
    MiniMessageWriteOptions,
    LegacyWriteOptions,
    JsonWriteOptions,
    NbtWriteOptions,
    HtmlWriteOptions,
    SvgWriteOptions,
    AnsiWriteOptions {}

/** The options of the reader called `Name`. */
export type ReadOptionsOf<Name> = Name extends keyof Readers
  ? Readers[Name]
  : AnyOptions | (AnyOptions & Record<string, unknown>);

/** The options of the writer called `Name`. */
export type WriteOptionsOf<Name> = Name extends keyof Writers
  ? Writers[Name]
  : AnyOptions | (AnyOptions & Record<string, unknown>);

/** What the reader called `Name` takes. The game's formats take bytes and parsed data too. */
export type InputOf<Name> =
  Name extends Exclude<keyof Readers | keyof Writers, "json" | "snbt" | "nbt" | "bedrock">
    ? string
    : string | number | boolean | object;

/** What the writer called `Name` gives. `Custom` is what the formats that were added to an instance give. */
export type OutputOf<Name, Custom = string> = string extends Name
  ? string | Uint8Array | Custom
  : Name extends "nbt"
    ? Uint8Array
    : Name extends keyof Writers
      ? string
      : Custom;

/** The two formats of a conversion, and the options of both. */
export type ConvertOptions<From, To> = { readonly from: From; readonly to: To } & NoInfer<
  ReadOptionsOf<From> & WriteOptionsOf<To>
>;
