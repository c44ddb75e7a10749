import { isMap, isPair, isScalar, isSeq, parseAllDocuments, type Scalar } from "yaml";
import { childKey, type Spelling, type Value } from "../value.js";
import { between, doubleQuoted, refuseFile, verbatim } from "./quoting.js";

const CONTROL = /[\0-\x1f\x7f-\x9f]/;
const PLAIN = verbatim(CONTROL);
const SINGLE_QUOTED: Spelling = { escape: /''/y, encode: (text) => PLAIN.encode(text)?.replaceAll("'", "''") };

/** What would make a plain scalar something other than this string, in YAML 1.2 or in the 1.1 that plugins read. */
const NOT_PLAIN =
  /^(?:[\s,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$)|[-+.]?\d[\w.:+-]*$|(?:|~|<<|=|null|true|false|yes|no|on|off|y|n|[-+]?\.inf|\.nan)$)|:(?:\s|$)|\s#|\s$/i;

export function scanYaml(saved: string): Value[] {
  // The parser does not take a carriage return alone for the line break that it is. Offsets stay the same.
  const source = saved.replace(/\r(?!\n)/g, "\n");
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function block(key: string, text: string, start: number, end: number, folded: boolean): Value {
    const bodyStart = source.indexOf("\n", start) + 1 || end;
    const indent = /^( *)\S/m.exec(source.slice(bodyStart, end))?.[1] ?? "";
    const lineBreak = (source[bodyStart - 2] === "\r" ? "\r\n" : "\n").repeat(folded ? 2 : 1) + indent;
    return { key, text, start: bodyStart, end, spelling: { encode: (piece) => piece.replaceAll("\n", lineBreak) } };
  }

  function scalar({ type, range, value: text }: Scalar<string>, key: string, inFlow: boolean): Value {
    const span = { start: range![0], end: range![1] };
    if (type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED")
      return block(key, text, span.start, span.end, type === "BLOCK_FOLDED");
    if (type !== "PLAIN")
      return { key, text, spelling: type === "QUOTE_DOUBLE" ? quoted : SINGLE_QUOTED, ...between(span, 1, quoted) };
    const holds = (changed: string): boolean => !NOT_PLAIN.test(changed) && !(inFlow && /[,[\]{}]/.test(changed));
    return { key, text, spelling: PLAIN, holds, ...between(span, 0, quoted) };
  }

  function visit(node: unknown, key: string, inFlow: boolean): void {
    if (isPair(node)) visit(node.value, childKey(key, isScalar(node.key) ? String(node.key.value) : "?"), inFlow);
    else if (isMap(node)) for (const pair of node.items) visit(pair, key, inFlow || node.flow === true);
    else if (isSeq(node))
      node.items.forEach((item, index) => visit(item, childKey(key, index), inFlow || node.flow === true));
    else if (isScalar(node) && typeof node.value === "string") values.push(scalar(node as Scalar<string>, key, inFlow));
  }

  // Plugins' YAML readers let a later key replace an earlier one.
  for (const document of parseAllDocuments(source, { uniqueKeys: false, prettyErrors: false, logLevel: "silent" })) {
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw new RangeError(error.message);
    if (error) refuseFile("YAML", error.message, source, error.pos[0]);
    visit(document.contents, "", false);
  }
  return values;
}
