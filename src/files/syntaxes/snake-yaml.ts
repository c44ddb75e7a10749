// Plugins read YAML with SnakeYAML, which takes some things that the standard does not:
// - a quoted value or a flow collection that continues at or left of its key;
// - a comment that touches the closing quote or bracket;
// - a key that is only an anchor, as `&aGold: 5` is;
// - one of Unicode's line breaks at the end of a line.
import type { Span } from "../../model/source.js";
import { applyEdits, type Edit } from "../edits.js";

const BLANK_AND_COMMENTS = /(?:[ \t\r\n]+|#[^\n]*)*/y;
const DOCUMENT_START = /---(?=\s|$)/y;
const INDICATOR = /[-?:](?=\s|$)/y;
const ANCHOR_AS_KEY = /&[^\s:]+(?=:(?:\s|$))/y;
const ANCHOR_OR_TAG = /[&!]\S*/y;
const QUOTED = /'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const COLON = /[ \t]*:(?=\s|$)/y;
/** Up to the colon after a key, a comment or the end of the line. */
const PLAIN = /[^\n:#]*(?:(?::(?=\S)|(?<=\S)#)[^\n:#]*)*/y;
const PLAIN_IN_FLOW = /[^,[\]{}:#]*(?:(?::(?=[^\s,[\]{}])|(?<=\S)#)[^,[\]{}:#]*)*/y;
const REST_OF_LINE = /[^\n]*/y;
const NEXT_INDENT = /\s*\n */y;
const LINE_BREAKS = /[\r\n]/g;
const UNICODE_LINE_END = /[\x85\u2028\u2029](?=\r?\n|$)/g;
/** YAML takes these for text, but `\s` in the patterns above would match them. */
const TYPOGRAPHIC_SPACE = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;
/** The parser refuses these outside quotes, but they are ordinary bytes of a UTF-8 file that is read as Latin-1. */
const HIGH_CONTROL = /[\x80-\x9f]/g;

export interface StandardYaml {
  /** It has the file's structure and offsets. The text of a scalar must be taken from the file. */
  readonly text: string;
  /** The quoted scalars, with their quotes. One that is never closed ends at `Infinity`. */
  readonly quoted: readonly Span[];
}

export function asStandardYaml(saved: string): StandardYaml {
  const source = saved.replace(UNICODE_LINE_END, " ").replace(TYPOGRAPHIC_SPACE, "_").replace(HIGH_CONTROL, "_");
  const edits: Edit[] = [];
  const quoted: Span[] = [];
  let at = 0;
  /** The column of the key or the dash that the next value belongs to. */
  let ownerColumn = -1;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(source) || pattern.lastIndex === at) return false;
    at = pattern.lastIndex;
    return true;
  }

  /** Turns each match of `what` into a space, from `start` up to the current place. */
  function blankFrom(start: number, what: RegExp): void {
    const text = source.slice(start, at);
    const blanked = text.replace(what, " ");
    if (blanked !== text) edits.push({ start, end: at, text: blanked });
  }

  function takeQuoted(): boolean {
    const start = at;
    if (source[at] !== "'" && source[at] !== '"') return false;
    const isClosed = take(QUOTED);
    quoted.push({ start, end: isClosed ? at : Infinity });
    return isClosed;
  }

  /** Makes it a plain key. */
  function takeAnchorAsKey(column: number): boolean {
    const start = at;
    if (!take(ANCHOR_AS_KEY)) return false;
    edits.push({ start, end: start + 1, text: "_" });
    take(COLON);
    ownerColumn = column;
    return true;
  }

  /** Takes a quoted scalar or a flow collection, if one starts here, and puts it on one line. */
  function takeEnclosed(): boolean {
    const start = at;
    if (source[at] === "[" || source[at] === "{") takeFlowCollection();
    else if (takeQuoted()) blankFrom(start, LINE_BREAKS);
    return at > start;
  }

  function takeFlowCollection(): void {
    let depth = 0;
    do {
      const start = at;
      const next = source[at]!;
      if ("[{".includes(next)) depth++;
      if ("]}".includes(next)) depth--;
      if ("[{]},:".includes(next)) at++;
      else if (take(BLANK_AND_COMMENTS)) blankFrom(start, /[^ ]/g);
      else if (takeQuoted() || take(PLAIN_IN_FLOW)) blankFrom(start, LINE_BREAKS);
      else at++;
    } while (depth > 0 && at < source.length);
  }

  /** The further lines of a block or a plain value may look like anything. */
  function skipDeeperLines(): void {
    take(REST_OF_LINE);
    for (let end = at; take(NEXT_INDENT); end = at) {
      const indent = at - source.lastIndexOf("\n", at - 1) - 1;
      if (indent <= Math.max(ownerColumn, 0)) {
        at = end;
        return;
      }
      take(REST_OF_LINE);
    }
  }

  function takeKeyOrValue(column: number): void {
    const isEnclosed = takeEnclosed();
    if (!isEnclosed) take(PLAIN);
    const end = at;
    if (take(COLON)) ownerColumn = column;
    else if (!isEnclosed) skipDeeperLines();
    else if (source[at] === "#" && take(REST_OF_LINE)) blankFrom(end, /[^\r]/g);
  }

  let lineStart = 0;
  let nextBreak = source.indexOf("\n");
  for (take(BLANK_AND_COMMENTS); at < source.length; take(BLANK_AND_COMMENTS)) {
    const lastLineStart = lineStart;
    for (; nextBreak >= 0 && nextBreak < at; nextBreak = source.indexOf("\n", lineStart)) lineStart = nextBreak + 1;
    const column = at - lineStart;
    const startsLine = lineStart > lastLineStart || at === 0;
    if (startsLine && takeAnchorAsKey(column)) continue;
    if (take(DOCUMENT_START)) ownerColumn = -1;
    else if (take(INDICATOR)) ownerColumn = column;
    else if (source[at] === "|" || source[at] === ">") skipDeeperLines();
    else if (!take(ANCHOR_OR_TAG)) takeKeyOrValue(column);
  }
  return { text: edits.length > 0 ? applyEdits(source, edits) : source, quoted };
}
