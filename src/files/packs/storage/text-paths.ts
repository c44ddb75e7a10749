// The paths of a storage that an author declares to hold text, such as `lobby:main lines[]`.
import { GrammarError, run } from "../../../../grammars/combinators/run.js";
import { nbtPath, type PathNode } from "../../../../grammars/nbt-path.js";
import { ELEMENT_STEP } from "./steps.js";
import { DECLARED } from "./uses.js";
import type { Stores } from "./stores.js";

export interface TextPath {
  readonly storage: string;
  /** Keys, and `ELEMENT_STEP` for any element of a list. */
  readonly steps: readonly string[];
}

function nodesOf(path: string): PathNode[] | undefined {
  try {
    return run(nbtPath, path);
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

/** Undefined if the text is not a storage's id, a space and an NBT path without filters. */
export function parseTextPath(text: string): TextPath | undefined {
  const [, storage, path] = /^([\w.-]+(?::[\w./-]*)?) +([^ {][^{]*)$/.exec(text) ?? [];
  const nodes = path === undefined ? undefined : nodesOf(path);
  return nodes && { storage: storage!, steps: nodes.map((node) => (node.kind === "key" ? node.name : ELEMENT_STEP)) };
}

/** It counts as a use as text, and outweighs the other uses of the path and of those that are copied to it. */
export function declareText({ storage, steps }: TextPath, stores: Stores): void {
  const place = steps.reduce((cursor, step) => stores.step(cursor, step), stores.storage(storage));
  stores.noteUse(place, DECLARED);
}
