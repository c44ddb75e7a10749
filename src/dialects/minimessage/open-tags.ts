import type { TagNode } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { Style } from "../../model/style.js";
import type { Painter } from "../painting/paint.js";

export interface OpenTag {
  /** With its case folded. */
  readonly name: string;
  readonly node: TagNode;
  /** What closing it brings back. */
  readonly outerStyle: Style;
  readonly outerEmbeddedState: number;
  readonly painter: Painter | undefined;
}

/** Up to this many open tags a search is cheaper than an index. */
const MAX_UNINDEXED = 16;
const INDEXED_ARGUMENTS = 3;

const beginsWith = (open: TagNode, { args }: TagNode): boolean =>
  args.every(({ value }, i) => open.args[i]?.value === value);

/** The name, then the name with each of its first arguments added in turn. A closing tag may give any of these. */
function keysOf(name: string, { args }: TagNode): string[] {
  const keys = [name];
  for (const { value } of args.slice(0, INDEXED_ARGUMENTS)) keys.push(`${keys.at(-1)}>${value}`);
  return keys;
}

/** The stack of open tags. A closing tag that matches nothing costs the same however many are open. */
export class OpenTags {
  readonly stack: OpenTag[] = [];
  /** How many of the lowest `indexed` tags begin with each name and first arguments. */
  private counts: Map<string, number> | undefined = undefined;
  private indexed = 0;

  pop(): OpenTag {
    const tag = this.stack.pop()!;
    if (this.indexed > this.stack.length) {
      this.count(tag, -1);
      this.indexed--;
    }
    return tag;
  }

  /** The tags that closing down to a place in the stack would close. */
  nodesFrom(at: number): TagNode[] {
    return this.stack.slice(at).map(({ node }) => node);
  }

  /** The place in the stack of the tag that a closing tag matches, or -1. */
  find(name: string, closer: TagNode, call: Call): number {
    const { stack } = this;
    for (let at = stack.length - 1; at >= 0; at--) {
      const open = stack[at]!;
      if (open.name === name && beginsWith(open.node, closer)) return at;
      if (at === stack.length - MAX_UNINDEXED && !this.mayMatch(name, closer)) return -1;
    }
    if (stack.length > MAX_UNINDEXED) call.chargeExpansion(stack.length);
    return -1;
  }

  private mayMatch(name: string, closer: TagNode): boolean {
    while (this.indexed < this.stack.length) this.count(this.stack[this.indexed++]!, 1);
    return Boolean(this.counts?.get(keysOf(name, closer).at(-1)!));
  }

  private count({ name, node }: OpenTag, change: number): void {
    const counts = (this.counts ??= new Map<string, number>());
    for (const key of keysOf(name, node)) counts.set(key, (counts.get(key) ?? 0) + change);
  }
}
