// Compares the arguments of a translation with its original's, and leaves out the differences that do no harm.
import { suggest } from "../../../core/suggest.js";
import type { Value } from "../../syntaxes/value.js";
import { isUsage, variablesOf, wordsInBrackets, type Argument } from "./argument-list.js";
import { entriesOf, textOfEntry } from "./entry.js";
import type { Original } from "./original.js";
import { perFile } from "./rule.js";

/** How the arguments of one message differ from its original's. */
export interface ArgumentChange {
  readonly lines: readonly Value[];
  readonly originalLines: readonly Value[];
  readonly dropped: readonly Argument[];
  readonly added: readonly Argument[];
}

/** Comparing takes quadratic time, and no message is this long. */
const LONGEST_MESSAGE = 5000;

/** These only adorn a message, so a translator may leave them out or add them. */
const ADORNMENT = /prefix|suffix|colou?r|plural|^\W*(?:nl|br|newline|center)\W*$/i;

/** A plugin with codes has one kind of placeholder. If that is `%player%`, then its `<player>` is text. */
const fillsBrackets = perFile(({ values, dialect }: Original): boolean => {
  if (dialect?.hasTags) return true;
  const words = values.filter((value) => !isUsage(value)).flatMap((value) => wordsInBrackets(value, dialect));
  return words.length > variablesOf(values).length;
});

/** The first of each argument in `some` that the other message lacks. */
function lackingIn(otherText: string, others: readonly Argument[], some: readonly Argument[]): Argument[] {
  const otherIds = new Set(others.map(({ id }) => id));
  // An argument may stand inside another, as in `{0,choice,1#{1}}`.
  const isThere = (id: string): boolean => otherIds.has(id) || (/[%}>]$/.test(id) && otherText.includes(id));
  const isFirst = (argument: Argument): boolean => some.find(({ id }) => id === argument.id) === argument;
  return some.filter((argument) => !isThere(argument.id) && !ADORNMENT.test(argument.id) && isFirst(argument));
}

const wordsOf = ({ id }: Argument): string[] => id.toLowerCase().match(/[a-z]+/g) ?? [];

/** `%player_name%` and `%player_display_name%` are two views of one thing, and a plugin fills both. */
function isSameThing(one: Argument, other: Argument): boolean {
  const words = wordsOf(one);
  const otherWords = wordsOf(other);
  const shared = words.filter((word) => otherWords.includes(word));
  const isReordered = words.join() !== otherWords.join() && words.toSorted().join() === otherWords.toSorted().join();
  if (shared.length < 2 || isReordered) return false;
  // What follows the name of one of PlaceholderAPI's is an option, such as the form of a date.
  const differsInOption = words.length > 2 && one.id.toLowerCase() === other.id.toLowerCase();
  return differsInOption || suggest(one.id.toLowerCase(), [other.id.toLowerCase()]) === undefined;
}

/** Whether two texts under one key are the same message. A blank text turns a message off. */
function isComparable(lines: readonly Value[]): boolean {
  const text = textOfEntry(lines);
  const hasRepeatedKey = lines.length > 1 && lines[0]!.key === lines[1]!.key;
  return text.trim() !== "" && text.length <= LONGEST_MESSAGE && !hasRepeatedKey;
}

function changeOf(lines: readonly Value[], originalLines: readonly Value[], original: Original): ArgumentChange {
  const hasBrackets = originalLines.some(({ text }) => text.includes("<"));
  const withBrackets = hasBrackets && !originalLines.some(isUsage) && fillsBrackets(original);
  const argumentsOf = (some: readonly Value[]): Argument[] => [
    ...variablesOf(some),
    ...(withBrackets ? some.flatMap((value) => wordsInBrackets(value, original.dialect)) : []),
  ];
  const theirs = argumentsOf(originalLines);
  const mine = argumentsOf(lines);
  const dropped = lackingIn(textOfEntry(lines), mine, theirs);
  const added = lackingIn(textOfEntry(originalLines), theirs, mine);
  return {
    lines,
    originalLines,
    dropped: dropped.filter((one) => !added.some((other) => isSameThing(one, other))),
    added: added.filter((one) => !dropped.some((other) => isSameThing(one, other))),
  };
}

/** Some changes without the arguments that only moved among them, as from `line1` to `line2`. */
function withoutMoves(changes: readonly ArgumentChange[]): ArgumentChange[] {
  const allDropped = new Set(changes.flatMap(({ dropped }) => dropped.map(({ id }) => id)));
  const allAdded = new Set(changes.flatMap(({ added }) => added.map(({ id }) => id)));
  return changes.map((change) => ({
    ...change,
    dropped: change.dropped.filter(({ id }) => !allAdded.has(id)),
    added: change.added.filter(({ id }) => !allDropped.has(id)),
  }));
}

export function argumentChanges(values: readonly Value[], original: Original): ArgumentChange[] {
  const byKeyWithoutNumbers = new Map<string, ArgumentChange[]>();
  for (const [key, lines] of entriesOf(values)) {
    const originalLines = original.linesOf(key);
    if (!isComparable(lines) || !isComparable(originalLines)) continue;
    const change = changeOf(lines, originalLines, original);
    const stem = key.replace(/\d+/g, "");
    if (!byKeyWithoutNumbers.get(stem)?.push(change)) byKeyWithoutNumbers.set(stem, [change]);
  }
  const changes = [...byKeyWithoutNumbers.values()].flatMap(withoutMoves);
  return changes.filter(({ dropped, added }) => dropped.length + added.length > 0);
}

/** A list with more or fewer lines than its original's was written anew, and may well show other things. */
export const isLaidOutAlike = ({ lines, originalLines }: ArgumentChange): boolean =>
  lines.length === originalLines.length;
