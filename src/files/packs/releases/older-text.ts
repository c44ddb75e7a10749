// Authors often raise a pack's format number past 1.21.5 before they convert its text. This finds that out from the
// text, by counting the commands and values that work only before 1.21.5, and those that work only from then on.
import { tryOrUndefined } from "../../../core/catch-error.js";
import { since } from "../../../core/versions.js";
import { warning } from "../../diagnostics.js";
import type { SourceFile } from "../../source-file.js";
import { contextFor, type FileContext } from "../context.js";
import type { PackFile } from "./pack-file.js";
import { plansOf, type Planner } from "../plans.js";
import { Stores } from "../storage/stores.js";

export const LAST_WITH_JSON = "1.21.4";

/** A single leftover says nothing of the rest of a pack. */
const FEWEST_OLD_TEXTS = 2;

/** An old pack has some text that never worked, which looks new. */
const OLD_TEXTS_FOR_EACH_NEW = 10;

/** An old event, or a string that starts with a JSON list or object. Most files have neither, and are not parsed. */
const MAY_BE_OLD = /Event\b|['"][[{]/;

export interface TextAge {
  /** The pack's text as a whole is from before 1.21.5. */
  readonly isOlder: boolean;
  /** Whether a file has some such text, or is in a pack where most is. */
  hasLeftovers(file: PackFile): boolean;
}

/** Old text works only before 1.21.5, and new text only from then on. */
export type Age = "old" | "new";

/** How many texts of an age a file has. One that cannot be read has none. */
export function countTexts(file: PackFile, readText: () => string, age: Age, planner: Planner = plansOf): number {
  // Old text is what a new release needs changed, and the other way round.
  const version = age === "old" ? since("snbtComponents") : LAST_WITH_JSON;

  function countChanges(text: string): number {
    if (age === "old" && !MAY_BE_OLD.test(text)) return 0;
    // Without a survey, only the game's own places count as text.
    const context = contextFor({ source: version, target: version }, new Stores({}), file.settings);
    let count = 0;
    for (const plan of planner(text, file.member, context)) {
      if (plan.edits.length > 0 && plan.problems.length === 0) count++;
    }
    return count;
  }

  return tryOrUndefined(() => countChanges(readText())) ?? 0;
}

/** For the files of one pack. Those that it declares to be older do not count, since old text is right there. */
export function ageOfText(all: readonly PackFile[], countIn: (file: PackFile, age: Age) => number): TextAge {
  const files = all.filter((file) => file.member.kind !== "structure" && file.isDeclaredNew() && file.isInUse());
  const withOldText = new Set<PackFile>();
  let oldTexts = 0;
  for (const file of files) {
    const count = countIn(file, "old");
    if (count > 0) withOldText.add(file);
    oldTexts += count;
  }
  let newTexts = 0;
  for (const file of files) {
    // More of them would not change the result.
    if (newTexts >= oldTexts) break;
    newTexts += countIn(file, "new");
  }
  return {
    isOlder: oldTexts >= Math.max(FEWEST_OLD_TEXTS, OLD_TEXTS_FOR_EACH_NEW * newTexts),
    hasLeftovers: (file) => oldTexts > newTexts || withOldText.has(file),
  };
}

const OLDER_TEXT =
  "the pack's text is older than its format number, so all of it is read as text from before 1.21.5; " +
  "--from-version overrules this";

export function reportOlderText(file: SourceFile, { tellsOfOlderText }: FileContext): void {
  if (!tellsOfOlderText) return;
  const key = /"(?:pack|min)_format"/.exec(file.text);
  const span = key ? { start: key.index, end: key.index + key[0].length } : { start: 0, end: 0 };
  file.report(warning("migrate/older-text", OLDER_TEXT), span);
}
