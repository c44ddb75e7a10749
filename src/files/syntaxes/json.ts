import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { between, doubleQuoted, refuseFile } from "./quoting.js";
import { childKey, type Value } from "./value.js";

/** Comments and trailing commas pass, as they do with most plugins' readers. */
export function scanJson(source: string): Value[] {
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0])
    refuseFile(
      "JSON",
      printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase(),
      source,
      errors[0].offset,
    );
  const quoted = doubleQuoted(source);
  const values: Value[] = [];
  function visit({ type, value, offset, length, children = [] }: Node, key: string): void {
    if (type === "string")
      values.push({
        key,
        text: value as string,
        spelling: quoted,
        ...between({ start: offset, end: offset + length }, 1, quoted),
      });
    else if (type === "property") visit(children[1]!, childKey(key, children[0]!.value as string));
    else children.forEach((child, index) => visit(child, type === "array" ? childKey(key, index) : key));
  }
  if (root) visit(root, "");
  return values;
}
