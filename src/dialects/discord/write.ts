import { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { textOf, type Component, type TextComponent } from "../../model/component.js";
import { sameData } from "../../model/equality.js";
import type { HoverEvent } from "../../model/events.js";
import { isWebUrl } from "../../model/ids.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { DECORATIONS, isUnstyled, type Mutable, type Style } from "../../model/style.js";
import { loseExplicitFalse, loseFields } from "../../serializers/stand-in.js";
import { textRuns } from "../../serializers/text-runs.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { escapeText, ZERO_WIDTH } from "./escape.js";
import { isOpenable, readDiscord } from "./read.js";

/** From the outside in. */
const MARKS = [
  ["strikethrough", "~~"],
  ["underlined", "__"],
  ["bold", "**"],
] as const;

/** Up to the first character that the game refuses in a link, less the punctuation that Discord leaves out. */
const ADDRESS = /(https?:\/\/[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b]+[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}\u200b.,:;')\]])/;

const percent = (text: string): string =>
  text.replace(/[^]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

function safeAddress(url: string, isMarked: boolean): string {
  const quiet = url.replace(/@(?=everyone|here)/g, "%40");
  return isMarked ? quiet.replace(/\*|~~|__|\|\|/g, percent) : quiet;
}

/** What Discord can hold of a style. */
function held(style: Style, call: Call): Style {
  loseFields(style, ["color", "shadowColor", "font", "insertion"], "discord", call);
  loseExplicitFalse(style, "discord", call);
  const kept: Mutable<Style> = {};
  for (const name of DECORATIONS) if (style[name]) kept[name] = true;
  const { click } = style;
  if (click?.action === "open_url" && isWebUrl(click.value) && isOpenable(click.value)) kept.click = click;
  else if (click) call.lose("click", "discord holds a click only as an http or https link");
  return kept;
}

class Writer {
  private readonly out: TextBuffer;
  private last = "\n";
  /** Only spaces and marks have been written on this line. */
  private startsLine = true;

  constructor(call: Call) {
    this.out = new TextBuffer(call);
  }

  write(runs: readonly TextComponent[]): string {
    runs.forEach((run, index) => {
      const isHidden = run.style.obfuscated === true;
      if (isHidden && !runs[index - 1]?.style.obfuscated) this.add("||");
      this.add(this.markup(run, runs[index + 1]));
      if (isHidden && !runs[index + 1]?.style.obfuscated) this.add("||");
      const lineStart = run.text.lastIndexOf("\n");
      this.startsLine = (this.startsLine || lineStart >= 0) && run.text.slice(lineStart + 1).trim() === "";
    });
    return this.out.toString();
  }

  private add(markup: string): void {
    const touches = /[*_~|]/.test(this.last) && /[*_~|]/.test(markup[0] ?? "");
    this.out.add(touches ? ZERO_WIDTH + markup : markup);
    this.last = markup.at(-1) ?? this.last;
  }

  private markup({ text, style }: TextComponent, next: TextComponent | undefined): string {
    const url = style.click && "value" in style.click ? style.click.value : undefined;
    const isMarked = DECORATIONS.some((name) => style[name]);
    const hasLabel = url !== undefined && url !== text && !/[[\]]|https?:\/\//.test(text);
    const pieces = text.split(ADDRESS);
    let body = pieces
      .map((piece, index) => {
        if (index % 2 === 0) return escapeText(piece, this.startsLine && index === 0);
        const following =
          pieces[index + 1]! ||
          (isMarked || index + 2 < pieces.length ? "x" : next && isUnstyled(next.style) ? next.text : next ? "x" : " ");
        return /^\s/.test(following) ? safeAddress(piece, isMarked) : `<${safeAddress(piece, isMarked)}>`;
      })
      .join("");
    if (style.italic && body.trim() !== "") {
      const [start, end] = [body.length - body.trimStart().length, body.trimEnd().length];
      body = `${body.slice(0, start)}*${body.slice(start, end)}*${body.slice(end)}`;
    }
    if (style.strikethrough && body.endsWith("~")) body += ZERO_WIDTH;
    for (const [name, mark] of MARKS.toReversed()) if (style[name]) body = mark + body + mark;
    return hasLabel ? `[${body}](<${safeAddress(url, style.obfuscated === true)}>)` : body;
  }
}

/** Reports each way in which the markup reads back as something else. */
function reportDifferences(given: readonly TextComponent[], markup: string, call: Call): void {
  const read = runsOf(readDiscord(markup, undefined, new Call({ limits: call.limits }))) as TextComponent[];
  const view = (runs: readonly TextComponent[], part: (style: Style) => Style): Component[] =>
    mergeRuns(runs.map(({ text, style }) => textOf(text, part(style))));
  const differs = (part: (style: Style) => Style): boolean => !sameData(view(given, part), view(read, part));
  if (differs(() => ({})))
    return call.lose("text", "an address is changed so that it is safe, or a zero-width space is not kept");
  if (differs(({ click }) => ({ click })))
    call.lose("click", "in discord every address is a link to itself, and a label cannot hold brackets or an address");
  const tip = (hover: HoverEvent | undefined): unknown =>
    hover?.action === "show_text" ? mergeRuns(runsOf(hover.text)) : hover;
  if (differs(({ hover }) => ({ hover: tip(hover) as HoverEvent })))
    call.lose("hover", "discord has no hover but a spoiler's own, which shows the hidden text");
  if (differs((style) => Object.fromEntries(DECORATIONS.map((name) => [name, style[name] || undefined]))))
    call.lose("decoration", "in discord the white space at the ends of italic text is upright");
}

export function writeDiscord(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const given = textRuns(component, options, "discord", call);
  const runs = mergeRuns(given.map(({ text, style }) => textOf(text, held(style, call)))) as TextComponent[];
  const markup = new Writer(call).write(runs);
  if (call.listener) reportDifferences(given, markup, call);
  return markup;
}
