// Compares the arguments of a translation with its original's, and leaves out the differences that do no harm.
import { groupBy } from "../../group-by.js";
import type { Value } from "../../syntaxes/value.js";
import { isUsage, variablesOf, wordsInBrackets, type Argument } from "./argument-list.js";
import { entriesOf, entryKeyOf, textOfEntry } from "./entry.js";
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

/** These arguments only style a message, so a translator may leave them out or add them. */
const DECORATIVE = /prefix|suffix|colou?r|plural|^\W*(?:nl|br|newline|center)\W*$/i;

/** A plugin with codes has one kind of placeholder. If that is `%player%` or `[player]`, then its `<player>` is text. */
const fillsAngleBrackets = perFile(({ values, dialect }: Original): boolean => {
  if (dialect?.hasTags) return true;
  const sentences = values.filter((value) => !isUsage(value));
  const inAngleBrackets = sentences.flatMap((value) => wordsInBrackets(value, dialect));
  const inSquareBrackets = sentences.flatMap(({ text }) => text.match(/\[[a-z_]+\]/g) ?? []);
  return inAngleBrackets.length > variablesOf(values).length + inSquareBrackets.length;
});

/** The first of each argument in `some` that the other message lacks. */
function lackingIn(otherText: string, others: readonly Argument[], some: readonly Argument[]): Argument[] {
  const otherIds = new Set(others.map(({ id }) => id));
  // An argument may stand inside another, as in `{0,choice,1#{1}}`.
  const isThere = (id: string): boolean => otherIds.has(id) || (/[%}>]$/.test(id) && otherText.includes(id));
  const lacking = some.filter(({ id }) => !isThere(id) && !DECORATIVE.test(id));
  return Array.from(groupBy(lacking, ({ id }) => id).values(), (uses) => uses[0]!);
}

/** Whether two texts under one key are the same message. A blank text turns a message off. */
function isComparable(lines: readonly Value[]): boolean {
  const text = textOfEntry(lines);
  const hasRepeatedKey = lines.length > 1 && lines[0]!.key === lines[1]!.key;
  return text.trim() !== "" && text.length <= LONGEST_MESSAGE && !hasRepeatedKey;
}

function changeOf(lines: readonly Value[], originalLines: readonly Value[], original: Original): ArgumentChange {
  const hasBrackets = originalLines.some(({ text }) => text.includes("<"));
  const withBrackets = hasBrackets && !originalLines.some(isUsage) && fillsAngleBrackets(original);
  const argumentsOf = (some: readonly Value[]): Argument[] => [
    ...variablesOf(some),
    ...(withBrackets ? some.flatMap((value) => wordsInBrackets(value, original.dialect)) : []),
  ];
  const inOriginal = argumentsOf(originalLines);
  const inTranslation = argumentsOf(lines);
  const dropped = lackingIn(textOfEntry(lines), inTranslation, inOriginal);
  const added = lackingIn(textOfEntry(originalLines), inOriginal, inTranslation);
  return { lines, originalLines, dropped, added };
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

const keyWithoutNumbers = ({ lines }: ArgumentChange): string => entryKeyOf(lines[0]!).replace(/\d+/g, "");

/** A change for each message whose arguments are not its original's. */
export function argumentChanges(values: readonly Value[], original: Original): ArgumentChange[] {
  const changes: ArgumentChange[] = [];
  for (const [key, lines] of entriesOf(values)) {
    const originalLines = original.linesOf(key);
    if (isComparable(lines) && isComparable(originalLines)) changes.push(changeOf(lines, originalLines, original));
  }
  return [...groupBy(changes, keyWithoutNumbers).values()]
    .flatMap(withoutMoves)
    .filter(({ dropped, added }) => dropped.length + added.length > 0);
}

/** A list with more or fewer lines than its original's was written anew, and may well show other things. */
export const hasSameLineCount = ({ lines, originalLines }: ArgumentChange): boolean =>
  lines.length === originalLines.length;
