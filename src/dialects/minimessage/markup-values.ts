// Where markup values go in a message. Adventure puts one into a quoted argument after it has taken the quotes off,
// so a quote in the value does not end the argument. We get the same by escaping the value for each quote around it.
import { runEach } from "../../../grammars/combinators/run.js";
import { piece } from "../../../grammars/minimessage.js";
import type { ArgumentNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import type { Expansion, MarkupReplacement, ReplacementFinder } from "../../core/expansion.js";
import { insideQuotes } from "../tag-notes.js";
import { argumentEscapes, escapeInQuotes } from "./escape.js";

/** The quoted arguments of a text's tags that may hold a placeholder. */
function quotedArguments(text: string): ArgumentNode[] {
  const found: ArgumentNode[] = [];
  function take(node: TagSyntax): void {
    if (node.kind === "text") return;
    for (const argument of node.args) {
      if (argumentEscapes(text[argument.start]) && /[<{%]/.test(argument.value)) found.push(argument);
    }
  }
  if (/:['"]/.test(text)) runEach(piece, text, { take });
  return found;
}

/** What `find` gives for the text outside quotes, and for each quoted argument once its escapes are read. */
export function* replacementsIn(
  text: string,
  find: ReplacementFinder,
  call: Call,
  depth = 0,
): Generator<MarkupReplacement> {
  call.checkDepth(depth);
  const source = new Excerpt(text);
  function* outsideQuotes(start: number, end: number): Generator<MarkupReplacement> {
    for (const found of find(text.slice(start, end)))
      yield { ...found, start: start + found.start, end: start + found.end };
  }

  let at = 0;
  for (const argument of quotedArguments(text)) {
    yield* outsideQuotes(at, argument.start);
    const inside = new Excerpt(argument.value, source, [insideQuotes(source, argument, argumentEscapes)]);
    for (const found of replacementsIn(argument.value, find, call, depth + 1)) {
      const escaped = escapeInQuotes(found.text, text[argument.start]!, call);
      call.chargeExpansion(escaped.length - found.text.length);
      yield { name: found.name, text: escaped, ...inside.locate(found) };
    }
    at = argument.end;
  }
  yield* outsideQuotes(at, text.length);
}

/** Gives each placeholder that was replaced a node of its own. */
export function notePlaceholders({ placeholders }: Expansion, { notes }: Call): void {
  if (notes) for (const { start, end, name } of placeholders) notes.add({ kind: "placeholder", start, end, name });
}
