import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type ScalarEvent,
} from "js-yaml";
import { InksacError } from "../../model/error.js";
import { DEFAULT_LIMITS } from "../../model/limits.js";
import { doubleQuoted, refuseFile, requoter, verbatim } from "./quoting.js";
import { asStandardYaml } from "./snake-yaml.js";
import { childKey, type Spelling, type Value } from "./value.js";

/** SnakeYAML takes U+2028 and U+2029 for line breaks. */
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/;
const PLAIN = verbatim(CONTROL);
const SINGLE_QUOTED: Spelling = { escape: /''/y, encode: (text) => PLAIN.encode(text)?.replaceAll("'", "''") };

/** What would make a plain scalar something other than this string, in YAML 1.2 or in the 1.1 that plugins read. */
const NOT_PLAIN =
  /^(?:[\s,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$)|[-+.]?\d[\w.:+-]*$|(?:|~|<<|=|null|true|false|yes|no|on|off|y|n|[-+]?\.inf|\.nan)$)|:(?:\s|$)|\s#|\s$/i;

const holdsPlain = (text: string): boolean => !NOT_PLAIN.test(text);
const holdsPlainInFlow = (text: string): boolean => holdsPlain(text) && !/[,[\]{}?]/.test(text);

/** The first line of a block sets its indentation. */
const startsIndented = (text: string): boolean => /^\n*[ \t]/.test(text);

function eventsOf(source: string): Event[] {
  try {
    return parseEvents(asStandardYaml(source), { maxDepth: DEFAULT_LIMITS.depth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw new InksacError("limit/depth", "the file is nested too deeply");
    refuseFile("YAML", error.reason, source, error.mark?.position ?? 0);
  }
}

/** A mapping or a list that is being read. */
interface Level {
  readonly key: string;
  readonly isMapping: boolean;
  readonly inFlow: boolean;
  /** How many nodes it has had. In a mapping, keys and values take turns. */
  count: number;
  name: string;
}

export function scanYaml(saved: string): Value[] {
  // A carriage return alone is a line break. Offsets stay the same.
  const source = saved.replace(/\r(?!\n)/g, "\n");
  const quoted = doubleQuoted(source);
  const [requoteQuoted, requoteBare] = [requoter(1, quoted), requoter(0, quoted)];

  // SnakeYAML refuses a tab after a closing quote.
  const requotePlain: Value["requote"] = (value, text) => {
    const blank = /^[ \t]*/.exec(source.slice(value.end, value.end + 200))![0];
    const edit = requoteBare(value, text);
    return { ...edit, end: edit.end + blank.length, text: edit.text + blank.replaceAll("\t", " ") };
  };

  function textOf(event: ScalarEvent): string {
    const text = getScalarValue(source, event);
    // The parser saw the value on one line, and does not know that it is folded.
    return event.fast && text.includes("\n") ? getScalarValue(source, { ...event, fast: false }) : text;
  }

  function scalar(event: ScalarEvent, key: string, inFlow: boolean): Value {
    const { style, valueStart: start, valueEnd: end } = event;
    const text = textOf(event);
    if (style === SCALAR_STYLE.PLAIN)
      return {
        key,
        text,
        start,
        end,
        spelling: PLAIN,
        holds: inFlow ? holdsPlainInFlow : holdsPlain,
        requote: requotePlain,
      };
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
      const spelling = style === SCALAR_STYLE.DOUBLE_QUOTED ? quoted : SINGLE_QUOTED;
      return { key, text, start, end, spelling, holds: undefined, requote: requoteQuoted };
    }
    const lineEnd = source[start - 2] === "\r" ? "\r\n" : "\n";
    const lineBreak =
      lineEnd.repeat(style === SCALAR_STYLE.FOLDED_BLOCK ? 2 : 1) + " ".repeat(Math.max(0, event.indent));
    const encode = (piece: string): string | undefined =>
      CONTROL.test(piece.replace(/[\n\t]/g, "")) ? undefined : piece.replaceAll("\n", lineBreak);
    const holds = (changed: string): boolean => !startsIndented(changed) || startsIndented(text);
    return { key, text, start, end, spelling: { encode }, holds, requote: undefined };
  }

  const events = eventsOf(source);
  const aliases = new Set<string>();
  for (const event of events)
    if (event.type === EVENT_ID.ALIAS) aliases.add(source.slice(event.anchorStart, event.anchorEnd));

  const values: Value[] = [];
  const levels: Level[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      levels.length = event.type === EVENT_ID.POP ? Math.max(0, levels.length - 1) : 0;
      continue;
    }
    const level = levels.at(-1);
    const index = level ? level.count++ : 0;
    const isKey = level?.isMapping === true && index % 2 === 0;
    if (isKey) level.name = event.type === EVENT_ID.SCALAR ? textOf(event) : "?";
    if (event.type === EVENT_ID.ALIAS || (isKey && event.type === EVENT_ID.SCALAR)) continue;
    const key = level ? childKey(level.key, level.isMapping ? level.name : index) : "";
    const inFlow = level?.inFlow === true;
    if (event.type !== EVENT_ID.SCALAR) {
      const isMapping = event.type === EVENT_ID.MAPPING;
      levels.push({ key, isMapping, inFlow: inFlow || event.style === COLLECTION_STYLE.FLOW, count: 0, name: "" });
      continue;
    }
    const { anchorStart, anchorEnd, valueStart } = event;
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    if (anchorStart >= 0 && isPlain && !aliases.has(source.slice(anchorStart, anchorEnd))) {
      const placed = valueStart < 0 ? { ...event, valueStart: anchorEnd, valueEnd: anchorEnd } : event;
      values.push({ ...scalar(placed, key, inFlow), anchor: { start: anchorStart - 1, end: anchorEnd } });
    } else if (valueStart >= 0) values.push(scalar(event, key, inFlow));
  }
  return values;
}
