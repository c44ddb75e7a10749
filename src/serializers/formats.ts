import type { Format } from "../core/format.js";
import { LIKELIHOOD } from "../core/likelihood.js";
import { readAnsi } from "./ansi/read.js";
import { writeAnsi } from "./ansi/write.js";
import { bedrockSyntax, isRawText, readBedrock } from "./bedrock/read.js";
import { writeBedrock } from "./bedrock/write.js";
import { writeHtml } from "./html/write.js";
import { jsonSyntax, readJson } from "./json/read.js";
import { writeJson } from "./json/write.js";
import { motdSyntax, readMotd } from "./motd/read.js";
import { readNbt } from "./nbt/read.js";
import { writeNbt } from "./nbt/write.js";
import { escapePlain, readPlain, writePlain } from "./plain.js";
import { readSnbt, snbtSyntax } from "./snbt/read.js";
import { writeSnbt } from "./snbt/write.js";

/** `[Admin]` and `[1]` are valid data, but far more likely text. */
const looksLikeData = (input: string): number =>
  /^\s*(?:["'{]|\[\s*["'{[])/.test(input) ? LIKELIHOOD.rare : LIKELIHOOD.none;

/** The game's JSON, for `createInksac`. */
export const json: Format<object, unknown> = {
  name: "json",
  description: "The game's JSON text, in the shape of any release",
  readsData: true,
  read: readJson,
  write: writeJson,
  syntax: jsonSyntax,
  likelihood: looksLikeData,
};

/** SNBT, for `createInksac`. */
export const snbt: Format<object, unknown> = {
  name: "snbt",
  description: "Text as commands and items take it from 1.21.5",
  readsData: true,
  read: readSnbt,
  write: writeSnbt,
  syntax: snbtSyntax,
  likelihood: looksLikeData,
};

/** Binary NBT, for `createInksac`. */
export const nbt: Format<object, unknown> = {
  name: "nbt",
  description: "Binary NBT, as packets carry text from 1.20.3",
  readsData: true,
  binary: true,
  read: readNbt,
  write: writeNbt,
};

/** Text without style, for `createInksac`. */
export const plain: Format = {
  name: "plain",
  description: "Text without style",
  takesNotes: true,
  read: readPlain,
  write: writePlain,
  escape: escapePlain,
};

/** HTML, for `createInksac`. */
export const html: Format = {
  name: "html",
  description: "Escaped HTML with inline styles or classes",
  write: writeHtml,
};

/** Text for a terminal, for `createInksac`. */
export const ansi: Format = {
  name: "ansi",
  description: "Coloured text for a terminal",
  takesNotes: true,
  read: readAnsi,
  write: writeAnsi,
};

/** Bedrock Edition's text, for `createInksac`. */
export const bedrock: Format<object, unknown> = {
  name: "bedrock",
  description: "Bedrock Edition's rawtext, and its § strings for reading",
  readsData: true,
  takesNotes: true,
  read: readBedrock,
  write: writeBedrock,
  syntax: bedrockSyntax,
  likelihood: (input) => (isRawText(input) ? LIKELIHOOD.rare : LIKELIHOOD.none),
};

export const motd: Format = {
  name: "motd",
  description: "The motd= line of server.properties",
  takesNotes: true,
  read: readMotd,
  syntax: motdSyntax,
  likelihood: () => LIKELIHOOD.none,
};
