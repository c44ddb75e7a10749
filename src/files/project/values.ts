// Reads the values of a project file. Whatever is wrong with one is an error at its place.
import { catchError } from "../../core/catch-error.js";
import type { FormatTable } from "../../core/format-table.js";
import { distance } from "../../core/suggest.js";
import { show } from "../../model/error.js";
import type { Entry, Fail, Scalar, YamlNode } from "./yaml-tree.js";

/** More names than this are too many to list in a message. */
const MAX_LISTED = 20;

const simplified = (name: string): string =>
  name
    .slice(0, 60)
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");

/** Case and punctuation do not count, and a code is also known by what follows its slash. */
function distanceBetween(name: string, known: string): number {
  const forms = [known, known.slice(known.indexOf("/") + 1)];
  return Math.min(...forms.map((form) => distance(simplified(name), simplified(form))));
}

/** The nearest name if it is close, or if there are too many to list them all. */
function adviceOn(name: string, known: readonly string[]): string {
  const nearest = known.toSorted((a, b) => distanceBetween(name, a) - distanceBetween(name, b))[0]!;
  const isClose = distanceBetween(name, nearest) <= name.length / 2;
  return isClose || known.length > MAX_LISTED ? `did you mean "${nearest}"?` : `there are: ${known.join(", ")}`;
}

export class ValueReader {
  constructor(
    readonly formats: FormatTable,
    readonly fail: Fail,
  ) {}

  scalar(node: YamlNode): Scalar {
    if (node.kind === "scalar" && node.text !== "") return node;
    const isCollection = node.kind === "list" || node.kind === "map";
    if (isCollection) return this.fail(`one value is wanted here, not a ${node.kind}`, node);
    return this.fail('a value is missing here; one that begins with "#" needs quotes', node);
  }

  /** One value stands for a list of one. */
  scalars(node: YamlNode): Scalar[] {
    if (node.kind === "empty") return [];
    return (node.kind === "list" ? node.items : [node]).map((item) => this.scalar(item));
  }

  texts(node: YamlNode): string[] {
    return this.scalars(node).map(({ text }) => text);
  }

  items(node: YamlNode): readonly YamlNode[] {
    if (node.kind === "empty") return [];
    return node.kind === "list" ? node.items : this.fail('a list is wanted here, with "- " before each item', node);
  }

  entries(node: YamlNode): readonly Entry[] {
    if (node.kind === "empty") return [];
    return node.kind === "map" ? node.entries : this.fail('lines of the form "name: value" are wanted here', node);
  }

  /** `noun` says what kind of name it is, such as `key`. */
  oneOf<Name extends string>(node: YamlNode, noun: string, known: readonly Name[]): Name {
    const { text } = this.scalar(node);
    const found = known.find((name) => name === text);
    if (found !== undefined) return found;
    return this.fail(`there is no ${noun} ${show(text)}; ${adviceOn(text, known)}`, node);
  }

  boolean(node: YamlNode): boolean {
    return this.oneOf(node, "value", ["true", "false"]) === "true";
  }

  /** A text that the library judges itself: `use` throws if it is no valid option. */
  accepted(node: YamlNode, use: (text: string) => unknown): string {
    const { text } = this.scalar(node);
    const error = catchError(() => use(text));
    return error ? this.fail(error.reason, node) : text;
  }
}
