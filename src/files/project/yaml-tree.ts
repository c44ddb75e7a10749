// A YAML document as a tree that knows where each node stands. A scalar stays text, so `1.20` keeps its zero.
import { EVENT_ID, parseEvents, YAMLException, type Event, type ScalarEvent } from "js-yaml";
import { show } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { isQuoted, scalarText } from "../syntaxes/yaml-scalars.js";

export interface Scalar extends Span {
  readonly kind: "scalar";
  readonly text: string;
}

export interface Entry {
  readonly key: Scalar;
  readonly value: YamlNode;
}

export type YamlNode =
  | Scalar
  | (Span & { readonly kind: "empty" })
  | (Span & { readonly kind: "list"; readonly items: readonly YamlNode[] })
  | (Span & { readonly kind: "map"; readonly entries: readonly Entry[] });

/** Throws an error about a place in the document. */
export type Fail = (reason: string, place: Span) => never;

const MAX_DEPTH = 20;

const at = (offset: number): Span => ({ start: offset, end: offset + 1 });

function eventsOf(source: string, fail: Fail): Event[] {
  try {
    return parseEvents(source, { maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return fail(`this is not valid YAML: ${error.reason}`, at(Math.min(error.mark?.position ?? 0, source.length)));
  }
}

class TreeBuilder {
  private next = 0;
  private readonly anchors = new Map<string, YamlNode>();
  /** An empty value has no place of its own, so it gets that of the scalar before it, which is its key. */
  private lastPlace: Span = at(0);

  constructor(
    private readonly source: string,
    private readonly events: readonly Event[],
    private readonly fail: Fail,
  ) {}

  document(): YamlNode {
    const root = this.node();
    if (this.next < this.events.length) this.fail("a second document begins here, and there may be one", this.node());
    return root;
  }

  private node(): YamlNode {
    const event = this.events[this.next++];
    if (!event || event.type === EVENT_ID.POP) return { kind: "empty", ...this.lastPlace };
    if (event.type === EVENT_ID.DOCUMENT) return this.children()[0] ?? { kind: "empty", ...this.lastPlace };
    const anchor = this.source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS)
      return this.anchors.get(anchor) ?? this.failUnquoted("an alias", event.anchorStart - 1);
    if (event.tagStart >= 0) this.failUnquoted("a tag", event.tagStart);
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) node = this.scalar(event);
    else if (event.type === EVENT_ID.MAPPING) node = { kind: "map", ...at(event.start), entries: this.entries() };
    else node = { kind: "list", ...at(event.start), items: this.children() };
    if (event.anchorStart >= 0) this.anchors.set(anchor, node);
    return node;
  }

  private scalar(event: ScalarEvent): YamlNode {
    if (event.valueStart < 0 && event.anchorStart >= 0) this.failUnquoted("an anchor", event.anchorStart - 1);
    if (event.valueStart < 0) return { kind: "empty", ...this.lastPlace };
    this.lastPlace = { start: event.valueStart, end: event.valueEnd };
    const text = scalarText(event, this.source);
    const isNull = !isQuoted(event) && (text === "~" || text === "null");
    return isNull ? { kind: "empty", ...this.lastPlace } : { kind: "scalar", ...this.lastPlace, text };
  }

  /** For a glob or a code whose first character means something to YAML. */
  private failUnquoted(meaning: string, offset: number): never {
    return this.fail(
      `YAML takes what begins with "${this.source[offset]}" for ${meaning}; put it in quotes`,
      at(offset),
    );
  }

  /** The nodes up to the end of the collection that has just begun. */
  private children(): YamlNode[] {
    const nodes: YamlNode[] = [];
    while (this.events[this.next]!.type !== EVENT_ID.POP) nodes.push(this.node());
    this.next++;
    return nodes;
  }

  private entries(): Entry[] {
    const nodes = this.children();
    const entries = new Map<string, Entry>();
    for (let index = 0; index < nodes.length; index += 2) {
      const key = nodes[index]!;
      if (key.kind !== "scalar") return this.fail("a key must be a name", key);
      if (entries.has(key.text)) this.fail(`the key ${show(key.text)} stands here a second time`, key);
      entries.set(key.text, { key, value: nodes[index + 1]! });
    }
    return [...entries.values()];
  }
}

export function yamlTree(source: string, fail: Fail): YamlNode {
  return new TreeBuilder(source, eventsOf(source, fail), fail).document();
}
