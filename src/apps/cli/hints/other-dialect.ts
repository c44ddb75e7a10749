// Markup that `--from` does not read comes out as text. Pieces are found by their shape, and the formats say what they are.
import { likelihoodIn, markupOf } from "../../../api/detect.js";
import { BUILT_IN } from "../../../api/formats.js";
import { detectFormat } from "../../../api/standard.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatWith } from "../../../core/format-table.js";
import { isOnlyCodes, isTagWord } from "../../../core/vocabulary.js";
import { warning } from "../../../files/diagnostics.js";
import { show } from "../../../model/error.js";
import type { Hint, Run } from "./hint.js";
import { piecesIn, SHAPES, type Shape } from "./shapes.js";

/** Asking every format is slow, so a run asks about no more than this many different pieces. */
const MOST_PIECES = 1000;

function adviceFor(source: FormatWith<"read">, meant: FormatWith<"read">): string {
  const ours = source.vocabulary?.({}) ?? [];
  const theirs = meant.vocabulary?.({}) ?? [];
  const advice = `for ${meant.name}, use --from ${meant.name}`;
  if (isOnlyCodes(ours) && theirs.some(isTagWord)) return `${advice}, or add --mixed for tags among codes`;
  if (isOnlyCodes(ours) && isOnlyCodes(theirs)) return `${advice}, or add --both-markers for both & and §`;
  if (isOnlyCodes(theirs) && ours.some(isTagWord)) return `${advice}, with --mixed if it has tags too`;
  return advice;
}

/** The format that a piece is markup of, if any. */
function formatOf(piece: string, { deservesHint }: Shape): FormatWith<"read"> | undefined {
  const { format: name } = detectFormat(piece);
  if (name === "plain") return undefined;
  const format = BUILT_IN.get(name, "read");
  return deservesHint?.(format, likelihoodIn(format, piece)) === false ? undefined : format;
}

export function otherDialectHint({ flags: { from }, options }: Run): Hint | undefined {
  // Whoever asks for plain text wants markup to stay text.
  if (from === "auto" || from === "plain") return undefined;
  const source = BUILT_IN.get(from, "read");
  if (source.readsData) return undefined;
  const isRead = (piece: string): boolean => tryOrUndefined(() => markupOf(piece, source, options).length) !== 0;
  const unread = SHAPES.filter(({ example }) => !isRead(example));
  const asked = new Set<string>();

  function formatMeantBy(piece: string, shape: Shape): FormatWith<"read"> | undefined {
    if (asked.has(piece) || asked.size >= MOST_PIECES) return undefined;
    asked.add(piece);
    const meant = tryOrUndefined(() => formatOf(piece, shape));
    // A component may hold the source's markup, and is text to it all the same.
    return meant && (meant.readsData || !isRead(piece)) ? meant : undefined;
  }

  return ({ text, output }) => {
    if (output === undefined) return undefined;
    for (const { piece, span, shape } of piecesIn(text, unread)) {
      const meant = formatMeantBy(piece, shape);
      if (!meant) continue;
      return warning("hint/other-dialect", `${show(piece)} comes out as text; ${adviceFor(source, meant)}`, span);
    }
    return undefined;
  };
}
