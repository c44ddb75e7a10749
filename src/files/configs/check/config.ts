// Works out what the rules need to know of a file as a whole: its dialect, and its original.
import { tableWith } from "../../../api/formats.js";
import { Call } from "../../../core/context.js";
import { releaseFor } from "../../../core/versions.js";
import type { FileOptions } from "../../options.js";
import type { Value } from "../../syntaxes/value.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";
import { dialectOf, textFormat, type Dialect } from "../dialect.js";
import { NO_MEMORY, type Memory } from "../memory.js";
import type { BaseFile, LanguageFacts } from "./language.js";
import { textReader } from "./message.js";
import { Original } from "./original.js";
import { perFile, type ConfigFile } from "./rule.js";

/** What is known of a file before its text is. */
export interface Given {
  readonly options: FileOptions;
  /** The dialect that the options name. */
  readonly named: Dialect | undefined;
  readonly language: LanguageFacts | undefined;
}

/** It throws if an option is wrong. */
export function givenBy(options: FileOptions, language?: LanguageFacts): Given {
  const { from = "auto" } = options;
  const named = from === "auto" ? undefined : dialectOf(textFormat(tableWith(options), "from", from, "read"), options);
  // An unknown release is refused even if no message needs one.
  releaseFor(options.version, new Call(options));
  return { options, named, language };
}

function guessedDialect(
  values: readonly Value[],
  triage: Triage,
  options: FileOptions,
  memory?: Memory,
): Dialect | undefined {
  const format = likelyDialects(values, triage, tableWith(options), options, memory)[0]?.format;
  return format && dialectOf(format, options);
}

/** An original has dozens of translations, which nearly always have the same options. */
const originalsByOptions = perFile<BaseFile, Map<string, Original>>(() => new Map());

function originalOf(base: BaseFile, { named, options }: Given): Original {
  const originals = originalsByOptions(base);
  const id = JSON.stringify([options.from, options.tags]);
  if (!originals.has(id)) {
    originals.set(id, new Original(base, named ?? guessedDialect(base.values, new Triage(base.values), options)));
  }
  return originals.get(id)!;
}

export function configOf(values: readonly Value[], given: Given, memory = NO_MEMORY): ConfigFile {
  const { options, named, language } = given;
  const triage = new Triage(values, named?.format.readsData);
  const original = language?.base && originalOf(language.base, given);
  // A plugin reads all its languages in one way, and the original is the one that its author keeps up to date.
  const dialect = original?.hasOnlyTags ? original.dialect : (named ?? guessedDialect(values, triage, options, memory));
  return {
    options,
    dialect,
    isGuessed: !named,
    isForGame: language?.isForGame ?? false,
    original,
    values,
    triage,
    plugin: language?.plugin,
    memory,
    read: textReader(dialect, memory),
  };
}
