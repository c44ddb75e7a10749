// Reads each value of a config once, and asks every rule about it.
import { resultOrError } from "../../../core/catch-error.js";
import { InksacError } from "../../../model/error.js";
import { asDiagnostic } from "../../diagnostics.js";
import type { FileOptions } from "../../options.js";
import type { SourceFile } from "../../source-file.js";
import { scan, type ScanType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { isListItem } from "../classify/keys.js";
import { placedInFile, reportFolded, type Mistake, type PlacedMistake } from "../report.js";
import { configOf, givenBy } from "./config.js";
import { entryKeyOf } from "./entry.js";
import type { LanguageFacts } from "./language.js";
import { MARKUP_RULES, WORDING_RULES } from "./rule-table.js";
import type { Config, ConfigFile, Message, Place, ReadText, Rule } from "./rule.js";
import { anchorWithFix } from "./rules/anchor.js";
import { hiddenInServerList } from "./rules/server-list.js";
import { isOpener, lowerName } from "./tags.js";

function mistakesBy(rules: readonly Rule[], message: Message, config: Config, earlier: readonly Mistake[]): Mistake[] {
  let found: Mistake[] = [];
  for (const rule of rules) found = found.concat([...rule(message, config, earlier.concat(found))]);
  return found;
}

function messageOf({ text, mask, masked, reading, tags }: ReadText, place: () => Place): Message {
  return { text, mask, masked, reading, tags, place };
}

/** What is kept of a text that has been checked. */
interface Checked {
  readonly read: ReadText | InksacError;
  /** The mistakes in its markup. They are kept only if no rule asked for its place, since they then hold anywhere. */
  mistakes: readonly Mistake[] | undefined;
}

function checkMarkup(read: ReadText, place: Place, checked: Checked): readonly Mistake[] {
  let dependsOnPlace = false;
  const message = messageOf(read, () => {
    dependsOnPlace = true;
    return place;
  });
  const mistakes = mistakesBy(MARKUP_RULES, message, place.file, []);
  if (!dependsOnPlace) checked.mistakes = mistakes;
  return mistakes;
}

/** What looks like broken markup may be a password or a pattern. */
function ifInMessage(mistakes: readonly Mistake[], { value, file }: Place): readonly Mistake[] {
  if (mistakes.length === 0) return mistakes;
  const spans = mistakes.map(({ span }) => span ?? { start: 0, end: 1 }).sort((a, b) => a.start - b.start);
  return file.triage.couldBeMessage(value, spans) ? mistakes : [];
}

/** Only the wording of a language file is checked. */
function withWording(inMarkup: readonly Mistake[], read: ReadText, place: Place): readonly Mistake[] {
  const { file } = place;
  if (!file.isForGame && !file.original) return inMarkup;
  const message = messageOf(read, () => place);
  return inMarkup.concat(mistakesBy(WORDING_RULES, message, file, inMarkup));
}

function mistakesIn(read: ReadText, place: Place, checked: Checked): Mistake[] {
  const inMarkup = ifInMessage(checked.mistakes ?? checkMarkup(read, place, checked), place);
  return withWording(inMarkup, read, place).map((mistake) => ({ ...mistake, ...read.mask.restoreIn(mistake) }));
}

/** The tags that a line of a list opens are added to `openedAbove`. */
function checkValue(value: Value, file: ConfigFile, openedAbove: Set<string>, checked: Checked): Mistake[] {
  const { read } = checked;
  if (read instanceof InksacError) return [asDiagnostic(read)];
  const mistakes = resultOrError(() => mistakesIn(read, { value, file, openedAbove }, checked));
  if (mistakes instanceof InksacError) return [asDiagnostic(mistakes)];
  if (isListItem(value.key)) for (const tag of read.tags.filter(isOpener)) openedAbove.add(lowerName(tag));
  return mistakes;
}

/** What is wrong with a value's place in the file, and not with its markup. */
function mistakesAround(value: Value, file: SourceFile, type: ScanType, config: Config): PlacedMistake[] {
  const { key } = value;
  const mistakes: PlacedMistake[] = [];
  if (type === "properties")
    for (const found of hiddenInServerList(value, config)) mistakes.push({ ...found, span: value, key });
  const anchor = anchorWithFix(value, file.text);
  if (anchor) mistakes.push({ ...anchor, span: value.anchor!, key });
  return mistakes;
}

/** Reports the mistakes in the values of `config`, which are those of `file`. */
export function checkValues(file: SourceFile, type: ScanType, config: ConfigFile): void {
  const unchecked = (text: string): Checked => ({ read: config.read(text), mistakes: undefined });
  const checkedOf = config.memory.remembered(`mistakes in ${config.dialect?.id}`, unchecked);
  file.secrets = () => config.triage.secrets();
  const found: PlacedMistake[] = [];
  const openedAbove = new Set<string>();
  let lastEntry: string | undefined;
  for (const value of config.values) {
    const entry = entryKeyOf(value);
    const isLineOfList = entry !== value.key;
    if (openedAbove.size > 0 && (!isLineOfList || entry !== lastEntry)) openedAbove.clear();
    lastEntry = entry;
    // A line that is not selected may still open a tag for the next.
    if (!file.selects(value.key) && !isLineOfList) continue;
    const mistakes = checkValue(value, config, openedAbove, checkedOf(value.text));
    if (!file.selects(value.key)) continue;
    if (mistakes.length > 0) for (const placed of placedInFile(mistakes, value, file.text)) found.push(placed);
    found.push(...mistakesAround(value, file, type, config));
  }
  reportFolded(file, found);
}

export function checkConfig(file: SourceFile, type: ScanType, options: FileOptions, language?: LanguageFacts): void {
  const given = givenBy(options, language);
  checkValues(file, type, configOf(scan(file.text, type), given));
}
