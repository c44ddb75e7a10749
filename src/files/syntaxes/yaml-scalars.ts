// The text of a YAML scalar, and what each style of scalar can hold.
import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { doubleQuoted, requoter, verbatim } from "./quoting.js";
import type { Location, Spelling, Value } from "./value.js";

/** SnakeYAML takes U+2028 and U+2029 for line breaks. */
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/;
const PLAIN = verbatim(CONTROL);
const SINGLE_QUOTED: Spelling = { escape: /''/y, encode: (text) => PLAIN.encode(text)?.replaceAll("'", "''") };

/** What would make a plain scalar something other than this string, in YAML 1.2 or in the 1.1 that plugins read. */
const NOT_PLAIN =
  /^(?:[ \t\n\ufeff,[\]{}#&*!|>'"%@`]|[-?:](?:[ \t\n]|$)|[-+.]?\d[\w.:+-]*$|(?:|~|<<|=|null|true|false|yes|no|on|off|y|n|[-+]?\.inf|\.nan)$)|:(?:[ \t\n]|$)|[ \t\n]#|[ \t\n]$/i;

const holdsPlain = (text: string): boolean => !NOT_PLAIN.test(text);
const holdsPlainInFlow = (text: string): boolean => holdsPlain(text) && !/[,[\]{}?]/.test(text);

/** The first line of a block sets its indentation. */
const startsIndented = (text: string): boolean => /^\n*[ \t]/.test(text);

export const isQuoted = ({ style }: ScalarEvent): boolean =>
  style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;

export function scalarText(event: ScalarEvent, source: string): string {
  const text = getScalarValue(source, event);
  // `asStandardYaml` put the value on one line, so the parser does not know that it is folded.
  return event.fast && text.includes("\n") ? getScalarValue(source, { ...event, fast: false }) : text;
}

function blockSpelling({ style, valueStart, indent }: ScalarEvent, source: string): Spelling {
  const lineEnd = source[valueStart - 2] === "\r" ? "\r\n" : "\n";
  const lineBreak = lineEnd.repeat(style === SCALAR_STYLE.FOLDED_BLOCK ? 2 : 1) + " ".repeat(Math.max(0, indent));
  return {
    encode: (text) => (CONTROL.test(text.replace(/[\n\t]/g, "")) ? undefined : text.replaceAll("\n", lineBreak)),
  };
}

/** Makes the function that turns each scalar of one file into a value. */
export function scalarReader(source: string): (event: ScalarEvent, location: Location, inFlow: boolean) => Value {
  const quoted = doubleQuoted(source);
  const requoteQuoted = requoter(1, quoted);
  const requoteBare = requoter(0, quoted);

  // SnakeYAML refuses a tab after a closing quote.
  const requotePlain: Value["requote"] = (value, text) => {
    const blank = /^[ \t]*/.exec(source.slice(value.end, value.end + 200))![0];
    const edit = requoteBare(value, text);
    return { ...edit, end: edit.end + blank.length, text: edit.text + blank.replaceAll("\t", " ") };
  };

  return (event, { key, keySpan }, inFlow) => {
    const { style, valueStart: start, valueEnd: end } = event;
    const text = scalarText(event, source);
    if (style === SCALAR_STYLE.PLAIN) {
      const holds = inFlow ? holdsPlainInFlow : holdsPlain;
      return { key, keySpan, text, start, end, spelling: PLAIN, holds, requote: requotePlain };
    }
    if (isQuoted(event)) {
      const spelling = style === SCALAR_STYLE.DOUBLE_QUOTED ? quoted : SINGLE_QUOTED;
      return { key, keySpan, text, start, end, spelling, holds: undefined, requote: requoteQuoted };
    }
    const holds = (changed: string): boolean => !startsIndented(changed) || startsIndented(text);
    return { key, keySpan, text, start, end, spelling: blockSpelling(event, source), holds, requote: undefined };
  };
}
