// Makes the data of a half-typed command readable, so that the rest of it keeps its colours.
import { QUOTED } from "../../../grammars/data.js";
import { missingClosers } from "../configs/half-typed/repair.js";

/** A string, a bracket or a comma. A string that is never closed is matched to the end, so that it is searched once. */
const STRING_OR_SEPARATOR = new RegExp(`${QUOTED.source}|["'][^]*|[,[\\]{}]`, "g");

interface Separator {
  readonly character: string;
  readonly offset: number;
}

function separatorsIn(command: string): Separator[] {
  const found = Array.from(command.matchAll(STRING_OR_SEPARATOR), ({ 0: character, index }) => ({
    character,
    offset: index,
  }));
  return found.filter(({ character }) => !/^["']/.test(character));
}

/**
 * The command with the brackets that it lacks at its end, and with spaces in place of the entry that has a syntax
 * error. Offsets stay the same.
 */
export function mendCommand(command: string, errorAt: number): string {
  const separators = separatorsIn(command);
  const closers = missingClosers(separators.map(({ character }) => character).join(""));
  const lacksOnlyClosers = errorAt >= command.length && closers !== "";
  if (lacksOnlyClosers) return command + closers;
  const before = separators.findLast(({ offset }) => offset < errorAt);
  if (!before) return command;
  const after = separators.find(({ offset }) => offset >= errorAt);
  // The entry's comma goes with it. Right after a list or a compound, that comma is needed for the entry before.
  const dropsComma = after?.character === "," && !"]}".includes(before.character);
  const start = before.offset + 1;
  const end = (after?.offset ?? command.length) + (dropsComma ? 1 : 0);
  return command.slice(0, start) + " ".repeat(end - start) + command.slice(end) + closers;
}
