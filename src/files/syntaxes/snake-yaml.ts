// Plugins read YAML with SnakeYAML, which takes two things that the standard does not: a quoted value or a flow
// collection that continues at or left of its key, and a comment that touches the closing quote or bracket.
import { applyEdits, type Edit } from "../edits.js";

const BLANK_AND_COMMENTS = /(?:\s+|#.*)*/y;
const INDICATOR = /(?:---|[-?:])(?=\s|$)/y;
const PROPERTY = /[&!]\S*/y;
const QUOTED = /'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const COLON = /[ \t]*:(?=\s|$)/y;
/** Up to the colon after a key, a comment or the end of the line. */
const PLAIN = /[^\n:#]*(?:(?::(?=\S)|(?<=\S)#)[^\n:#]*)*/y;
const PLAIN_IN_FLOW = /[^,[\]{}:#]*(?:(?::(?=[^\s,[\]{}])|(?<=\S)#)[^,[\]{}:#]*)*/y;
const REST_OF_LINE = /[^\n]*/y;
const NEXT_INDENT = /\s*\n */y;

/** The same file as standard YAML, with every offset as it was. Only white space and comments differ. */
export function asStandardYaml(source: string): string {
  const edits: Edit[] = [];
  let at = 0;
  /** The column of the key or the dash that the next value belongs to. */
  let owner = -1;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(source) || pattern.lastIndex === at) return false;
    at = pattern.lastIndex;
    return true;
  }

  function blankFrom(start: number, what: RegExp): void {
    const text = source.slice(start, at);
    const blanked = text.replace(what, " ");
    if (blanked !== text) edits.push({ start, end: at, text: blanked });
  }

  function flow(): void {
    let depth = 0;
    do {
      const [start, next] = [at, source[at]!];
      depth += "[{".includes(next) ? 1 : "]}".includes(next) ? -1 : 0;
      if ("[{]},:".includes(next)) at++;
      else if (take(BLANK_AND_COMMENTS)) blankFrom(start, /[^ ]/g);
      else if (take(QUOTED) || take(PLAIN_IN_FLOW)) blankFrom(start, /[\r\n]/g);
      else at++;
    } while (depth > 0 && at < source.length);
  }

  /** The further lines of a block or a plain value may look like anything. */
  function skipDeeperLines(): void {
    take(REST_OF_LINE);
    for (let end = at; take(NEXT_INDENT); end = at) {
      const indent = at - source.lastIndexOf("\n", at - 1) - 1;
      if (indent <= Math.max(owner, 0)) return void (at = end);
      take(REST_OF_LINE);
    }
  }

  let lineStart = 0;
  while ((take(BLANK_AND_COMMENTS), at < source.length)) {
    const [start, next] = [at, source[at]!];
    for (let i = start; i > lineStart; i--) if (source[i - 1] === "\n") lineStart = i;
    const column = start - lineStart;
    if (take(INDICATOR)) owner = at - start > 1 ? -1 : column;
    else if (take(PROPERTY)) continue;
    else if (next === "|" || next === ">") skipDeeperLines();
    else {
      const isEnclosed = next === "[" || next === "{" ? (flow(), true) : take(QUOTED);
      if (!isEnclosed) take(PLAIN);
      else if (next === "'" || next === '"') blankFrom(start, /[\r\n]/g);
      const end = at;
      if (take(COLON)) owner = column;
      else if (!isEnclosed) skipDeeperLines();
      else if (source[at] === "#" && take(REST_OF_LINE)) blankFrom(end, /[^\r]/g);
    }
  }
  return edits.length > 0 ? applyEdits(source, edits) : source;
}
