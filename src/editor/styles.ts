// The text of a file's messages, in the styles that players see it in.
import { weaklyMemoized } from "../core/memoized.js";
import type { AnalyzedNode } from "../core/syntax.js";
import { allNodes } from "../core/tree.js";
import { DECORATION_CODES } from "../model/codes.js";
import { hexColor, rgbOf } from "../model/color.js";
import type { Span } from "../model/source.js";
import type { Mutable, Style } from "../model/style.js";
import { backgroundsOf, type Backgrounds } from "./legibility.js";
import type { Message, MessageReading } from "./message.js";
import type { StyledSpan } from "./types.js";

/** What an editor can show of a style. */
type Look = Omit<StyledSpan, keyof Span>;

/** Text with one look. Its span is in the message's own text, and not yet in the file. */
interface Stretch extends Span {
  readonly look: Look;
}

function lookOf(style: Style, backgrounds: Backgrounds | undefined): Look {
  const look: Mutable<Look> = {};
  if (style.color) look.color = hexColor(rgbOf(style.color)).toLowerCase();
  if (backgrounds) look.backgrounds = backgrounds;
  for (const [, decoration] of DECORATION_CODES) if (style[decoration]) look[decoration] = true;
  return look;
}

/** A style alone does not show that a node is text: markup has one too, which is the style in force after it. */
const isShownAsText = ({ style, effect, children }: AnalyzedNode): boolean => !!style && !effect && !children;

function stretchesOfNode({ start, end, style, runs }: AnalyzedNode): Stretch[] {
  const parts = runs ?? [{ start, end, style: style! }];
  const colored = parts.filter((part) => part.style.color);
  const backgrounds = backgroundsOf(colored.map((part) => part.style.color!));
  const backgroundsByPart = new Map(colored.map((part, index) => [part, backgrounds[index]]));
  return parts
    .map((part) => ({ start: part.start, end: part.end, look: lookOf(part.style, backgroundsByPart.get(part)) }))
    .filter(({ look }) => Object.keys(look).length > 0);
}

/** A value that stays the same through an edit keeps its reading, and so its stretches. */
const stretchesOf = weaklyMemoized(({ nodes }: MessageReading) =>
  allNodes(nodes).filter(isShownAsText).flatMap(stretchesOfNode),
);

const LINE_BREAK = /[\r\n]/;

const isOnOneLine = ({ start, end }: Span, source: string): boolean => !LINE_BREAK.test(source.slice(start, end));

/** The pieces of a stretch on each line of the file. Line breaks, and the indentation after them, are in none. */
function piecesByLine(stretch: Span, message: Message, source: string): Span[] {
  const pieces: Mutable<Span>[] = [];
  for (let at = stretch.start; at < stretch.end; at++) {
    const character = message.locate({ start: at, end: at + 1 });
    if (!isOnOneLine(character, source)) continue;
    const last = pieces.at(-1);
    if (last && character.start <= last.end) last.end = character.end;
    else pieces.push({ ...character });
  }
  return pieces;
}

/** `source` is the text of the file. */
export function stylesOf(messages: readonly Message[], source: string): StyledSpan[] {
  const styles: StyledSpan[] = [];
  let paintedUpTo = 0;
  function paint({ start, end }: Span, look: Look): void {
    // The two halves of an emoji may have different colours, and yet be written as one escape.
    if (start < paintedUpTo || start === end) return;
    styles.push({ start, end, ...look });
    paintedUpTo = end;
  }

  for (const message of messages) {
    const reading = message.read();
    if (!reading) continue;
    const hasOneLine = isOnOneLine(message, source);
    for (const stretch of stretchesOf(reading)) {
      if (hasOneLine) paint(message.locate(stretch), stretch.look);
      else for (const piece of piecesByLine(stretch, message, source)) paint(piece, stretch.look);
    }
  }
  return styles;
}
