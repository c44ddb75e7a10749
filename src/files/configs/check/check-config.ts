// Reads each value of a config once, and asks every rule about it.
import { tableWith } from "../../../api/formats.js";
import { resultOrError } from "../../../core/catch-error.js";
import { Call } from "../../../core/context.js";
import { releaseFor } from "../../../core/versions.js";
import { InksacError } from "../../../model/error.js";
import { asDiagnostic } from "../../diagnostics.js";
import type { FileOptions } from "../../options.js";
import type { SourceFile } from "../../source-file.js";
import { scan, type ScanType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";
import { dialectOf, textFormat, type Dialect } from "../dialect.js";
import { placedInFile, reportFolded, type Mistake, type PlacedMistake } from "../report.js";
import { entryKeyOf } from "./entry.js";
import type { BaseFile, LanguageFacts } from "./language.js";
import { readMessage } from "./message.js";
import { Original } from "./original.js";
import { MARKUP_RULES, WORDING_RULES } from "./rule-table.js";
import { perFile, type Config, type Message, type Rule } from "./rule.js";
import { anchorWithFix } from "./rules/anchor.js";
import { hiddenInServerList } from "./rules/server-list.js";
import { isOpener, lowerName } from "./tags.js";

function guessedDialect(values: readonly Value[], triage: Triage, options: FileOptions): Dialect | undefined {
  const format = likelyDialects(values, triage, tableWith(options), options)[0]?.format;
  return format && dialectOf(format, options);
}

/** An original has dozens of translations, which nearly always have the same options. */
const originalsByOptions = perFile<BaseFile, Map<string, Original>>(() => new Map());

function originalOf(base: BaseFile, named: Dialect | undefined, options: FileOptions): Original {
  const originals = originalsByOptions(base);
  const id = JSON.stringify([options.from, options.tags]);
  if (!originals.has(id)) {
    originals.set(id, new Original(base, named ?? guessedDialect(base.values, new Triage(base.values), options)));
  }
  return originals.get(id)!;
}

function configOf(file: SourceFile, type: ScanType, options: FileOptions, language?: LanguageFacts): Config {
  const { from = "auto" } = options;
  const named = from === "auto" ? undefined : dialectOf(textFormat(tableWith(options), "from", from, "read"), options);
  // An unknown release is refused even if no message needs one.
  releaseFor(options.version, new Call(options));
  const values = scan(file.text, type);
  const triage = new Triage(values, named?.format.readsData);
  const original = language?.base && originalOf(language.base, named, options);
  // A plugin reads all its languages in one way, and the original is the one that its author keeps up to date.
  const dialect = original?.hasOnlyTags ? original.dialect : (named ?? guessedDialect(values, triage, options));
  const isForGame = language?.isForGame ?? false;
  return { values, triage, options, dialect, isGuessed: !named, isForGame, original, plugin: language?.plugin };
}

function mistakesBy(rules: readonly Rule[], message: Message, config: Config, earlier: readonly Mistake[]): Mistake[] {
  let found: Mistake[] = [];
  for (const rule of rules) found = found.concat([...rule(message, config, earlier.concat(found))]);
  return found;
}

function mistakesIn(message: Message, config: Config): Mistake[] {
  const inMarkup = mistakesBy(MARKUP_RULES, message, config, []);
  const places = inMarkup.map(({ span }) => span ?? { start: 0, end: 1 }).sort((a, b) => a.start - b.start);
  // What looks like broken markup may be a password or a pattern.
  const kept = places.length > 0 && config.triage.couldBeMessage(message.value, places) ? inMarkup : [];
  const all = kept.concat(mistakesBy(WORDING_RULES, message, config, kept));
  return all.map((mistake) => ({ ...mistake, ...message.mask.restoreIn(mistake) }));
}

/** The tags that the value opens are added to `openedAbove`. */
function checkValue(value: Value, config: Config, openedAbove: Set<string>): Mistake[] {
  const result = resultOrError(() => {
    const message = readMessage(value, config.dialect, openedAbove);
    const mistakes = mistakesIn(message, config);
    for (const tag of message.tags.filter(isOpener)) openedAbove.add(lowerName(tag));
    return mistakes;
  });
  return result instanceof InksacError ? [asDiagnostic(result)] : result;
}

/** What is wrong with a value's place in the file, and not with its markup. */
function* mistakesAround(value: Value, file: SourceFile, type: ScanType, config: Config): Generator<PlacedMistake> {
  const { key } = value;
  if (type === "properties")
    for (const found of hiddenInServerList(value, config)) yield { ...found, span: value, key };
  const anchor = anchorWithFix(value, file.text);
  if (anchor) yield { ...anchor, span: value.anchor!, key };
}

export function checkConfig(file: SourceFile, type: ScanType, options: FileOptions, language?: LanguageFacts): void {
  const config = configOf(file, type, options, language);
  file.secrets = () => config.triage.secrets();
  const found: PlacedMistake[] = [];
  const openedAbove = new Set<string>();
  let lastEntry: string | undefined;
  for (const value of config.values) {
    const entry = entryKeyOf(value);
    const isLineOfList = entry !== value.key;
    if (!isLineOfList || entry !== lastEntry) openedAbove.clear();
    lastEntry = entry;
    // A line that is not selected may still open a tag for the next.
    if (!file.selects(value.key) && !isLineOfList) continue;
    const mistakes = checkValue(value, config, openedAbove);
    if (!file.selects(value.key)) continue;
    for (const placed of placedInFile(mistakes, value, file.text)) found.push(placed);
    found.push(...mistakesAround(value, file, type, config));
  }
  reportFolded(file, found);
}
