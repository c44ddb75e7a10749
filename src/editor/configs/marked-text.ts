// The text of a value in one dialect: its markup, and the reading that the editor shows.
import type { AnalyzedNode } from "../../core/syntax.js";
import { textReader } from "../../files/configs/check/message.js";
import { isSlip } from "../../files/configs/check/own-tags.js";
import type { ReadText } from "../../files/configs/check/rule.js";
import { brokenTag } from "../../files/configs/check/rules/broken-tag.js";
import { lowerName } from "../../files/configs/check/tags.js";
import type { Dialect, Reading } from "../../files/configs/dialect.js";
import type { Memory } from "../../files/configs/memory.js";
import { isStyling, type NamedNode } from "../../files/configs/nodes.js";
import { standsAsWord } from "../../files/configs/placeholders.js";
import type { Component } from "../../model/component.js";
import { InksacError } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { readDataMessage } from "../data/read-data-message.js";
import { tryWithinLimits } from "../within-limits.js";
import type { MessageReading } from "../message.js";
import { withPlaceholders } from "./restore-placeholders.js";

export interface MarkedText {
  readonly dialect: Dialect;
  /** The markup that works, in order. */
  readonly markup: readonly AnalyzedNode[];
  /** Its tags and codes, whether they work or not. */
  readonly tags: readonly NamedNode[];
  /** If it has no markup that works: the tags that were meant to, such as `<gren>` and `<red`. */
  readonly attempts: readonly Span[];
  readonly reading: MessageReading | undefined;
}

function shownReading(
  { text, masked, mask }: ReadText,
  { component, nodes, dialect }: Reading,
): MessageReading | undefined {
  if (dialect.format.readsData) return readDataMessage(text, dialect.format, dialect.options);
  if (masked === text) return { component, nodes };
  let restored: Component | undefined;
  return {
    nodes,
    // Styles and colours need only the nodes.
    get component(): Component {
      return (restored ??= tryWithinLimits(() => withPlaceholders(component, mask)) ?? component);
    },
  };
}

function attemptsIn(read: ReadText, dialect: Dialect): Span[] {
  const isAttempt = (tag: NamedNode): boolean => {
    if (standsAsWord(read.text, tag)) return false;
    return tag.unknown ? isSlip(lowerName(tag), dialect) : read.text.slice(tag.start, tag.end).includes(":");
  };
  const misspelt = read.tags.filter(isAttempt);
  return misspelt.length > 0 ? misspelt : Array.from(brokenTag(read), ({ span }) => span!);
}

function markedText(read: ReadText | InksacError, dialect: Dialect): MarkedText {
  if (read instanceof InksacError || !read.reading)
    return { dialect, markup: [], tags: [], attempts: [], reading: undefined };
  const reading = shownReading(read, read.reading);
  const isData = dialect.format.readsData && reading !== undefined;
  const markup = isData ? [{ kind: "message", start: 0, end: read.text.length }] : read.reading.nodes.filter(isStyling);
  return { dialect, markup, tags: read.tags, attempts: markup.length > 0 ? [] : attemptsIn(read, dialect), reading };
}

/** It shares each reading with the check. */
export function markedTextReader(dialect: Dialect, memory: Memory): (text: string) => MarkedText {
  const read = textReader(dialect, memory);
  return memory.remembered(`markup in ${dialect.id}`, (text) => markedText(read(text), dialect));
}
