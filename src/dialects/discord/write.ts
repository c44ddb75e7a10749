import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { textOf, type Component, type TextComponent } from "../../model/component.js";
import { mergeRuns } from "../../model/runs.js";
import { DECORATIONS, isUnstyled, type Style } from "../../model/style.js";
import { applyToRuns } from "../../serializers/section-codes.js";
import { textRuns } from "../../serializers/text-runs.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { escapeText, ZERO_WIDTH } from "./escape.js";
import { reportDifferences, writableStyle } from "./losses.js";

/** From the inside out. Italic is further inside, and a spoiler further outside. */
const MARKS = [
  ["bold", "**"],
  ["underlined", "__"],
  ["strikethrough", "~~"],
] as const;
const MARK_CHARACTER = /[*_~|]/;

/** Up to the first character that the game refuses in a link, less the punctuation that Discord leaves out. */
const ADDRESS = /(https?:\/\/[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b]+[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b.,:;')\]])/;

const percentEncoded = (text: string): string =>
  text.replace(/[^]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

/** An address that pings nobody, and that does not close the marks around it. */
function safeAddress(url: string, isInsideMarks: boolean): string {
  const withoutPings = url.replace(/@(?=everyone|here)/g, "%40");
  return isInsideMarks ? withoutPings.replace(/\*|~~|__|\|\|/g, percentEncoded) : withoutPings;
}

const startsWithSpace = (text: string): boolean => /^\s/.test(text);

/** Escapes a run's text. An address goes into angle brackets unless white space or the end of the message follows it. */
function textMarkup({ text, style }: TextComponent, next: TextComponent | undefined, startsLine: boolean): string {
  const isInsideMarks = DECORATIONS.some((name) => style[name]);
  const endsFreely = !isInsideMarks && (!next || (isUnstyled(next.style) && startsWithSpace(next.text)));
  // Text and addresses take turns here, with text at both ends.
  const pieces = text.split(ADDRESS);
  const written = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeText(piece, startsLine && index === 0);
    const following = pieces[index + 1]!;
    const endsRun = following === "" && index + 2 === pieces.length;
    const address = safeAddress(piece, isInsideMarks);
    return startsWithSpace(following) || (endsRun && endsFreely) ? address : `<${address}>`;
  });
  return written.join("");
}

/** A star must touch the text, so white space at the ends stays outside. */
function italic(markup: string): string {
  if (markup.trim() === "") return markup;
  const start = markup.length - markup.trimStart().length;
  const end = markup.trimEnd().length;
  return `${markup.slice(0, start)}*${markup.slice(start, end)}*${markup.slice(end)}`;
}

function decorated(markup: string, style: Style): string {
  let result = style.italic ? italic(markup) : markup;
  // Discord would take a last `~` for the first half of the closing mark.
  if (style.strikethrough && result.endsWith("~")) result += ZERO_WIDTH;
  for (const [name, mark] of MARKS) if (style[name]) result = mark + result + mark;
  return result;
}

function runMarkup(run: TextComponent, next: TextComponent | undefined, startsLine: boolean): string {
  const { text, style } = run;
  const markup = decorated(textMarkup(run, next, startsLine), style);
  const url = style.click && "value" in style.click ? style.click.value : undefined;
  const canBeLabel = !/[[\]]|https?:\/\//.test(text);
  if (url === undefined || url === text || !canBeLabel) return markup;
  return `[${markup}](<${safeAddress(url, style.obfuscated === true)}>)`;
}

class Writer {
  private readonly out: TextBuffer;
  private lastCharacter = "\n";
  /** Only spaces and marks have been written on this line. */
  private startsLine = true;

  constructor(call: Call) {
    this.out = new TextBuffer(call);
  }

  write(runs: readonly TextComponent[]): string {
    runs.forEach((run, index) => {
      const next = runs[index + 1];
      const isHidden = run.style.obfuscated === true;
      if (isHidden && !runs[index - 1]?.style.obfuscated) this.add("||");
      this.add(runMarkup(run, next, this.startsLine));
      if (isHidden && !next?.style.obfuscated) this.add("||");
      const lastBreak = run.text.lastIndexOf("\n");
      this.startsLine = (this.startsLine || lastBreak >= 0) && run.text.slice(lastBreak + 1).trim() === "";
    });
    return this.out.toString();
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
  const given = withCodesApplied(textRuns(component, options, "discord", call), call);
  const runs = mergeRuns(given.map(({ text, style }) => textOf(text, writableStyle(style, call)))) as TextComponent[];
  const markup = new Writer(call).write(runs);
  if (call.listener) reportDifferences(given, markup, call);
  return markup;
}
