// Reads the text of one project file.
import type { FormatTable } from "../../core/format-table.js";
import { hideLikelySecrets } from "../secrets.js";
import { ProjectFileError } from "./error.js";
import { KEYS } from "./keys.js";
import { mergeSettings, type Settings } from "./settings.js";
import { ValueReader } from "./values.js";
import { yamlTree, type Fail, type YamlNode } from "./yaml-tree.js";

export interface Override {
  readonly files: readonly string[];
  readonly settings: Settings;
}

export interface ProjectFile {
  /** What stands at the top. */
  readonly settings: Settings;
  readonly overrides: readonly Override[];
}

/** The settings in a map, and the value of the one further key that it may have. */
function readBlock(node: YamlNode, otherKey: string, reader: ValueReader): { settings: Settings; other?: YamlNode } {
  let settings: Settings = {};
  let other: YamlNode | undefined;
  for (const { key, value } of reader.entries(node)) {
    const name = reader.oneOf(key, "key", [...Object.keys(KEYS), otherKey]);
    if (name === otherKey) other = value;
    else settings = mergeSettings(settings, KEYS[name]!.read(value, reader));
  }
  return { settings, other };
}

function readOverride(node: YamlNode, reader: ValueReader): Override {
  const { settings, other: files } = readBlock(node, "files", reader);
  if (!files) return reader.fail('an override needs "files", to say which files it is for', node);
  return { files: reader.texts(files), settings };
}

/** `path` is only for errors. */
export function readProject(source: string, path: string, formats: FormatTable): ProjectFile {
  const fail: Fail = (reason, span) => {
    throw new ProjectFileError(path, reason, { source: hideLikelySecrets(source), span });
  };
  const reader = new ValueReader(formats, fail);
  const { settings, other: overrides } = readBlock(yamlTree(source, fail), "overrides", reader);
  return { settings, overrides: overrides ? reader.items(overrides).map((item) => readOverride(item, reader)) : [] };
}
