// The game's NBT paths, such as `Inventory[{Slot:0b}].components."minecraft:lore"[0]`.
//
//   path    = (compound | key | element) (element | "." (key | element))* ["."]
//   key     = (name | quoted) [compound]
//   element = "[" [compound | index] "]"
import P from "parsimmon";
import { integer, quoted } from "./brigadier.js";
import type { Parser, Span } from "./combinators/run.js";
import { mapSpan } from "./combinators/spans.js";
import { match, symbol } from "./combinators/tokens.js";
import type { DataNode } from "./data.js";
import { snbtCompound } from "./snbt.js";

/** A filter is a compound that the value at that point must match. */
export type PathNode = Span &
  (
    | { readonly kind: "key"; readonly name: string; readonly filter: DataNode | undefined }
    | { readonly kind: "element" | "root"; readonly filter: DataNode | undefined }
  );

const noFilter = match(/(?!\{)/, () => undefined);

const plainName = match(/[^ "'[\].{}]+/);
const quotedName = quoted.assert((name) => name !== "", "a key");
const key = mapSpan(
  P.seq(plainName.or(quotedName), noFilter.or(snbtCompound)),
  ([name, filter], start, end): PathNode => ({ kind: "key", name, filter, start, end }),
);

const root = mapSpan(snbtCompound, (filter, start, end): PathNode => ({ kind: "root", filter, start, end }));

const finalDot = match(/(?:\.(?= |$))?/);

function pathWith(index: Parser<unknown>): Parser<PathNode[]> {
  const choice = snbtCompound.or(index.atMost(1).result(undefined));
  const element = mapSpan(choice.wrap(symbol("["), symbol("]")), (filter, start, end): PathNode => {
    return { kind: "element", filter, start, end };
  });
  const step = P.alt(symbol(".").then(key.or(element)), element);
  return P.seqMap(P.alt(key, root, element), step.many(), finalDot, (first, rest) => [first, ...rest]);
}

export const nbtPath = pathWith(integer);

/** In a macro line, a word may stand for an index. */
export const looseNbtPath = pathWith(match(/[\w-]+/));
