// Goes through the words of a command, and finds those that are text or may hold some.
import type { Word } from "../../../grammars/command.js";
import { shortId } from "../../model/ids.js";
import { error } from "../diagnostics.js";
import { visitArgument } from "./command-arguments.js";
import { CommandReader } from "./command-reader.js";
import { startsDataAccess, visitDataAccess } from "./data-access.js";
import type { Draft } from "./draft.js";
import { TEXT_ARGUMENTS, type Shape } from "./sites.js";
import { jsonNode } from "./syntax.js";
import { visitData } from "./walk.js";

/** Their last argument is free text, in which nothing is a component. */
const FREE_TEXT = new Set(["say", "me", "msg", "tell", "w", "teammsg", "tm", "kick", "ban", "ban-ip"]);

/** The data in these is compared with the world's, and not put there. */
const TAKES_FILTERS = new Set(["execute", "clear"]);

/** Whether the next word is the name of a command that `execute` or `return` runs. */
function startsNestedCommand({ name, words }: CommandReader): boolean {
  if ((name !== "execute" && name !== "return") || words.at(-1)?.text !== "run") return false;
  // In `if score run run matches 1`, `run` names a score holder and an objective.
  return !words.slice(-3, -1).some(({ text }) => /^(?:score|[<>=]+)$/.test(text));
}

/** The shape of the next word, if the words so far make it the command's text argument. */
function textArgumentShape({ name, words }: CommandReader): Shape | undefined {
  const fits = (choices: readonly string[], index: number): boolean =>
    choices[0] === "*" || choices.includes(index === 0 ? name : words[index]!.text);
  return TEXT_ARGUMENTS.find(({ pattern }) => pattern.length === words.length && pattern.every(fits))?.shape;
}

function visitTextArgument({ start }: Word, shape: Shape, reader: CommandReader): void {
  const { draft } = reader;
  // JSON has escapes that SNBT lacks, so it is tried first. The spaces keep the offsets.
  const json = jsonNode(" ".repeat(start) + draft.readable.slice(start), draft.context.limits);
  const node = json ?? reader.dataAt(start, true);
  if (!node) return;
  if (reader.isComplete && draft.readable.slice(node.end).trim() !== "") {
    draft.report(error("snbt/syntax", "expected the end of the command"), {
      start: node.end,
      end: draft.source.length,
    });
  } else {
    visitData(node, { shape }, draft);
  }
}

/** `mayBePartial` is for a command in a string, which may be only the start of one. */
export function visitCommand(draft: Draft, mayBePartial = false): void {
  const reader = new CommandReader(draft, mayBePartial);
  for (let next = reader.nextWord(); next; next = reader.nextWord()) {
    if (startsNestedCommand(reader)) reader.words = [];
    if (reader.words.length === 0) reader.name = shortId(next.text.replace(/^\//, ""));
    if (FREE_TEXT.has(reader.name)) return;
    const shape = textArgumentShape(reader);
    if (shape) return visitTextArgument(next, shape, reader);

    const previous = reader.words.at(-1)?.text ?? "";
    reader.words.push(next);
    if (startsDataAccess(reader.name, previous, next.text)) visitDataAccess(previous, next.text, reader);
    else if (TAKES_FILTERS.has(reader.name)) draft.inFilter(() => visitArgument(next, reader));
    else visitArgument(next, reader);
  }
}
