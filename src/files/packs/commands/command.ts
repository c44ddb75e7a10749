// Goes through the words of a command, and finds those that are text or may hold some.
import type { Parser } from "../../../../grammars/combinators/run.js";
import type { Word } from "../../../../grammars/command.js";
import { executeArguments, unclearWords, type ExecuteArgument } from "../../../../grammars/execute.js";
import { shortId } from "../../../model/ids.js";
import { error } from "../../diagnostics.js";
import { editedPart, inOrder, type Edit } from "../../edits.js";
import { lastAtMost } from "../../lines.js";
import { visitArgument } from "./command-arguments.js";
import { CommandReader } from "./command-reader.js";
import { visitCall, visitDataAccess, visitDataCommand } from "./data-access.js";
import type { Draft } from "../draft.js";
import { whyNotOldSnbt } from "../old-snbt.js";
import { shapeNamed, TEXT_ARGUMENTS, type Shape } from "../sites.js";
import { isWholeMacro, notePaste } from "../storage/macro-arguments.js";
import { cursorOf } from "../storage/stores.js";
import { jsonNode } from "../syntax.js";
import { visitData } from "../walk.js";
import { readAgain } from "../text/write-data.js";

/** Their last argument is free text, in which nothing is a component. */
const FREE_TEXT = new Set(["say", "me", "msg", "tell", "w", "teammsg", "tm", "kick", "ban", "ban-ip"]);

const TEXT_COMMANDS = new Set(TEXT_ARGUMENTS.flatMap(({ pattern }) => pattern[0]!));

/** What may stand before a command's name: macros, which are underscores here, and a slash. */
const BEFORE_NAME = /^_*\/?/;

/** The shape of the next word, if the words so far make it the command's text argument. */
function textArgumentShape({ name, words }: CommandReader): Shape | undefined {
  const fits = (choices: readonly string[], index: number): boolean =>
    choices[0] === "*" || choices.includes(index === 0 ? name : words[index]!.text);
  return TEXT_ARGUMENTS.find(({ pattern }) => pattern.length === words.length && pattern.every(fits))?.shape;
}

/** A macro may stand for a keyword or for several words. Data after it can still only be the text, or a style. */
function isTextAfterMacro(reader: CommandReader): boolean {
  const { name, words, draft } = reader;
  const startsLikeData = /^["'[{]/.test(reader.peek());
  return TEXT_COMMANDS.has(name) && startsLikeData && words.slice(-3).some((word) => isWholeMacro(word, draft));
}

/** Whether the next word is one of `scoreboard` or `team` that holds no data. */
const isAtName = (reader: CommandReader): boolean =>
  (reader.name === "scoreboard" || reader.name === "team") && !/^[@{]/.test(reader.peek());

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

/** Takes the words before a command that another runs. */
function visitExecuteArguments(grammar: Parser<ExecuteArgument[]>, reader: CommandReader): void {
  const { draft } = reader;
  const { value: found = [], end = draft.source.length } = reader.parse(grammar, reader.at) ?? {};
  for (const argument of found) {
    if (argument.kind === "word") {
      draft.inFilter(() => visitArgument(argument.word, reader));
    } else {
      reader.at = argument.start;
      visitDataAccess(argument.operation, reader.nextWord()!.text, reader);
    }
  }
  reader.at = end;
}

/** Takes the words after the name of a command that runs no other. */
function visitArguments(reader: CommandReader): void {
  const { draft, name, words } = reader;
  if (name === "data") return visitDataCommand(reader);
  if (name === "function") return visitCall(reader);
  while (reader.at < draft.source.length) {
    const shape = textArgumentShape(reader) ?? (isTextAfterMacro(reader) ? shapeNamed("styleArgument") : undefined);
    const isName = !shape && isAtName(reader);
    const next = isName ? reader.nextName() : reader.nextWord();
    if (!next) return;
    if (shape) return visitTextArgument(next, shape, reader);

    words.push(next);
    if (name === "clear") draft.inFilter(() => visitArgument(next, reader));
    else if (!isName) visitArgument(next, reader);
  }
}

/** For a draft that is some of the arguments of a command. */
export function visitArgumentsOf(name: string, draft: Draft): void {
  const reader = new CommandReader(draft, true);
  reader.name = name;
  for (let next = reader.nextWord(); next; next = reader.nextWord()) visitArgument(next, reader);
}

/** The selector before a command's free text. */
function visitRecipients(reader: CommandReader): void {
  const selector = reader.peek().startsWith("@") ? reader.nextWord() : undefined;
  if (selector) visitArgument(selector, reader);
}

function visitWords(reader: CommandReader): void {
  for (let first = reader.nextWord(); first; first = reader.nextWord()) {
    reader.name = shortId(first.text.replace(BEFORE_NAME, ""));
    reader.words = [first];
    if (FREE_TEXT.has(reader.name)) return visitRecipients(reader);
    if (reader.name === "execute") {
      visitExecuteArguments(executeArguments, reader);
    } else if (reader.name === "return" && reader.peek() === "run") {
      reader.nextWord();
    } else if (reader.name === "") {
      // The word is a macro, which may stand for `execute … run`.
      notePaste(first, cursorOf("command"), reader.draft);
      visitExecuteArguments(unclearWords, reader);
    } else {
      visitArgument(first, reader);
      return visitArguments(reader);
    }
  }
}

/** Text that goes down is of no use inside data that the target release cannot read. `edits` are in order. */
function blockNewSnbt({ data, draft }: CommandReader, edits: readonly Edit[]): void {
  const isLeftAnyway = draft.problems.length > 0;
  if (draft.context.target.snbtComponents || isLeftAnyway) return;
  const starts = edits.map(({ start }) => start);
  const editsBefore = (offset: number): number => (starts[0]! < offset ? lastAtMost(starts, offset - 1) + 1 : 0);
  for (const node of data) {
    const inside = edits.slice(editsBefore(node.start), editsBefore(node.end)).filter(({ end }) => end <= node.end);
    const edited = inside.length > 0 ? readAgain(editedPart(draft.source, node, inside), draft) : undefined;
    const reason = edited && whyNotOldSnbt(edited);
    if (reason) draft.block(reason, node);
  }
}

/**
 * `mayBePartial` is for a command in a string, which may be only the start of one. It throws if the command's edits
 * overlap.
 */
export function visitCommand(draft: Draft, mayBePartial = false): void {
  const reader = new CommandReader(draft, mayBePartial);
  visitWords(reader);
  if (draft.edits.length > 0) blockNewSnbt(reader, inOrder(draft.edits));
}
