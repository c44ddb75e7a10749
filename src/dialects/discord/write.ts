import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import type { Component, TextComponent } from "../../model/component.js";
import { DECORATIONS, isUnstyled, type Style } from "../../model/style.js";
import { applyToRuns } from "../../serializers/section-codes.js";
import { textRuns } from "../../serializers/text-runs.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { ADDRESS, reportIfCut, shownAddress, targetAddress } from "./addresses.js";
import { escapeText, ZERO_WIDTH } from "./escape.js";
import { linkOf, reportHovers, writableRuns } from "./losses.js";

/** From the innermost to the outermost. Italic goes inside all of these, and a spoiler around them. */
const MARKS = [
  ["bold", "**"],
  ["underlined", "__"],
  ["strikethrough", "~~"],
] as const;
const MARK_CHARACTER = /[*_~|]/;
const LINE_SEPARATOR = /[\n\r\u2028\u2029]/;

/** A form feed does not end an address, because the parser removes it first. */
const startsWithSpace = (text: string): boolean => /^[^\S\f]/.test(text);

const hasMarks = (style: Style): boolean => DECORATIONS.some((name) => style[name]);

/** Whether only white space stands on the line after a text. */
function startsLineAfter(text: string, startsLine: boolean): boolean {
  const visibleLength = text.trimEnd().length;
  return LINE_SEPARATOR.test(text.slice(visibleLength)) || (startsLine && visibleLength === 0);
}

class Writer {
  private readonly out: TextBuffer;
  private lastCharacter = "\n";
  /** Only spaces and marks have been written on this line. */
  private startsLine = true;
  private isInSpoiler = false;

  constructor(private readonly call: Call) {
    this.out = new TextBuffer(call);
  }

  write(runs: Iterable<TextComponent>): string {
    // Each run is written once the next is known, since that decides how an address at its end is spelled.
    let run: TextComponent | undefined;
    for (const next of runs) {
      if (run) this.addRun(run, next);
      run = next;
    }
    if (run) this.addRun(run, undefined);
    this.switchSpoiler(false);
    return this.out.toString();
  }

  private addRun(run: TextComponent, next: TextComponent | undefined): void {
    const { text, style } = run;
    this.switchSpoiler(style.obfuscated === true);
    const markup = this.decorated(this.textMarkup(run, next), style);
    const link = linkOf(style);
    const isLabel = link !== undefined && link !== text;
    this.add(isLabel ? `[${markup}](<${targetAddress(link, this.isInSpoiler, this.call)}>)` : markup);
    this.startsLine = startsLineAfter(text, this.startsLine);
  }

  private switchSpoiler(isHidden: boolean): void {
    if (isHidden !== this.isInSpoiler) this.add("||");
    this.isInSpoiler = isHidden;
  }

  /** Escapes a run's text. An address goes into angle brackets unless white space or the end of the message follows it. */
  private textMarkup({ text, style }: TextComponent, next: TextComponent | undefined): string {
    const isInsideMarks = hasMarks(style);
    const isBeforeSpaceOrEnd = !next || (isUnstyled(next.style) && startsWithSpace(next.text));
    // Text and addresses take turns here, with text at both ends.
    const pieces = text.split(ADDRESS);
    // A link to itself may end in punctuation, or be too short for `ADDRESS`.
    const needsBrackets = linkOf(style) === text && pieces[1] !== text;
    if (needsBrackets) return `<${shownAddress(text, isInsideMarks, this.call)}>`;
    const written = pieces.map((piece, index) => {
      if (index % 2 === 0) return escapeText(piece, this.startsLine && index === 0);
      const following = pieces[index + 1]!;
      if (!style.click) reportIfCut(following, this.call);
      const endsRun = following === "" && index + 2 === pieces.length;
      const address = shownAddress(piece, isInsideMarks, this.call);
      const canStandBare = endsRun ? isBeforeSpaceOrEnd && !isInsideMarks : startsWithSpace(following);
      return canStandBare ? address : `<${address}>`;
    });
    return written.join("");
  }

  private decorated(markup: string, style: Style): string {
    let result = style.italic ? this.italic(markup) : markup;
    // Discord would take a last `~` for the first half of the closing mark.
    if (style.strikethrough && result.endsWith("~")) result += ZERO_WIDTH;
    for (const [name, mark] of MARKS) if (style[name]) result = mark + result + mark;
    return result;
  }

  /** A star must touch the text, so white space at the ends stays outside. */
  private italic(markup: string): string {
    const text = markup.trim();
    if (text !== markup)
      this.call.lose("decoration", "white space at the ends of italic text is upright: discord cannot mark it");
    if (text === "") return markup;
    const start = markup.length - markup.trimStart().length;
    return `${markup.slice(0, start)}*${text}*${markup.slice(start + text.length)}`;
  }

  private add(markup: string): void {
    const marksTouch = MARK_CHARACTER.test(this.lastCharacter) && MARK_CHARACTER.test(markup.charAt(0));
    this.out.add(marksTouch ? ZERO_WIDTH + markup : markup);
    this.lastCharacter = markup.at(-1) ?? this.lastCharacter;
  }
}

/** Discord would show the `§` codes that the client hides. */
function withCodesApplied(runs: TextComponent[], call: Call): TextComponent[] {
  if (!runs.some(({ text }) => text.includes("§"))) return runs;
  call.lose("text", "the § codes in text are applied, as the client does: discord would show them");
  return applyToRuns(runs, call) as TextComponent[];
}

export function writeDiscord(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const runs = withCodesApplied(textRuns(component, options, "discord", call), call);
  const markup = new Writer(call).write(writableRuns(runs, call));
  if (call.listener) reportHovers(runs, call);
  return markup;
}
