import { hoconDocument, type HoconField, type HoconPart } from "../../../grammars/hocon.js";
import { unescapeJson } from "../../../grammars/json.js";
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import { Call } from "../../core/context.js";
import type { Span } from "../../model/source.js";
import { doubleQuoted, insideQuotes, verbatim } from "./quoting.js";
import { throwSyntaxError } from "./syntax-error.js";
import { childKey, type Location, type Spelling, type Value } from "./value.js";

const UNQUOTED = verbatim(/[$"{}[\]:=,+#`^?!@*&\\\n]|\/\/|^\s|\s$|^$/);
const TRIPLE_QUOTED = verbatim(/"""/);

const dropBackslash = (escape: string): string => escape.slice(1);

/** Only white space and `=`, `:` or `+=` can stand between a key and its value. An `include` has neither. */
function keySpanOf({ key, value: [first] }: HoconField, source: string): Span | undefined {
  if (!first) return undefined;
  let end = first.start;
  while (/[\s=:+]/.test(source.charAt(end - 1))) end--;
  return { start: end - key.length, end };
}

export function scanHocon(source: string): Value[] {
  const call: Call = new Call({});
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function visit(parts: readonly HoconPart[], { key, keySpan }: Location): void {
    // Style runs on from one part into the next, so converting each part by itself would break it.
    const frozen = parts.length > 1 ? "it is joined from several parts" : undefined;

    function add(part: HoconPart, text: string, spelling: Spelling, quoteLength: number): void {
      values.push({ key, keySpan, frozen, text, spelling, ...insideQuotes(part, quoteLength, quoted) });
    }

    for (const part of parts) {
      switch (part.kind) {
        case "object":
          for (const field of part.fields) {
            const name = field.key.replaceAll('"', "");
            visit(field.value, { key: childKey(key, name), keySpan: keySpanOf(field, source) });
          }
          break;
        case "array":
          part.elements.forEach((element, index) => visit(element, { key: childKey(key, index) }));
          break;
        case "quoted":
          add(part, unescapeJson(part.raw, dropBackslash), quoted, 1);
          break;
        case "tripleQuoted":
          add(part, part.raw.slice(3, -3), TRIPLE_QUOTED, 3);
          break;
        case "unquoted":
          add(part, part.raw, UNQUOTED, 0);
      }
    }
  }

  try {
    visit(run(hoconDocument, source, { maxDepth: call.limits.depth }), { key: "" });
  } catch (error) {
    if (error instanceof GrammarError && !error.tooDeep)
      throwSyntaxError("HOCON", error.reason, source, error.span.start);
    call.rethrow(error, "file/syntax");
  }
  return values;
}
