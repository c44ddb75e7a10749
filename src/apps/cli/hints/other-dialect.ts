// Markup that `--from` does not read comes out as text.
import { markupOf } from "../../../api/detect.js";
import type { AnyOptions } from "../../../api/format-types.js";
import { BUILT_IN } from "../../../api/formats.js";
import { detectFormat } from "../../../api/standard.js";
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatWith } from "../../../core/format-table.js";
import { hasMarkup, isOnlyCodes, isTagWord } from "../../../core/vocabulary.js";
import { warning } from "../../../files/diagnostics.js";
import { COLORS } from "../../../model/color.js";
import { show } from "../../../model/error.js";
import type { Hint, Run } from "./hint.js";

const STYLE = `(?:${COLORS.map(({ name }) => name).join("|")}|bold|italic|underlined)`;
const HEX = "#[\\da-fA-F]{6}";

/** One kind of markup, in a form that ordinary text does not have. */
interface Sign {
  /** Text that every match has. It is quicker to look for than the pattern. */
  readonly clue: string;
  readonly pattern: RegExp;
}

const SIGNS: readonly Sign[] = [
  // `&6`, but not in `Q&A`, `&lt;`, `?a=1&b=2` or `cats &dogs`.
  { clue: "&", pattern: new RegExp(`(?<![\\w&])&(?:${HEX}|\\d|[a-fk-or](?![a-z=;]))|^&[a-fk-or](?![a-z]{0,9};)`) },
  // `<red>`, but not as an argument, as in `/dye <red> <green>`.
  {
    clue: "<",
    pattern: new RegExp(`^<${STYLE}>(?! <)|<(?:${STYLE}|b|rainbow|gradient:[#\\w:]{1,200})>(?=[^\\s,.)\\]|])`),
  },
  { clue: "<#", pattern: new RegExp(`<${HEX}>`) },
  { clue: "](", pattern: new RegExp(`\\[[^[\\]\\n]{1,200}\\]\\((?:${STYLE}|${HEX})(?:[ ,][^()\\n]{0,200})?\\)`) },
  { clue: "&{", pattern: new RegExp(`&\\{(?:${STYLE}|${HEX})\\}`) },
  { clue: "\x1b", pattern: /\x1b\[[\d;]{1,40}m/ },
  // A whole component.
  { clue: "{", pattern: /^(?:\[ ?(?:"", ?)?)?\{\s*"?(?:text|translate|extra)"?:[^]*/ },
];

function adviceFor(source: FormatWith<"read">, meant: FormatWith<"read">): string {
  const ours = source.vocabulary?.({}) ?? [];
  const theirs = meant.vocabulary?.({}) ?? [];
  const advice = `for ${meant.name}, use --from ${meant.name}`;
  if (isOnlyCodes(ours) && theirs.some(isTagWord)) return `${advice}, or add --mixed for tags among codes`;
  if (isOnlyCodes(ours) && isOnlyCodes(theirs)) return `${advice}, or add --both-markers for both & and §`;
  if (isOnlyCodes(theirs) && ours.some(isTagWord)) return `${advice}, with --mixed if it has tags too`;
  return advice;
}

/** Whether a dialect has the codes of a legacy one. It may spell a colour otherwise, as in `&#12ab34&`. */
function hasCodesOf(source: FormatWith<"read">, legacy: FormatWith<"read">): boolean {
  const ours = source.vocabulary?.({}) ?? [];
  const codes = legacy.vocabulary?.({}) ?? [];
  return isOnlyCodes(codes) && codes.every(({ markup }) => hasMarkup(ours, markup));
}

/** The format that a piece of markup is in, unless `source` reads it. */
function formatMeantBy(piece: string, source: FormatWith<"read">, options: AnyOptions): FormatWith<"read"> | undefined {
  const { format, candidates } = detectFormat(piece);
  if (format === "plain" || candidates.includes(source.name)) return undefined;
  const meant = BUILT_IN.get(format, "read");
  if (hasCodesOf(source, meant)) return undefined;
  // A component may hold the source's markup, and is text to it all the same.
  return meant.readsData || markupOf(piece, source, options).length === 0 ? meant : undefined;
}

export function otherDialectHint({ flags: { from }, options }: Run): Hint | undefined {
  // Whoever asks for plain text wants markup to stay text.
  if (from === "auto" || from === "plain") return undefined;
  const source = BUILT_IN.get(from, "read");
  if (source.readsData) return undefined;
  const signs = new Set(SIGNS);
  return ({ text, output }) => {
    if (output === undefined) return undefined;
    for (const sign of signs) {
      const found = text.includes(sign.clue) && sign.pattern.exec(text);
      if (!found) continue;
      // The first match settles whether the source reads this kind of markup.
      signs.delete(sign);
      const [piece] = found;
      const meant = tryOrUndefined(() => formatMeantBy(piece, source, options));
      if (!meant) continue;
      const span = { start: found.index, end: found.index + piece.length };
      return warning("hint/other-dialect", `${show(piece)} comes out as text; ${adviceFor(source, meant)}`, span);
    }
    return undefined;
  };
}
