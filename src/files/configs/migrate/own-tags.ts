// A plugin's own tags that cannot pass through as placeholders, because they hold codes or quotes or have the name of
// a real tag. The writer takes them for text and escapes them, after which the plugin no longer finds them.
import { followsBackslash } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { allNodes } from "../../../core/tree.js";
import type { Span } from "../../../model/source.js";
import { warning } from "../../diagnostics.js";
import type { Reading } from "../dialect.js";
import { standsAsWord, textAt } from "../placeholders.js";

/** `<shine base=&7>`, `<tip:'Hi'>`, `</C>` or `<#:12ab34>`, but not `<3`, `<on|off>` or `<&eplayer&7>`. */
const TAG = /<(?:\/?[A-Za-z_][\w.-]*(?:[\s:=][^<>]*)?|[#$!?][^<>]+)>/g;

/** `<owner's name>` in the usage of a command. */
const WORDS_WITH_APOSTROPHE = /^<[\p{L} ]*\p{L}'\p{L}[\p{L} ]*>$/u;

/** `<amount &e(min 5)&7>`. A tag's arguments have names or quotes. */
const WORDS_WITH_CODES = /^<\p{L}+ [^=:'"]*>$/u;
const COMMAND_NAME = /(?:^|\s|[&§]\w)\/\p{L}/u;

/** Where a reading has an opening bracket that is no markup. */
function bracketsInText({ text, nodes }: Reading): Set<number> {
  const places = new Set<number>();
  for (const node of allNodes(nodes)) {
    if (node.kind !== "text" && node.kind !== "invalid") continue;
    for (const { index } of textAt(text, node).matchAll(/</g)) places.add(node.start + index);
  }
  return places;
}

/** The first tag of a plugin's own in a message, if `written`, its new text, has escaped brackets. */
export function escapedOwnTag(reading: Reading, written: string): Diagnostic | undefined {
  if (!written.includes("\\<")) return undefined;
  const { text } = reading;
  const brackets = bracketsInText(reading);
  const commandStart = text.search(COMMAND_NAME);
  const isArgument = (span: Span): boolean =>
    commandStart >= 0 && commandStart < span.start && WORDS_WITH_CODES.test(textAt(text, span));
  const isOwnTag = (span: Span): boolean =>
    brackets.has(span.start) &&
    !followsBackslash(text, span.start) &&
    !WORDS_WITH_APOSTROPHE.test(textAt(text, span)) &&
    !isArgument(span) &&
    !standsAsWord(text, span);
  const tags = Array.from(text.matchAll(TAG), ({ 0: tag, index }) => ({ start: index, end: index + tag.length }));
  const tag = tags.find(isOwnTag);
  return (
    tag && warning("migrate/own-tag", "this may be a plugin's own tag, which stops working once it is escaped", tag)
  );
}
