// Templates. Before it masks the placeholders, a template must know where code is and what the mentions are called.
import type { DiscordNode } from "../../../grammars/discord.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import type { Call } from "../../core/context.js";
import { PLACEHOLDER } from "../../core/filler.js";
import type { CompiledMessage } from "../../core/format.js";
import { compileWithMarkup, replacementsOf, type TemplateDialect } from "../../core/markup-template.js";
import { followsBackslash } from "../../core/mask.js";
import type { Placeholders } from "../../core/options.js";
import { maskAndParse, type Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { Names } from "./mentions.js";
import type { DiscordReadOptions } from "./options.js";
import { nodesOf, readDiscord } from "./read.js";

/** A link, an animated emoji or a timestamp. */
const BRACKETED_MARKUP = /^<(?:https?:|a:|t:-?\d)/;

export function isPlaceholder(source: string, { start, end }: Span): boolean {
  return !followsBackslash(source, start) && !BRACKETED_MARKUP.test(source.slice(start, end));
}

function* allNodesIn(nodes: readonly DiscordNode[]): Generator<DiscordNode> {
  for (const node of nodes) {
    yield node;
    if ("content" in node) yield* allNodesIn(node.content);
    else if (node.kind === "link" && node.label) yield* allNodesIn(node.label);
  }
}

/** The nodes as the reader will find them. Placeholders are masked first, so that a `_` in one opens no span. */
function maskedNodes(source: string, call: Call): Iterable<DiscordNode> {
  const masked = source.replace(PLACEHOLDER, (found) => "\ue000".repeat(found.length));
  // If the message is too deep, the reader reports that later.
  return allNodesIn(tryOrUndefined(() => nodesOf(masked, call)) ?? []);
}

/** Tells which spans of one source are filled. In code a backslash is text, so it escapes no placeholder there. */
function placeholderTest(source: string, call: Call): (span: Span) => boolean {
  const mayHaveBackslashInCode = source.includes("\\") && source.includes("`");
  if (!mayHaveBackslashInCode) return (span) => isPlaceholder(source, span);
  const inCode = new Uint8Array(source.length);
  for (const { kind, start, end } of maskedNodes(source, call)) if (kind === "code") inCode.fill(1, start, end);
  return (span) => inCode[span.start] === 1 || isPlaceholder(source, span);
}

/** The name of each mention that has one, by its offset. */
function namesIn(source: string, names: Names, call: Call): Placeholders {
  const found: Record<number, Component> = {};
  for (const node of maskedNodes(source, call)) {
    const name = names.of(node);
    if (name) found[node.start] = name;
  }
  return found;
}

/** `source` has its markup values in it already. */
function compileSource(source: string, options: DiscordReadOptions, call: Call): CompiledMessage {
  const names = new Names(options.mentions, call);
  // A name may have private-use characters, such as a resource pack's emoji. The mask must then choose others.
  const readerValues = options.mentions && namesIn(source, names, call);
  const isFilled = placeholderTest(source, call);
  const reader: Readable = {
    read: (masked: string, _: unknown, reading: Call) => readDiscord(masked, names, reading),
    isPlaceholder: (_, span) => isFilled(span),
  };
  return maskAndParse(reader, source, options, call, { pattern: PLACEHOLDER, readerValues });
}

export function compileDiscord(input: string, options: DiscordReadOptions, call: Call): CompiledMessage {
  const dialect: TemplateDialect = {
    findReplacements: (text, lookUp, current) =>
      replacementsOf(text, PLACEHOLDER, lookUp, placeholderTest(text, current)),
    compile: (source, current) => compileSource(source, options, current),
  };
  return compileWithMarkup(dialect, input, options.placeholders, call);
}
