// Reads the values of a project file. Whatever is wrong with one is an error at its place.
import { catchError } from "../../core/catch-error.js";
import type { FormatTable } from "../../core/format-table.js";
import { distance } from "../../core/suggest.js";
import { show } from "../../model/error.js";
import type { Entry, Fail, Scalar, YamlNode } from "./yaml-tree.js";

/** Up to this many names are listed in a message. Of more, only the nearest is given. */
const MOST_LISTED = 5;

const simplified = (name: string): string =>
  name
    .slice(0, 60)
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");

/** Case and punctuation do not count, and a code is also known by what follows its slash. */
function nearestName(name: string, known: readonly string[]): string {
  const distanceTo = (candidate: string): number =>
    Math.min(
      ...[candidate, ...candidate.split("/").slice(1)].map((form) => distance(simplified(name), simplified(form))),
    );
  return known.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0]!;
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
    const advice =
      known.length > MOST_LISTED ? `did you mean "${nearestName(text, known)}"?` : `there are: ${known.join(", ")}`;
    return this.fail(`there is no ${noun} ${show(text)}; ${advice}`, node);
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
