// Tells an argument that a translator lost from one that a translation does well without.
import type { Value } from "../../syntaxes/value.js";
import { isLaidOutAlike, type ArgumentChange } from "./argument-changes.js";
import { positionOf, variablesOf, wordsInBrackets, type Argument } from "./argument-list.js";
import { entryKeyOf, textOfEntry } from "./entry.js";
import type { Original } from "./original.js";
import { USES_OF_A_HABIT } from "./own-tags.js";
import { tally } from "./tally.js";

/** A translation that shortens more of the messages with arguments than this is broken, and not just free. */
const SHARE_OF_FREE_WORDING = 0.2;

/** What is left where a word was taken out: two spaces, a space before a full stop, a colon with nothing after it. */
const GAP = /\S {2}\S| [.,!](?!\w)|[:： ]$|''|""/gm;

/** A tag and its closing tag with nothing between them. */
const EMPTY_TAGS = /<(\w+)><\/\1>/g;

function gapsIn(lines: readonly Value[]): number {
  const text = textOfEntry(lines).replace(/ ?<(?:newline|br)>/g, "\n");
  // A word in brackets before a space may be a placeholder, which fills the gap.
  const shown = text.replace(/[&§][\da-fk-or]|<\/[^<>]*>/g, "").replace(/<[^<>]*>(?=[ .,!<]|$)/g, "_");
  return (shown.match(GAP)?.length ?? 0) + (text.match(EMPTY_TAGS)?.length ?? 0);
}

/** Many more gaps than arguments are a way of typing. */
function leavesGap({ lines, originalLines, dropped }: ArgumentChange): boolean {
  const newGaps = gapsIn(lines) - gapsIn(originalLines);
  return newGaps > 0 && newGaps <= 2 * dropped.length;
}

/** A detail in brackets of its own, as in `Saved ({0})`, or a command's name, which may be written out. */
const isAside = ({ value: { text }, start, end }: Argument): boolean =>
  ["()", "[]"].includes(text.charAt(start - 1) + text.charAt(end)) || text[start - 1] === "/";

/** Two translators seldom lose the same argument. The original gained it after they had done their work. */
function isNewerThanTranslations({ value, written }: Argument, original: Original): boolean {
  return original.translationsOf(entryKeyOf(value)).filter((text) => !text.includes(written)).length > 1;
}

/** Several whole sentences that leave something out, among many that do not, are the translator's way of writing. */
function isFreelyWorded(sentences: readonly ArgumentChange[], { values, dialect }: Original): boolean {
  if (sentences.length < USES_OF_A_HABIT) return false;
  const withArguments = values.filter(
    (value) => variablesOf([value]).length + wordsInBrackets(value, dialect).length > 0,
  );
  return sentences.length <= SHARE_OF_FREE_WORDING * withArguments.length;
}

/** Those of a file's changes, and of their dropped arguments, that are probably mistakes. */
export function droppedByMistake(changes: readonly ArgumentChange[], original: Original): ArgumentChange[] {
  const alike = changes.filter(isLaidOutAlike);
  const withGaps = alike.filter(leavesGap);
  const sentences = alike.filter((change) => !leavesGap(change));
  if (isFreelyWorded(sentences, original)) return withGaps;

  const drops = tally(sentences.flatMap(({ dropped }) => dropped.map(({ id }) => id)));
  // A name that is missing again and again is an ornament of the original, such as an icon.
  const isOrnament = (argument: Argument): boolean =>
    positionOf(argument) === undefined && drops.get(argument.id)! >= USES_OF_A_HABIT;
  const isMissed = (argument: Argument): boolean =>
    !isAside(argument) && !isOrnament(argument) && !isNewerThanTranslations(argument, original);
  const lost = sentences.map((change) => ({ ...change, dropped: change.dropped.filter(isMissed) }));
  return [...withGaps, ...lost.filter(({ dropped }) => dropped.length > 0)];
}
