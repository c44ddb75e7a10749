// Cuts a function into its commands.
import type { Span } from "../../../model/source.js";
import { lastAtMost, LINE } from "../../lines.js";

/** One command of a function, with its continued lines joined as the game joins them. */
export interface Command {
  readonly text: string;
  /** From a span of `text` to one of the file. */
  readonly locate: (span: Span) => Span;
}

function commandOf(pieces: readonly Span[], source: string): Command {
  const offsets = [0];
  for (const { start, end } of pieces.slice(0, -1)) offsets.push(offsets.at(-1)! + end - start);
  const place = (offset: number): number => {
    const index = lastAtMost(offsets, offset);
    return pieces[index]!.start + offset - offsets[index]!;
  };
  return {
    text: pieces.map(({ start, end }) => source.slice(start, end)).join(""),
    locate: ({ start, end }) => ({ start: place(start), end: end > start ? place(end - 1) + 1 : place(start) }),
  };
}

export function* commandsIn(source: string): Generator<Command> {
  let pieces: Span[] = [];
  for (const { 0: line, index } of source.matchAll(LINE)) {
    const start = index + line.length - line.trimStart().length;
    const text = line.trim();
    const continues = text.endsWith("\\");
    pieces.push({ start, end: start + text.length - (continues ? 1 : 0) });
    if (continues && index + line.length < source.length) continue;
    const command = commandOf(pieces, source);
    if (command.text !== "" && !command.text.startsWith("#")) yield command;
    pieces = [];
  }
}
