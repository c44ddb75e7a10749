// The game's NBT paths: `Inventory[{Slot:0b}].components."minecraft:lore"[0]`.
import { QUOTED, type DataNode } from "./data.js";
import {
  after,
  ahead,
  before,
  between,
  either,
  optional,
  repeat,
  sequence,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";
import { snbtValue } from "./snbt.js";

/** A filter is a compound that the value at that point must match. */
export type PathNode = Span &
  (
    | { readonly kind: "key"; readonly name: string; readonly filter: DataNode | undefined }
    | { readonly kind: "element" | "root"; readonly filter: DataNode | undefined }
  );

const filter = after(ahead(symbol("{")), snbtValue);

const quotedName = token("key", new RegExp(`(?!""|'')(?:${QUOTED.source})`), (text) =>
  text.slice(1, -1).replace(/\\([^])/g, "$1"),
);
const name = either(quotedName, token("key", /[^ "'[\].{}]+/));
const key = sequence([name, optional(filter)], ([name, filter], start, end): PathNode => ({
  kind: "key",
  name,
  filter,
  start,
  end,
}));

const root = sequence([filter], ([filter], start, end): PathNode => ({ kind: "root", filter, start, end }));

function pathWith(index: RegExp): Parser<PathNode[]> {
  const choice = optional(
    either(
      filter,
      token("number", index, () => undefined),
    ),
  );
  const element = sequence([between(symbol("["), choice, symbol("]"))], ([filter], start, end): PathNode => ({
    kind: "element",
    filter,
    start,
    end,
  }));
  const further = either(element, after(symbol("."), either(key, element)));
  return sequence(
    [either(root, key, element), before(repeat(further), optional(token("punctuation", /\.(?= |$)/)))],
    ([first, rest]) => [first, ...rest],
  );
}

export const nbtPath = pathWith(/-?\d+/);

/** In a macro line, a word may stand for an index. */
export const looseNbtPath = pathWith(/[\w-]+/);
