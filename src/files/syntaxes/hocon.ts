import { hoconDocument, type HoconPart } from "../../../grammars/hocon.js";
import { unescapeJson } from "../../../grammars/json.js";
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import { Call } from "../../core/context.js";
import { between, doubleQuoted, refuseFile, verbatim } from "./quoting.js";
import { childKey, type Value } from "./value.js";

const UNQUOTED = verbatim(/[$"{}[\]:=,+#`^?!@*&\\\n]|\/\/|^\s|\s$|^$/);
const TRIPLE_QUOTED = verbatim(/"""/);

export function scanHocon(source: string): Value[] {
  const call: Call = new Call({});
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function visit(parts: readonly HoconPart[], key: string): void {
    // Style runs on from one part into the next, which converting each by itself would break.
    const frozen = parts.length > 1 ? "it is joined from several parts" : undefined;
    for (const part of parts) {
      if (part.kind === "object")
        for (const field of part.fields) visit(field.value, childKey(key, field.key.replaceAll('"', "")));
      else if (part.kind === "array") part.elements.forEach((element, index) => visit(element, childKey(key, index)));
      else if (part.kind === "quoted")
        values.push({
          key,
          frozen,
          text: unescapeJson(part.raw, (pair) => pair[1]!),
          spelling: quoted,
          ...between(part, 1, quoted),
        });
      else if (part.kind === "tripleQuoted")
        values.push({ key, frozen, text: part.raw.slice(3, -3), spelling: TRIPLE_QUOTED, ...between(part, 3, quoted) });
      else if (part.kind === "unquoted")
        values.push({ key, frozen, text: part.raw, spelling: UNQUOTED, ...between(part, 0, quoted) });
    }
  }

  try {
    visit(run(hoconDocument, source, { maxDepth: call.limits.depth }), "");
  } catch (error) {
    if (error instanceof GrammarError && !error.tooDeep) refuseFile("HOCON", error.reason, source, error.span.start);
    call.rethrow(error, "file/syntax");
  }
  return values;
}
