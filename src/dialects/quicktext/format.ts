import { TEXT_ESCAPE } from "../../../grammars/quicktext.js";
import type { ArgumentNode, TagNode } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { Format } from "../../core/format.js";
import { catchError } from "../../core/catch-error.js";
import { textOf, type Component } from "../../model/component.js";
import { tagSyntax } from "../tag-syntax.js";
import { Arguments } from "./arguments.js";
import { nodesOf, quickTextReader, readQuickText } from "./read.js";
import { knowsTag, QUICKTEXT_TAGS, quickTextTagNamed } from "./tag-table.js";
import { escapeQuickText, writeQuickText } from "./write.js";

/** A tag tells which of its arguments are markup by asking for them. */
function markupArguments(node: TagNode, call: Call): ArgumentNode[] {
  const asked: ArgumentNode[] = [];
  const markup = (argument: ArgumentNode): Component => (asked.push(argument), textOf(""));
  const reader = { call, markup, characters: ({ value }: ArgumentNode) => value, warn: () => undefined };
  catchError(() => quickTextTagNamed(node.name)?.read(new Arguments(node, reader)));
  return asked;
}

/** `</>`, a tag with a space before a colour or a quote, and the names that MiniMessage and Scroll lack. */
const OWN_TAG =
  /<\/\*>|<\/>|<(?:c|colou?r|gr|gradient|hgr) (?:#[\da-f]{6}|(?:dark_|light_)?(?:red|green|blue|aqua|gr[ae]y|purple|gold|yellow|white|black))[ >]|<(?:hover|click|lang|url|cmd|run_cmd|copy)[ ](?:['"]|\w+:|\w+ ['"])|<(?:run_cmd|hard_gradient|hgr|gr|rb)[:>]/;

const signature = (input: string): boolean => OWN_TAG.test(input);

export const quicktext: Format = {
  name: "quicktext",
  description: "Text Placeholder API's tags, for Fabric mods: <c red>Hi</> <hover 'tip'>you",
  ...quickTextReader,
  write: writeQuickText,
  escape: escapeQuickText,
  syntax: tagSyntax({
    nodesOf,
    read: readQuickText,
    escapes: TEXT_ESCAPE,
    harmless: ["quicktext/ignored-tag", "quicktext/cut"],
    markupArguments,
    argumentEscapes: () => /\\[^]|''|""|``/g,
  }),
  likelihood: (input) => (signature(input) ? 8 : 0),
  signature,
  runsOn: true,
  tags: { knows: knowsTag, names: () => QUICKTEXT_TAGS.keys() },
};
