// A translation that damages, renames, drops or adds an argument of its original.
import { suggest } from "../../../../core/suggest.js";
import { show } from "../../../../model/error.js";
import { splitTemplate } from "../../../../translation/format.js";
import { rewriteNumbers } from "../../../../translation/language.js";
import { error, warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Mistake } from "../../report.js";
import { argumentChanges, isLaidOutAlike, type ArgumentChange } from "../argument-changes.js";
import { positionOf, variablesOf, wordsInBrackets, type Argument } from "../argument-list.js";
import { droppedByMistake } from "../dropped-arguments.js";
import { entryKeyOf, textOfEntry } from "../entry.js";
import type { Original } from "../original.js";
import { USES_OF_A_HABIT } from "../own-tags.js";
import { perFile, replacing, spanOf, withFix, type Config, type Message } from "../rule.js";
import { tally } from "../tally.js";

/** A mistake, and the line of the message that it is in. */
type Found = readonly [line: Value, mistake: Mistake];

/** PlaceholderAPI's work in any message, in plugins that use it. */
const OF_PLACEHOLDER_API = /^%[a-z\d]+_/i;

/** How often the original has each argument. */
const usesIn = perFile(({ values, dialect }: Original) =>
  tally(values.flatMap((value) => [...variablesOf([value]), ...wordsInBrackets(value, dialect)]).map(({ id }) => id)),
);

const nameOf = ({ id }: Argument): string => id.toLowerCase().replace(/[%{}<>]/g, "");

const listOf = (some: readonly Argument[]): string => some.map(({ written }) => show(written)).join(", ");

/** The name of a dropped argument is still there, with a sign missing or a space added: `{0]`, `% player%`. */
function damaged({ lines, dropped, added }: ArgumentChange, original: Original): Found | undefined {
  for (const argument of dropped) {
    const name = /^[%{<]+([\w-]+)[%}>]*$/.exec(argument.written)?.[1];
    if (!name) continue;
    const remains = new RegExp(`[%{<％｛] ?${name}(?![\\w$-])(?: ?[%}>\\])％｝])?|(?<![\\w&§.-])${name}[%}>]`, "u");
    for (const line of lines) {
      const match = remains.exec(line.text);
      // `50%` is no damaged `%50%`, and `{player}` for `%player%` is a renaming.
      if (!match || /^\d+%$|^%[sd]$/.test(match[0]) || added.some(({ written }) => written === match[0])) continue;
      const message = `${show(match[0])} will not be filled; write ${show(argument.written)}, as ${original.name} does`;
      return [line, { ...warning("check/arguments", message, spanOf(match)), value: argument.written }];
    }
  }
  return undefined;
}

function renamed(change: ArgumentChange, original: Original): Found | undefined {
  const { dropped, added } = change;
  const [first] = added;
  if (!first || dropped.length === 0) return undefined;
  const slip = suggest(nameOf(first), dropped.map(nameOf));
  const isOneForOne = change.lines.length === 1 || added.length === dropped.length;
  if (slip === undefined && !(isLaidOutAlike(change) && isOneForOne)) return undefined;
  const meant = dropped.filter((argument) => slip === undefined || nameOf(argument) === slip);
  const message = `${original.name} has no ${show(first.written)} here, so it may never be filled; write ${listOf(meant)}`;
  const found = { ...warning("check/arguments", message, first), value: first.written };

  // An argument that the original has elsewhere, or one of PlaceholderAPI's, may work and be meant.
  const mayWork = usesIn(original).has(first.id) || (OF_PLACEHOLDER_API.test(first.id) && slip === undefined);
  const isOnlyChange = added.length === 1 && dropped.length === 1 && first.value.text.split(first.written).length === 2;
  const isCertain = isOnlyChange && !mayWork && positionOf(first) === undefined;
  const { written } = meant[0]!;
  return [first.value, withFix(found, `Change to ${written}`, isCertain ? [replacing(first, written)] : undefined)];
}

function leftOut(line: Value, missed: readonly Argument[], original: Original): Found {
  const them = missed.length > 1 ? "them" : "it";
  const message = `${original.name} has ${listOf(missed)} here, which this leaves out; put ${them} back`;
  // `{0}` is something else in each message, so each has a cause of its own.
  const cause = positionOf(missed[0]!) === undefined ? message : line.key;
  return [line, { ...warning("check/arguments", message), value: missed[0]!.written, cause }];
}

/** Whether the plugin may fill an argument, though the original does not use it in this message. */
function mayBeFilled(added: Argument, { originalLines }: ArgumentChange, original: Original): boolean {
  const position = positionOf(added);
  if (position === undefined) {
    if (added.isUnsure || OF_PLACEHOLDER_API.test(added.id)) return true;
    const uses = usesIn(original).get(added.id) ?? 0;
    const others = uses > 0 ? original.translationsOf(entryKeyOf(added.value)) : [];
    return uses >= USES_OF_A_HABIT || others.filter((text) => text.includes(added.written)).length > 1;
  }
  const theirs = variablesOf(originalLines);
  const hasUnreadPercent = added.id.endsWith("s") && textOfEntry(originalLines).split("%").length - 1 > theirs.length;
  // Where `{2}` is filled, so is `{1}`.
  return hasUnreadPercent || theirs.some((other) => (positionOf(other) ?? -1) > position);
}

function unfilled(change: ArgumentChange, original: Original): Found | undefined {
  const added = change.added.find((argument) => !mayBeFilled(argument, change, original));
  // The lines of an item's description may show more than the original's do.
  if (!added || change.lines.length > 1 || change.dropped.length > 0) return undefined;
  const message = `${original.name} has no ${show(added.written)} here, so it may never be filled; remove it`;
  return [added.value, { ...warning("check/arguments", message, added), value: added.written }];
}

const mistakesByLine = perFile(({ values, original }: Config) => {
  const byLine = new Map<Value, Mistake>();
  const shortened: ArgumentChange[] = [];
  for (const change of argumentChanges(values, original!)) {
    const found = damaged(change, original!) ?? renamed(change, original!) ?? unfilled(change, original!);
    if (found) byLine.set(...found);
    else if (change.added.length === 0) shortened.push(change);
  }
  for (const { lines, dropped } of droppedByMistake(shortened, original!)) {
    byLine.set(...leftOut(lines[0]!, dropped, original!));
  }
  return byLine;
});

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

export function changedArguments({ value }: Message, config: Config, earlier: readonly Mistake[]): Mistake[] {
  const { original, isForGame } = config;
  if (!original) return [];
  const found = (isForGame ? tooManyForGame(value, original) : undefined) ?? mistakesByLine(config).get(value);
  // A misspelt or translated tag would be taken for an argument here, and a bare `%` for a dropped one.
  const isSaidAlready = earlier.some(
    ({ tag, code }) => code === "check/format" || (tag !== undefined && found?.value?.startsWith("<")),
  );
  return found && !isSaidAlready ? [found] : [];
}
