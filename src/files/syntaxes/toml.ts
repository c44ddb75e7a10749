import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import type { Span } from "../../model/source.js";
import { doubleQuoted, insideQuotes, verbatim } from "./quoting.js";
import { throwSyntaxError } from "./syntax-error.js";
import { childKey, type Location, type Value } from "./value.js";

const LITERAL = verbatim(/['\0-\b\n-\x1f\x7f]/);
const MULTILINE_LITERAL = verbatim(/[\0-\b\v-\x1f\x7f]/);

type Node = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;

const spanOf = ({ range: [start, end] }: AST.TOMLNode): Span => ({ start, end });

const namesIn = ({ keys }: AST.TOMLKey): string[] =>
  keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));

const fitsMultilineLiteral = (text: string): boolean => !/'''|'$/.test(text);

export function scanToml(source: string): Value[] {
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function stringValue(node: AST.TOMLStringValue, { key, keySpan }: Location): Value {
    const common = { key, keySpan, text: node.value, ...insideQuotes(spanOf(node), node.multiline ? 3 : 1, quoted) };
    if (node.style === "basic") return { ...common, spelling: quoted };
    if (node.multiline) return { ...common, spelling: MULTILINE_LITERAL, holds: fitsMultilineLiteral };
    return { ...common, spelling: LITERAL };
  }

  function visit(node: Node, location: Location): void {
    switch (node.type) {
      case "TOMLValue":
        if (node.kind === "string") values.push(stringValue(node, location));
        break;
      case "TOMLKeyValue":
        visit(node.value, { key: namesIn(node.key).reduce(childKey, location.key), keySpan: spanOf(node.key) });
        break;
      case "TOMLArray":
        node.elements.forEach((element, index) => visit(element, { key: childKey(location.key, index) }));
        break;
      case "TOMLTable":
        for (const child of node.body) visit(child, { key: node.resolvedKey.reduce<string>(childKey, "") });
        break;
      default:
        for (const child of node.body) visit(child, location);
    }
  }

  try {
    visit(parseTOML(source, { tomlVersion: "1.1" }).body[0], { key: "" });
  } catch (error) {
    if (error instanceof ParseError) throwSyntaxError("TOML", error.message, source, error.index);
    throw error;
  }
  return values;
}
