// Tells an argument that a translator lost from one that a translation does well without.
import type { Value } from "../../syntaxes/value.js";
import { hasSameLineCount, type ArgumentChange } from "./argument-changes.js";
import { positionOf, type Argument } from "./argument-list.js";
import { entryKeyOf, textOfEntry } from "./entry.js";
import type { Original } from "./original.js";
import { isColorName } from "./own-tags.js";
import { DELIBERATE_USES, tally } from "./tally.js";

/** Sound translations word fewer than this share of their messages so that an argument is not needed. */
const SHARE_OF_FREE_WORDING = 0.05;

/** What is left where a word was taken out: two spaces, a space before a full stop, a colon with nothing after it. */
const GAP = /\S {2}\S| [.,!](?!\w)|[:：]$|[^.!?。] $|''|""/gm;

/** A tag and its closing tag with nothing between them. */
const EMPTY_TAGS = /<(\w+)><\/\1>/g;

function gapsIn(lines: readonly Value[]): number {
  const text = textOfEntry(lines).replace(/ ?<(?:newline|br)>/g, "\n");
  // A word in brackets before a space may be a placeholder, which fills the gap.
  const shown = text.replace(/[&§][\da-fk-or]|<\/[^<>]*>/g, "").replace(/<[^<>]*>(?=[ .,!<]|$)/g, "_");
  return (shown.match(GAP)?.length ?? 0) + (text.match(EMPTY_TAGS)?.length ?? 0);
}

function leavesGap({ lines, originalLines, dropped }: ArgumentChange): boolean {
  // The lines of a list are too freely laid out to tell.
  if (lines.length > 1) return false;
  const newGaps = gapsIn(lines) - gapsIn(originalLines);
  // With many more gaps than dropped arguments, the translator just types that way.
  return newGaps > 0 && newGaps <= 2 * dropped.length;
}

/** A detail in brackets of its own, as in `Saved ({0})`, or a command's name, which may be written out. */
const isAside = ({ value: { text }, start, end }: Argument): boolean =>
  ["()", "[]"].includes(text.charAt(start - 1) + text.charAt(end)) || text[start - 1] === "/";

/** Some plugins write their colours as placeholders, such as `%red%`. Without one, nothing is missing from the text. */
const isColor = ({ written }: Argument): boolean => isColorName(written.slice(1, -1).toLowerCase());

/** Two translators seldom lose the same argument. The original gained it after they had done their work. */
function isNewerThanTranslations({ value, written }: Argument, original: Original): boolean {
  return original.translationsOf(entryKeyOf(value)).filter((text) => !text.includes(written)).length > 1;
}

/** Of some whole sentences, those whose reader misses an argument, each with the arguments that are missed. */
function incompleteSentences(sentences: readonly ArgumentChange[], original: Original): ArgumentChange[] {
  const drops = tally(sentences.flatMap(({ dropped }) => dropped.map(({ id }) => id)));
  // A name that is missing again and again only decorates the original, as an icon does.
  const isDecorative = (argument: Argument): boolean =>
    positionOf(argument) === undefined && drops.get(argument.id)! >= DELIBERATE_USES;
  const isMissed = (argument: Argument): boolean =>
    !isAside(argument) && !isDecorative(argument) && !isNewerThanTranslations(argument, original);
  return sentences
    .map((change) => ({ ...change, dropped: change.dropped.filter(isMissed) }))
    .filter(({ dropped }) => dropped.length > 0);
}

function isFreeWording(sentences: readonly ArgumentChange[], original: Original): boolean {
  const withArguments = original.values.filter((value) => original.argumentsIn(value).length > 0);
  return sentences.length < SHARE_OF_FREE_WORDING * withArguments.length;
}

/** Those of a file's changes, and of their dropped arguments, that are probably mistakes. */
export function droppedByMistake(changes: readonly ArgumentChange[], original: Original): ArgumentChange[] {
  const comparable = changes
    .filter(hasSameLineCount)
    .map((change) => ({ ...change, dropped: change.dropped.filter((argument) => !isColor(argument)) }))
    .filter(({ dropped }) => dropped.length > 0);
  const withGaps = comparable.filter(leavesGap);
  const sentences = incompleteSentences(
    comparable.filter((change) => !leavesGap(change)),
    original,
  );
  if (sentences.length === 0 || isFreeWording(sentences, original)) return withGaps;
  return [...withGaps, ...sentences];
}
