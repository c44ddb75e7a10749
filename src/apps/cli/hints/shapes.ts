// The shapes that markup has. They know no name of a tag, code or colour, and only find pieces to ask the formats about.
import { isArgument } from "../../../api/escaped-tags.js";
import type { AnyFormat } from "../../../core/format.js";
import { LIKELIHOOD } from "../../../core/likelihood.js";
import type { Span } from "../../../model/source.js";

export interface Shape {
  /** A format that reads this has markup of the shape, so such pieces are not looked for in its messages. */
  readonly example: string;
  readonly pattern: RegExp;
  /** Whether a match is ordinary text where it stands. */
  readonly isText?: (text: string, span: Span) => boolean;
  /** Whether a format that reads a match is worth a hint. Left out, each is. */
  readonly deservesHint?: (format: AnyFormat, likelihood: number) => boolean;
}

/** Enough of the text around a piece to judge it by. */
const CONTEXT = 200;

const ENTITY_OR_PARAMETER = /^&(?:[a-z]{2,8};|#\d+;|[a-z]\w*=)/;

/** `Q&A`, `&&`, `&lt;` or `&b=2`. */
function isAmpersandOfText(text: string, { start }: Span): boolean {
  const followsWord = /[\w&]/.test(text.charAt(start - 1));
  return followsWord || ENTITY_OR_PARAMETER.test(text.slice(start, start + CONTEXT));
}

export const SHAPES: readonly Shape[] = [
  { example: "&c", pattern: /&(?:#\w{6}|\w)/g, isText: isAmpersandOfText },
  { example: "&{red}", pattern: /&\{[^{}\n]{1,200}\}/g },
  {
    example: "<red>",
    // An argument in quotes may hold other tags.
    pattern: /<[\w#!](?:[^<>'\n]|'[^'\n]{0,200}'){0,200}>/g,
    isText: isArgument,
    // A tag that only a rare dialect has, such as `<orange>`, is more likely a plugin's own.
    deservesHint: (_, likelihood) => likelihood > LIKELIHOOD.rare,
  },
  // A Markdown link is left out, since it is seldom meant for the game.
  { example: "[a](red)", pattern: /\[[^[\]\n]{1,200}\]\((?!https?:)[^()\n]{1,200}\)/g },
  { example: "\x1b[31m", pattern: /\x1b\[[\d;]{1,40}m/g },
  // The whole message, if it starts like an object or a list of them.
  {
    example: '{"text":"a"}',
    pattern: /^(?:\[ ?(?:"", ?)?)?\{\s*"?\w+"?:[^]*/g,
    deservesHint: (format) => format.readsData === true,
  },
];

/** The parts of a text that may be markup of one of the shapes. */
export function* piecesIn(
  text: string,
  shapes: readonly Shape[],
): Generator<{ piece: string; span: Span; shape: Shape }> {
  for (const shape of shapes) {
    // Most messages have no match, and `search` finds that out sooner than `matchAll`.
    if (text.search(shape.pattern) < 0) continue;
    for (const { 0: piece, index: start } of text.matchAll(shape.pattern)) {
      const span = { start, end: start + piece.length };
      if (!shape.isText?.(text, span)) yield { piece, span, shape };
    }
  }
}
