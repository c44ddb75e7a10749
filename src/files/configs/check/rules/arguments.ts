// A translation that damages, renames, drops or adds an argument of its original. The two are often written for
// different releases of their plugin, and either may be the older one, so most differences are no mistakes.
import { distance } from "../../../../core/suggest.js";
import { show } from "../../../../model/error.js";
import { splitTemplate } from "../../../../translation/format.js";
import { rewriteNumbers } from "../../../../translation/language.js";
import { error, warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Mistake } from "../../report.js";
import { argumentChanges, hasSameLineCount, type ArgumentChange } from "../argument-changes.js";
import { isUsage, positionOf, variablesOf, type Argument } from "../argument-list.js";
import { droppedByMistake } from "../dropped-arguments.js";
import { entryKeyOf, textOfEntry } from "../entry.js";
import { wordsIn, type Original } from "../original.js";
import { perFile, replacing, spanOf, withFix, type Config, type ConfigFile, type Message } from "../rule.js";

interface MistakeInLine {
  readonly line: Value;
  readonly mistake: Mistake;
}

const nameOf = ({ id }: Argument): string => id.toLowerCase().replace(/[%{}<>]/g, "");

const listOf = (some: readonly Argument[]): string => some.map(({ written }) => show(written)).join(", ");

/** Finds an argument's name with a sign on one side of it at least: `{0]`, `% player%`, `player}`. */
function remainsOf(name: string): RegExp {
  const afterOpeningSign = `[%{<％｛] ?${name}(?![\\w$-])(?: ?[%}>\\])％｝])?`;
  const beforeClosingSign = `(?<![\\w&§.-])${name}[%}>]`;
  return new RegExp(`${afterOpeningSign}|${beforeClosingSign}`, "u");
}

/** The name of a dropped argument is still there, with a sign missing or a space added. */
function damaged({ lines, dropped, added }: ArgumentChange, original: Original): MistakeInLine | undefined {
  // `50%` is no damaged `%50%`, and `{player}` for `%player%` is a renaming.
  const isSomethingElse = (text: string): boolean =>
    /^\d+%$|^%[sd]$/.test(text) || added.some(({ written }) => written === text);
  for (const argument of dropped) {
    const name = /^[%{<]+([\w-]+)[%}>]*$/.exec(argument.written)?.[1];
    if (!name) continue;
    const remains = remainsOf(name);
    for (const line of lines) {
      const match = remains.exec(line.text);
      if (!match || isSomethingElse(match[0])) continue;
      const message = `${show(match[0])} will not be filled; write ${show(argument.written)}, as ${original.name} does`;
      return { line, mistake: { ...warning("check/arguments", message, spanOf(match)), value: argument.written } };
    }
  }
  return undefined;
}

/** An argument that the original lacks. `meant` is what may belong in its place. */
function unknownArgument(added: Argument, meant: readonly Argument[], original: Original): Mistake {
  const advice = meant.length > 0 ? `write ${listOf(meant)}` : "remove it";
  const message = `${original.name} has no ${show(added.written)} here, so it may never be filled; ${advice}`;
  return { ...warning("check/arguments", message, added), value: added.written };
}

/** Plugins name their arguments in ASCII. */
const hasForeignLetters = ({ id }: Argument): boolean => /[^\0-\x7f]/.test(id);

function isInAnotherTranslation({ value, written }: Argument, original: Original): boolean {
  return original.translationsOf(entryKeyOf(value)).filter((text) => text.includes(written)).length > 1;
}

/** The dropped argument that an added one is a misspelling of. */
function misspellingOf(added: Argument, dropped: readonly Argument[], original: Original): Argument | undefined {
  if (original.usesOf(added) > 0) return undefined;
  const name = nameOf(added);
  const isOneSlipAway = (other: Argument): boolean =>
    name.length > 2 && Math.abs(name.length - nameOf(other).length) <= 1 && distance(name, nameOf(other)) <= 1;
  // With other signs around it, as in `{player}` for `%player%`, the name must be the same.
  return dropped.find((other) => nameOf(other) === name || (other.id[0] === added.id[0] && isOneSlipAway(other)));
}

/** Whether a name is the plugin's, perhaps from another release, rather than a translator's word. */
function isPluginsName(added: Argument, dropped: readonly Argument[], original: Original): boolean {
  if (hasForeignLetters(added)) return false;
  const words = wordsIn(added.id);
  const hasOriginalsWords = words.every((word) => original.words.has(word));
  // As `%item_label%` does `%item%`.
  const extendsDropped = dropped.some((other) => words.includes(nameOf(other)));
  return hasOriginalsWords || extendsDropped || isInAnotherTranslation(added, original);
}

function hasTranslatedNames(change: ArgumentChange, original: Original): boolean {
  const { added, dropped } = change;
  if (added.length !== dropped.length || !hasSameLineCount(change)) return false;
  // In `/pay {player}`, the braces may be for the reader, as angle brackets are.
  if (added.some(({ id, value }) => id.startsWith("{") && isUsage(value))) return false;
  return added.some(hasForeignLetters) || !added.some((argument) => isPluginsName(argument, dropped, original));
}

/** An argument whose name was misspelt or translated. */
function renamed(change: ArgumentChange, original: Original): MistakeInLine | undefined {
  const { dropped, added } = change;
  const first = added.find((argument) => misspellingOf(argument, dropped, original)) ?? added[0];
  if (!first) return undefined;
  const misspelt = misspellingOf(first, dropped, original);
  if (!misspelt && !hasTranslatedNames(change, original)) return undefined;
  const meant = misspelt ? [misspelt] : dropped;

  const isOnlyChange = added.length === 1 && dropped.length === 1 && first.value.text.split(first.written).length === 2;
  // The misspelling may be the original's, unless it has that name more than once.
  const isSurelyWrong = hasForeignLetters(first) || (misspelt !== undefined && original.usesOf(misspelt) > 1);
  const { written } = meant[0]!;
  const edits = isOnlyChange && isSurelyWrong ? [replacing(first, written)] : undefined;
  const mistake = withFix(unknownArgument(first, meant, original), `Change to ${written}`, edits);
  return { line: first.value, mistake };
}

/** A number past the original's last. An added name is not judged: plugins fill many that their originals do not use. */
function numberTooHigh(change: ArgumentChange, original: Original): MistakeInLine | undefined {
  const { lines, originalLines, dropped } = change;
  // The lines of an item's description may show more than the original's do.
  if (lines.length > 1) return undefined;
  const given = variablesOf(originalLines);
  const lastPosition = Math.max(-1, ...given.map((argument) => positionOf(argument) ?? -1));
  // A `%` that was not read as an argument may be one all the same, as in `%dminutes`.
  const hasUnreadPercent = textOfEntry(originalLines).split("%").length - 1 > given.length;
  const isUnfilled = (argument: Argument): boolean =>
    (positionOf(argument) ?? -1) > lastPosition &&
    !(hasUnreadPercent && argument.id.endsWith("$s")) &&
    !isInAnotherTranslation(argument, original);
  const added = change.added.find(isUnfilled);
  return added && { line: added.value, mistake: unknownArgument(added, dropped, original) };
}

function leftOut({ lines, dropped }: ArgumentChange, original: Original): MistakeInLine {
  const line = lines[0]!;
  const them = dropped.length > 1 ? "them" : "it";
  const message = `${original.name} has ${listOf(dropped)} here, which this leaves out; put ${them} back`;
  // `{0}` is something else in each message, so each has a cause of its own.
  const cause = positionOf(dropped[0]!) === undefined ? message : line.key;
  return { line, mistake: { ...warning("check/arguments", message), value: dropped[0]!.written, cause } };
}

function compare(values: readonly Value[], original: Original): MistakeInLine[] {
  const mistakes: MistakeInLine[] = [];
  const shortened: ArgumentChange[] = [];
  for (const change of argumentChanges(values, original)) {
    const found = damaged(change, original) ?? renamed(change, original) ?? numberTooHigh(change, original);
    if (found) mistakes.push(found);
    else if (change.added.length === 0) shortened.push(change);
  }
  return mistakes.concat(droppedByMistake(shortened, original).map((change) => leftOut(change, original)));
}

const mistakesByLine = perFile(
  ({ values, original }: ConfigFile) => new Map(compare(values, original!).map(({ line, mistake }) => [line, mistake])),
);

/** How many arguments one of the game's templates takes, or undefined on a format error. */
function argumentCount(template: string): number | undefined {
  const parts = splitTemplate(rewriteNumbers(template), Infinity, false);
  return parts?.reduce<number>((most, part) => (typeof part === "number" ? Math.max(most, part + 1) : most), 0);
}

/** The game shows a template untouched if it asks for more arguments than it is given. */
function tooManyForGame({ key, text }: Value, original: Original): Mistake | undefined {
  const originalText = textOfEntry(original.linesOf(key));
  const count = argumentCount(text) ?? 0;
  const given = originalText === "" ? undefined : argumentCount(originalText);
  if (given === undefined || count <= given) return undefined;
  const message = `this takes ${count} arguments, and ${original.name} has only ${given}; remove the others`;
  return { ...error("check/arguments", message), cause: key };
}

export function changedArguments(message: Message, config: Config, earlier: readonly Mistake[]): Mistake[] {
  const { original, isForGame } = config;
  if (!original) return [];
  const { value, file } = message.place();
  const found = (isForGame ? tooManyForGame(value, original) : undefined) ?? mistakesByLine(file).get(value);
  if (!found) return [];
  // A bare `%` looks like a dropped argument, and a misspelt or translated tag like a renamed one.
  const isBarePercent = earlier.some(({ code }) => code === "check/format");
  const isWrongTag = found.value?.startsWith("<") && earlier.some(({ tag }) => tag !== undefined);
  return isBarePercent || isWrongTag ? [] : [found];
}
