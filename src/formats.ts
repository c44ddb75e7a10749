import { FormatTable } from "./core/format-table.js";
import { allay } from "./dialects/allay/format.js";
import { ampersand, section } from "./dialects/legacy/format.js";
import { minimessage } from "./dialects/minimessage/format.js";
import { scroll } from "./dialects/scroll/format.js";
import { sponge } from "./dialects/sponge/format.js";
import { ansi, bedrock, html, json, nbt, plain, snbt } from "./serializers/formats.js";

export const BUILT_IN = new FormatTable([
  allay,
  minimessage,
  scroll,
  ampersand,
  section,
  sponge,
  json,
  snbt,
  nbt,
  plain,
  html,
  ansi,
  bedrock,
]);
