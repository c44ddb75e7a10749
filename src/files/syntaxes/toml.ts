import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import { between, doubleQuoted, refuseFile, verbatim } from "./quoting.js";
import { childKey, type Value } from "./value.js";

const LITERAL = verbatim(/['\0-\b\n-\x1f\x7f]/);
const MULTILINE_LITERAL = verbatim(/[\0-\b\v-\x1f\x7f]/);

type Node = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;

export function scanToml(source: string): Value[] {
  const quoted = doubleQuoted(source);
  const values: Value[] = [];

  function string({ range: [start, end], value: text, style, multiline }: AST.TOMLStringValue, key: string): Value {
    const spelling = style === "basic" ? quoted : multiline ? MULTILINE_LITERAL : LITERAL;
    const holds = (changed: string): boolean => style === "basic" || !multiline || !/'''|'$/.test(changed);
    return { key, text, spelling, holds, ...between({ start, end }, multiline ? 3 : 1, quoted) };
  }

  function visit(node: Node, key: string): void {
    if (node.type === "TOMLValue") {
      if (node.kind === "string") values.push(string(node, key));
    } else if (node.type === "TOMLKeyValue") {
      visit(
        node.value,
        node.key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value)).reduce(childKey, key),
      );
    } else if (node.type === "TOMLArray")
      node.elements.forEach((element, index) => visit(element, childKey(key, index)));
    else
      for (const child of node.body)
        visit(child, node.type === "TOMLTable" ? node.resolvedKey.reduce<string>(childKey, "") : key);
  }

  try {
    visit(parseTOML(source).body[0], "");
  } catch (error) {
    if (error instanceof ParseError) refuseFile("TOML", error.message, source, error.index);
    throw error;
  }
  return values;
}
