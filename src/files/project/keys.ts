// The keys that may stand at the top of a project file or in an override. The reader and the JSON Schema share them.
import { BUILT_IN } from "../../api/formats.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import { Call } from "../../core/context.js";
import { DIAGNOSTIC_CODES } from "../../core/diagnostic-codes.js";
import type { FormatTable } from "../../core/format-table.js";
import { releaseFor } from "../../core/versions.js";
import { show } from "../../model/error.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { styleInAnyDialect } from "../configs/dialect.js";
import { sniff } from "../encoding.js";
import { FILE_TYPES } from "../file-type.js";
import { parseTextPath } from "../packs/storage/text-paths.js";
import { SEVERITIES, TEXT_PATH_FORM, type Settings } from "./settings.js";
import type { ValueReader } from "./values.js";
import type { Entry, Scalar, YamlNode } from "./yaml-tree.js";

interface Key {
  readonly description: string;
  /** The JSON Schema of its value. */
  readonly schema: object;
  read(node: YamlNode, reader: ValueReader): Settings;
}

const CODES: readonly string[] = Object.values(DIAGNOSTIC_CODES).flat();
const HEX_FORMS = ["hash", "x", "nearest"] as const;
const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS);

const TEXT = { type: "string", minLength: 1 };
export const TEXTS = { anyOf: [TEXT, { type: ["array", "null"], items: TEXT }] };
const BOOLEAN = { type: "boolean" };
// To most YAML readers, `1.21` is a number.
const RELEASE = { type: ["string", "number"] };

function mapOf(names: readonly string[] | undefined, value: object): object {
  return { type: ["object", "null"], ...(names && { propertyNames: { enum: names } }), additionalProperties: value };
}

function textFormats(formats: FormatTable, ability: "read" | "write"): string[] {
  return formats.having(ability).flatMap(({ name, binary }) => (binary ? [] : [name]));
}

const sources = (formats: FormatTable): string[] => ["auto", ...textFormats(formats, "read")];

function readRelease(node: YamlNode, reader: ValueReader): string {
  return reader.accepted(node, (version) => releaseFor(version, new Call({})));
}

function readTagMarkup(node: YamlNode, reader: ValueReader): string {
  const { text } = reader.scalar(node);
  if (tryOrUndefined(() => styleInAnyDialect(text))) return text;
  return reader.fail(`${show(text)} is not markup that sets one style, such as <gold>`, node);
}

function readTags(node: YamlNode, reader: ValueReader): Settings {
  const entries = reader.entries(node);
  const withMarkup = entries.filter(({ value }) => value.kind !== "empty");
  const without = entries.filter(({ value }) => value.kind === "empty");
  return {
    tags: Object.fromEntries(withMarkup.map(({ key, value }) => [key.text, readTagMarkup(value, reader)])),
    ownTags: without.map(({ key }) => key.text.replace(/^<|>$/g, "").toLowerCase()),
  };
}

function readLimit({ key, value }: Entry, reader: ValueReader): [string, number] {
  const name = reader.oneOf(key, "limit", LIMIT_NAMES);
  const { text } = reader.scalar(value);
  if (!/^[1-9]\d*$/.test(text)) reader.fail(`a limit is a whole number above 0, not ${show(text)}`, value);
  return [name, Number(text)];
}

/** The codes of a user's format are not known to us, but begin with its name. */
function readCode(key: Scalar, reader: ValueReader): string {
  const usersFormats = reader.formats.all().filter((format) => !BUILT_IN.all().includes(format));
  if (usersFormats.some(({ name }) => key.text.startsWith(`${name}/`))) return key.text;
  return reader.oneOf(key, "code", CODES);
}

function readRules(node: YamlNode, reader: ValueReader): Settings {
  const rules = reader
    .entries(node)
    .map(({ key, value }) => [readCode(key, reader), reader.oneOf(value, "severity", SEVERITIES)] as const);
  return { rules: Object.fromEntries(rules) };
}

function readTextPaths(node: YamlNode, reader: ValueReader): Settings {
  const textPaths = reader
    .scalars(node)
    .map((item) => parseTextPath(item.text) ?? reader.fail(`${show(item.text)} is not ${TEXT_PATH_FORM}`, item));
  return { textPaths };
}

export const KEYS: Readonly<Record<string, Key>> = {
  from: {
    description: "The dialect of the messages, or auto.",
    schema: { enum: sources(BUILT_IN) },
    read: (node, reader) => ({ from: reader.oneOf(node, "dialect", sources(reader.formats)) }),
  },
  to: {
    description: "The dialect that migrate writes.",
    schema: { enum: textFormats(BUILT_IN, "write") },
    read: (node, reader) => ({ to: reader.oneOf(node, "dialect", textFormats(reader.formats, "write")) }),
  },
  "game-version": {
    description: "The release of the game to write and check for.",
    schema: RELEASE,
    read: (node, reader) => ({ version: readRelease(node, reader) }),
  },
  "from-version": {
    description: "The release that a pack was written for.",
    schema: RELEASE,
    read: (node, reader) => ({ fromVersion: readRelease(node, reader) }),
  },
  tags: {
    description: "A plugin's own tags, each with the markup that it stands for, or with nothing if that is not known.",
    schema: mapOf(undefined, { type: ["string", "null"] }),
    read: readTags,
  },
  include: {
    description: "Only these keys and those under them, even in doubt.",
    schema: TEXTS,
    read: (node, reader) => ({ include: reader.texts(node) }),
  },
  exclude: {
    description: "Keys to pass over, with those under them.",
    schema: TEXTS,
    read: (node, reader) => ({ exclude: reader.texts(node) }),
  },
  type: {
    description: "The type of the files, whatever their extensions are.",
    schema: { enum: FILE_TYPES },
    read: (node, reader) => ({ type: reader.oneOf(node, "type", FILE_TYPES) }),
  },
  encoding: {
    description: "The encoding of files without a byte-order mark.",
    schema: TEXT,
    read: (node, reader) => ({ encoding: reader.accepted(node, (name) => sniff(new Uint8Array(), name)) }),
  },
  limit: {
    description: "The limits for one message.",
    schema: mapOf(LIMIT_NAMES, { type: "integer", minimum: 1 }),
    read: (node, reader) => ({
      limits: Object.fromEntries(reader.entries(node).map((entry) => readLimit(entry, reader))),
    }),
  },
  hex: {
    description: "How a legacy target writes hex colours.",
    schema: { enum: HEX_FORMS },
    read: (node, reader) => ({ hex: reader.oneOf(node, "form", HEX_FORMS) }),
  },
  autolink: {
    description: "Whether migrate makes bare addresses clickable.",
    schema: BOOLEAN,
    read: (node, reader) => ({ autolink: reader.boolean(node) }),
  },
  "accept-losses": {
    description: "Whether migrate also rewrites the values that lose something.",
    schema: BOOLEAN,
    read: (node, reader) => ({ acceptLosses: reader.boolean(node) }),
  },
  "skip-jar-check": {
    description: "Whether migrate rewrites a plugin's files without looking at its jar.",
    schema: BOOLEAN,
    read: (node, reader) => ({ skipJarCheck: reader.boolean(node) }),
  },
  ignore: {
    description: "Globs of the files to pass over, from this file's folder.",
    schema: TEXTS,
    read: (node, reader) => ({ ignore: reader.texts(node) }),
  },
  rules: {
    description: "The severity of diagnostics, by their code.",
    schema: mapOf(CODES, { enum: SEVERITIES }),
    read: readRules,
  },
  "text-paths": {
    description: 'The paths of storages that hold text, such as "lobby:main lines[]".',
    schema: TEXTS,
    read: readTextPaths,
  },
};
