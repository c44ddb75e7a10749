// Reading and writing the JSON and SNBT of a pack, which may have a macro's `$(name)` anywhere in it.
import { characterNamed } from "../../../grammars/character-names.js";
import { QUOTED, type DataNode } from "../../../grammars/data.js";
import { jsonDocument } from "../../../grammars/json.js";
import { GrammarError, run, type Parser, type Settings } from "../../../grammars/combinators/run.js";
import { ANY_RELEASE, snbtDocument } from "../../../grammars/snbt.js";
import type { Limits } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { DECORATIONS } from "../../model/style.js";

export const MACRO = /\$\((\w+)\)/g;

const QUOTED_OR_MACRO = new RegExp(`${QUOTED.source}|\\[\\s*[BIL]\\s*;(?=[^\\]]*\\$\\()|\\$\\(\\w+\\)`, "g");

/** The same text with each macro outside strings as something that is valid at its place. Offsets stay the same. */
export function withoutMacros(text: string): string {
  return text.replace(QUOTED_OR_MACRO, (found, at: number) => {
    if (found.startsWith("[")) return "[".padEnd(found.length);
    if (!found.startsWith("$")) return found;
    const [before, after] = [text[at - 1] ?? "", text[at + found.length] ?? ""];
    // It may stand for more entries, with their comma or without.
    if (/["'}\]]/.test(before) && /[,}\]]/.test(after)) return " ".repeat(found.length);
    return (/[{,]/.test(before) && /[,}]/.test(after) ? "_:" : "").padEnd(found.length, "_");
  });
}

export const settingsOf = (limits: Limits, from = 0): Settings => ({
  maxDepth: limits.depth,
  grammarOptions: { ...ANY_RELEASE, characterNamed },
  from,
});

function attempt(grammar: Parser<DataNode>, text: string, limits: Limits): DataNode | undefined {
  try {
    return run(grammar, text, settingsOf(limits));
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export const jsonNode = (text: string, limits: Limits): DataNode | undefined => attempt(jsonDocument, text, limits);

export const snbtNode = (text: string, limits: Limits): DataNode | undefined => attempt(snbtDocument, text, limits);

export function valueAt(node: DataNode | undefined, key: string): DataNode | undefined {
  return node?.type === "compound" ? node.value.findLast(([name]) => name === key)?.[1] : undefined;
}

/**
 * Where the key of `valueAt(node, key)` stands, inside any quotes. `parsed` is the text that the node was read from.
 * Between one value and the next, both grammars allow only a comma, the key, a colon and white space.
 */
export function keySpanAt(node: DataNode, key: string, parsed: string): Span | undefined {
  if (node.type !== "compound") return undefined;
  const index = node.value.findLastIndex(([name]) => name === key);
  if (index < 0) return undefined;
  const gapStart = node.value[index - 1]?.[1].end ?? node.start + 1;
  const gap = parsed.slice(gapStart, node.value[index]![1].start);
  const start = gapStart + gap.search(/[^\s,]/);
  const end = gapStart + gap.slice(0, gap.lastIndexOf(":")).trimEnd().length;
  const quoteLength = /["']/.test(parsed[start]!) ? 1 : 0;
  return { start: start + quoteLength, end: end - quoteLength };
}

export function stringAt(node: DataNode | undefined, key: string): string | undefined {
  const value = valueAt(node, key);
  return value?.type === "string" ? value.value : undefined;
}

/** New content for a string, in the quotes that `written` has. */
export function requoted(content: string, written: string): string {
  return written.startsWith("'") ? `'${content.replace(/['\\]/g, "\\$&")}'` : JSON.stringify(content);
}

const FLAGS: readonly string[] = [...DECORATIONS, "interpret", "plain", "hat"];

/** Data as JSON that is also SNBT. A macro stays as it is written. */
export function asJson(node: DataNode, source: string, key = ""): string {
  const written = source.slice(node.start, node.end);
  if (node.type === "compound") {
    const entries = node.value.map(([name, value]) =>
      // An entry that is a macro has no key of its own.
      name === "_" && source[value.start - 2] === "$"
        ? source.slice(value.start - 2, value.end)
        : `${JSON.stringify(name)}:${asJson(value, source, name)}`,
    );
    return `{${entries.join(",")}}`;
  }
  if (node.type === "list") return `[${node.value.map((item) => asJson(item, source)).join(",")}]`;
  if (node.type !== "string")
    return node.type === "byte" && FLAGS.includes(key)
      ? `${node.value !== 0}`
      : Array.isArray(node.value)
        ? `[${node.value.join(",")}]`
        : String(node.value);
  const isFit =
    /^"(?:[^"\\\0-\x1f]|\\["\\bfnrtu])*"$/.test(written) || (!/^["']/.test(written) && written.includes("$("));
  return isFit ? written : JSON.stringify(node.value);
}
