import { message } from "../../../grammars/minimessage.js";
import { run } from "../../../grammars/combinators/run.js";
import type { ArgumentNode, TagNode } from "../../../grammars/tags.js";
import { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import { followsBackslash } from "../../core/mask.js";
import { catchError } from "../../core/catch-error.js";
import { textOf, type Component } from "../../model/component.js";
import { argumentValues, hasCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { tagSyntax } from "../tag-syntax.js";
import { escapeMiniMessage } from "./escape.js";
import { readMiniMessage } from "./read.js";
import { BARE_EFFECTS, tagNamed, TAGS_BY_NAME } from "./tag-table.js";
import { writeMiniMessage, type MiniMessageWriteOptions } from "./write.js";

/** A tag tells which of its arguments are markup by asking for them. */
function markupArguments(node: TagNode, call: Call): ArgumentNode[] {
  const asked: ArgumentNode[] = [];
  const name = node.name.toLowerCase();
  const markup = (index: number): Component => (asked.push(node.args[index]!), textOf(""));
  catchError(() => tagNamed(name)?.read(argumentValues(node), name, { call, markup }));
  return asked;
}

export const minimessage: Format<TagReadOptions & MiniMessageWriteOptions> = {
  name: "minimessage",
  description: "Adventure's tags: <red>Hi <bold>you",
  readsPlaceholders: true,
  read: readMiniMessage,
  write: writeMiniMessage,
  escape: escapeMiniMessage,
  syntax: tagSyntax({
    nodesOf: (input) => run(message, input),
    read: readMiniMessage,
    escapes: /\\[<\\]/g,
    markupArguments,
    argumentEscapes: (quote) => (quote === "'" ? /\\['\\]/g : quote === '"' ? /\\["\\]/g : undefined),
  }),
  likelihood: () => 4,
  runsOn: true,
  tags: {
    knows: (name) => tagNamed(name.toLowerCase()) !== undefined,
    names: (hasArguments) => (hasArguments ? TAGS_BY_NAME : BARE_EFFECTS).keys(),
  },
  isPlaceholder(source, { start, end }, options) {
    const name = source.slice(start + 1, end - 1).toLowerCase();
    return (
      source[start] !== "<" ||
      !(followsBackslash(source, start) || hasCustomTag(options, name) || name === "head" || BARE_EFFECTS.has(name))
    );
  },
};
