// Makes a half-typed JSON file readable. Each value that is whole stays at its offset, and the rest is left out.
import { parseTree, type Node, type ParseError } from "jsonc-parser";
import { lastAtMost } from "../../files/lines.js";

const endOf = ({ offset, length }: Node): number => offset + length;

const isContainer = ({ type }: Node): boolean => type === "object" || type === "array";

class JsonMender {
  text = "";

  constructor(
    private readonly source: string,
    /** The offsets of the syntax errors, in order. */
    private readonly errors: readonly number[],
  ) {}

  write(node: Node): void {
    const { type, offset, children = [] } = node;
    if (type === "property") {
      this.write(children[0]!);
      this.text += ":";
      this.write(children[1]!);
    } else if (isContainer(node) && this.hasError(node)) {
      this.writeContainer(node);
    } else {
      this.put(offset, this.source.slice(offset, endOf(node)));
    }
  }

  private writeContainer(node: Node): void {
    const { type, offset, children = [] } = node;
    this.put(offset, type === "object" ? "{" : "[");
    let comma = "";
    for (const child of children) {
      const hasRoom = this.text.length + comma.length <= child.offset;
      if (!hasRoom || !this.isUsable(child)) continue;
      this.text += comma;
      this.write(child);
      comma = ",";
    }
    this.put(endOf(node) - 1, type === "object" ? "}" : "]");
  }

  private isUsable(node: Node): boolean {
    if (isContainer(node)) return true;
    if (node.type !== "property") return isJson(this.source.slice(node.offset, endOf(node)));
    const [key, value] = node.children!;
    // The colon needs room between the two.
    return !!key && !!value && endOf(key) < value.offset && this.isUsable(key) && this.isUsable(value);
  }

  /** An error at a value's first character is about what is missing before it. */
  private hasError(node: Node): boolean {
    const last = this.errors[lastAtMost(this.errors, endOf(node) - 1)] ?? -1;
    return node.offset < last && last < endOf(node);
  }

  private put(offset: number, piece: string): void {
    this.text += " ".repeat(Math.max(0, offset - this.text.length)) + piece;
  }
}

function isJson(text: string): boolean {
  const errors: ParseError[] = [];
  parseTree(text, errors);
  return errors.length === 0;
}

export function mendJson(source: string): string {
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true });
  // What is missing at the end of the file is missing from each value that reaches there.
  const offsets = errors.map(({ offset }) => Math.min(offset, source.length - 1)).sort((a, b) => a - b);
  const mender = new JsonMender(source, offsets);
  if (root) mender.write(root);
  return mender.text;
}
