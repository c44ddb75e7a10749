import { publish, publishMessage } from "../combinators/publish.js";
import type { Parser } from "../combinators/run.js";
import { mapSpan } from "../combinators/spans.js";
import type { TagNode, TagSyntax, TagText, TextNode } from "../tags.js";

/** The grammar of a dialect with tags in angle brackets. */
export interface TagGrammar {
  readonly message: Parser<(TagNode | TagText)[]>;
  /** One tag, opening or closing. */
  readonly tag: Parser<TagNode>;
}

interface TagRules {
  readonly message: Parser<TagSyntax[]>;
  readonly tag: Parser<TagNode>;
  readonly unescapeText: (raw: string) => string;
}

export function tagGrammar({ message, tag, unescapeText }: TagRules, grammarOptions?: unknown): TagGrammar {
  // Our own readers cut the text from the input themselves, so the rules give only its span.
  function withText({ kind, start, end, isVerbatim }: TextNode, input: string): TagText {
    const raw = input.slice(start, end);
    return { kind, text: isVerbatim ? raw : unescapeText(raw), start, end };
  }
  const messageWithText = mapSpan(message, (nodes, _start, _end, input) =>
    nodes.map((node) => (node.kind === "text" ? withText(node, input) : node)),
  );
  return { message: publishMessage(messageWithText, grammarOptions), tag: publish("a tag", tag, grammarOptions) };
}
