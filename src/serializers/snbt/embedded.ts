// SNBT that stands inside another format: item data and click payloads.
import type { DataNode } from "../../../grammars/data.js";
import { withoutSpareRoom } from "../../../grammars/combinators/lists.js";
import { GrammarError, run } from "../../../grammars/combinators/run.js";
import { ANY_RELEASE, snbtDocument } from "../../../grammars/snbt.js";
import type { Call } from "../../core/context.js";
import type { NbtTag } from "../../model/nbt.js";
import { MAX_NBT_DEPTH } from "../game/output.js";

/** Parses SNBT of any release. Gives undefined if the text is not SNBT. */
export function embeddedSnbt(text: string, call: Call): DataNode | undefined {
  try {
    return run(snbtDocument, text, {
      maxDepth: Math.min(call.limits.depth, MAX_NBT_DEPTH),
      grammarOptions: ANY_RELEASE,
    });
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    if (error.tooDeep) call.fail("limit/depth", error.reason);
    return undefined;
  }
}

/** The data of a node, without its positions. NBT has no null, so each is left out and `onNull` is called. */
export function tagOf(node: DataNode, onNull?: () => void): NbtTag | undefined {
  switch (node.type) {
    case "null":
      onNull?.();
      return undefined;
    case "list":
      return { type: "list", value: withoutSpareRoom(node.value.flatMap((item) => tagOf(item, onNull) ?? [])) };
    case "compound": {
      const entries = new Map<string, NbtTag>();
      for (const [key, item] of node.value) {
        const tag = tagOf(item, onNull);
        if (tag) entries.set(key, tag);
      }
      return { type: "compound", value: [...entries] };
    }
    default:
      return { type: node.type, value: node.value } as NbtTag;
  }
}

/** The data that some SNBT denotes, or undefined if it is not SNBT. */
export function parseTag(text: string, call: Call): NbtTag | undefined {
  const node = embeddedSnbt(text, call);
  return node && tagOf(node);
}
