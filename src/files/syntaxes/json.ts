import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { unescapeJson } from "../../../grammars/json.js";
import type { Span } from "../../model/source.js";
import { asStandardJson, unclosedStringBefore } from "./gson.js";
import { doubleQuoted, insideQuotes } from "./quoting.js";
import { throwSyntaxError } from "./syntax-error.js";
import { childKey, type Location, type Value } from "./value.js";

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });

/** `CommaExpected` becomes "comma expected". */
const reasonOf = ({ error }: ParseError): string =>
  printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();

function refuse(error: ParseError, source: string): never {
  const unclosed = unclosedStringBefore(source, error.offset);
  if (unclosed !== undefined) throwSyntaxError("JSON", "this quote is not closed on its line", source, unclosed);
  throwSyntaxError("JSON", reasonOf(error), source, error.offset);
}

const textOf = ({ offset, length }: Node, source: string): string =>
  unescapeJson(source.slice(offset, offset + length), (escape) => escape.slice(1));

/** Comments and trailing commas pass, as they do with most plugins' readers. */
export function scanJson(source: string): Value[] {
  const errors: ParseError[] = [];
  const root = parseTree(asStandardJson(source), errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) refuse(errors[0], source);
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function visit(node: Node, { key, keySpan }: Location): void {
    const { type, children = [] } = node;
    if (type === "string") {
      const text = textOf(node, source);
      values.push({ key, keySpan, text, spelling: quoted, ...insideQuotes(spanOf(node), 1, quoted) });
    } else if (type === "array") {
      children.forEach((item, index) => visit(item, { key: childKey(key, index) }));
    } else if (type === "object") {
      for (const property of children) {
        const [name, value] = property.children as [Node, Node];
        visit(value, { key: childKey(key, textOf(name, source)), keySpan: spanOf(name) });
      }
    }
  }

  if (root) visit(root, { key: "" });
  return values;
}
