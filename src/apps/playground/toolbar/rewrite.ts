// Restyles a selection in any dialect. The result is worked out on the component, and then the smallest edit of the
// source that reads as that result is taken.
import { parse, serialize, tokenize, type Component, type Span } from "inksac";
import { attempt, type Attempt } from "../attempt.js";
import { readOptions, type State } from "../state.js";
import type { Restyle } from "./actions.js";
import { charactersOf, fromCharacters, lookOf, textOf } from "./characters.js";

export interface Rewritten {
  readonly text: string;
  readonly selection: Span;
}

/** Noncharacters, which no message has: two for the ends of the selection, and thirty to stand for placeholders. */
const [START, END, ...STAND_INS] = Array.from({ length: 32 }, (_, index) => String.fromCharCode(0xfdd0 + index)) as [
  string,
  string,
  ...string[],
];
const LOST_CONTENT = new Set(["loss/text", "loss/content"]);
const VARIABLE = /%[\w:.-]+%|\{\w+\}/g;

/** `section` holds hex colours only when it is asked to. */
export const written = (characters: readonly Component[], { from, hex }: State, closeTags = false): Attempt<string> =>
  attempt(
    (onDiagnostic) =>
      serialize(fromCharacters(characters), from, {
        closeTags,
        validate: false,
        hex: hex === "x" || from === "section" ? "x" : "hash",
        onDiagnostic,
      }) as string,
  );

/** A message whose placeholders are masked while it is restyled. */
class MaskedSource {
  private readonly placeholders: string[] = [];
  /** With each placeholder as one character, so that it is neither escaped nor cut by a gradient. */
  readonly masked: string;

  constructor(private readonly state: State) {
    const { text, from } = state;
    const pieces = tokenize(text, from, readOptions(state)).map(({ kind, start, end }) => {
      const piece = text.slice(start, end);
      if (kind === "placeholder" && /^<.*>$/.test(piece)) return this.standIn(piece);
      return kind === "text" || kind === "string" ? piece.replace(VARIABLE, (found) => this.standIn(found)) : piece;
    });
    this.masked = pieces.join("");
  }

  private standIn(placeholder: string): string {
    if (!this.placeholders.includes(placeholder)) this.placeholders.push(placeholder);
    return STAND_INS[this.placeholders.indexOf(placeholder)] ?? placeholder;
  }

  restore(masked: string): string {
    return masked.replace(/[\ufdd2-\ufdef]/g, (found) => this.placeholders[STAND_INS.indexOf(found)] ?? found);
  }

  maskedOffset(offset: number): number {
    let at = 0;
    for (let seen = 0; seen < offset; at++) seen += this.restore(this.masked[at]!).length;
    return at;
  }

  read(text: string): Component[] | undefined {
    return attempt(() => charactersOf(parse(text, this.state.from, readOptions(this.state)))).result;
  }

  /** The characters that a span of the source shows, unless it begins or ends inside markup. */
  rangeOf({ start, end }: Span, all: readonly Component[]): Span | undefined {
    const { masked } = this;
    if (start === 0 && end === masked.length) return { start, end: all.length };
    const marked =
      this.read(masked.slice(0, start) + START + masked.slice(start, end) + END + masked.slice(end))?.map(textOf) ?? [];
    const isIntact = marked.filter((text) => text !== START && text !== END).join("") === all.map(textOf).join("");
    if (!isIntact || !marked.includes(START) || !marked.includes(END)) return undefined;
    return { start: marked.indexOf(START), end: marked.indexOf(END) - 1 };
  }
}

/** Where the same text stands now, so that it stays selected: the first place from `near` on that is not inside markup. */
function selectionIn(text: string, shown: string, near: number, state: State): Span {
  const tokens = tokenize(text, state.from, readOptions(state));
  const isShown = (at: number): boolean =>
    tokens.some(({ kind, start, end }) => start <= at && at < end && /^(?:text|placeholder)$/.test(kind));
  let start = shown === "" ? -1 : text.indexOf(shown, near);
  while (start >= 0 && !isShown(start)) start = text.indexOf(shown, start + 1);
  return start < 0 ? { start: text.length, end: text.length } : { start, end: start + shown.length };
}

/** With nothing selected, the whole message is restyled. If it cannot be done, the result is the reason. */
export function rewrite(state: State, selection: Span, restyle: Restyle): Rewritten | string {
  const source = new MaskedSource(state);
  const { masked } = source;
  const all = source.read(masked);
  if (!all) return "Fix the message first: it has an error.";
  const isAll = selection.start === selection.end;
  const start = isAll ? 0 : source.maskedOffset(selection.start);
  const end = isAll ? masked.length : source.maskedOffset(selection.end);
  const range = source.rangeOf({ start, end }, all);
  if (!range || range.start === range.end)
    return "Select some text. The selection must not begin or end inside markup.";

  const changed = restyle(all.slice(range.start, range.end));
  const wanted = [...all.slice(0, range.start), ...changed, ...all.slice(range.end)];
  const shown = isAll ? "" : source.restore(changed.map(textOf).join(""));

  function finish(maskedText: string, near: number): Rewritten {
    const text = source.restore(maskedText);
    return { text, selection: selectionIn(text, shown, near, state) };
  }

  if (!isAll) {
    const before = masked.slice(0, start);
    const selected = source.read(masked.slice(start, end)) ?? [];
    const onlySelection = before + written(restyle(selected), state, true).result + masked.slice(end);
    const fromSelectionOn = before + written(wanted.slice(range.start), state).result;
    const exact = [onlySelection, fromSelectionOn].find((text) => lookOf(source.read(text) ?? []) === lookOf(wanted));
    if (exact) return finish(exact, selection.start);
  }

  const { result, diagnostics } = written(wanted, state);
  const lost = diagnostics.find(({ code }) => LOST_CONTENT.has(code));
  if (result === undefined || lost) return `That cannot be written here: ${(lost ?? diagnostics.at(-1))!.message}.`;
  return finish(result, 0);
}
