import { message, type DiscordNode } from "../../../grammars/discord.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import type { CompiledMessage } from "../../core/format.js";
import { followsBackslash } from "../../core/mask.js";
import { MessageNotes } from "../../core/message-notes.js";
import { checkRoomToRebuild } from "../../core/run-cost.js";
import { compileMasked, type Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { mergeRuns } from "../../model/runs.js";
import type { Span } from "../../model/source.js";
import { NO_STYLE } from "../../model/style.js";
import { readNodes, type Grammar } from "../read-nodes.js";
import { Names } from "./mentions.js";
import { NodeNotes } from "./notes.js";
import type { DiscordReadOptions } from "./options.js";
import { runsOfNodes } from "./runs.js";

/** Any text is a message, so only a limit can refuse one. */
const MESSAGE: Grammar<DiscordNode> = {
  parser: message,
  errorCode: "limit/depth",
  wholeKinds: ["bold", "italic", "underlined", "strikethrough", "spoiler", "link", "code", "tag", "escape"],
};

/** The nodes end with this function, so that their memory is free when the tree is made. */
function readRuns(input: string, names: Names, call: Call, notes: MessageNotes | undefined): Component[] {
  const { nodes } = readNodes(MESSAGE, input, { call, settings: { maxDepth: call.limits.depth }, notes });
  if (notes) new NodeNotes(notes, names).note(nodes, NO_STYLE);
  return runsOfNodes(nodes, names);
}

function readDiscord(input: string, options: DiscordReadOptions, call: Call): Component {
  const notes = call.notes && new MessageNotes(call.notes, new Excerpt(input));
  const runs = mergeRuns(readRuns(input, new Names(options.mentions, call), call, notes));
  // The runs of a spoiler or a link are copied into a parent of theirs, and a writer copies them out again.
  if (runs.some(({ style }) => style.hover ?? style.click)) checkRoomToRebuild(runs, call);
  const component = treeOf(runs);
  notes?.finish(component);
  return component;
}

/** A link, an animated emoji or a timestamp. */
const BRACKETED_MARKUP = /^<(?:https?:|a:|t:-?\d)/;

function isPlaceholder(source: string, { start, end }: Span): boolean {
  return !followsBackslash(source, start) && !BRACKETED_MARKUP.test(source.slice(start, end));
}

/** Sets the entry of each offset that lies in code. */
function markCode(nodes: readonly DiscordNode[], offsets: Uint8Array): void {
  for (const node of nodes) {
    if (node.kind === "code") offsets.fill(1, node.start, node.end);
    else if ("content" in node) markCode(node.content, offsets);
    else if (node.kind === "link" && node.label) markCode(node.label, offsets);
  }
}

function codeOffsets(source: string, call: Call): Uint8Array {
  const offsets = new Uint8Array(source.length);
  const { nodes } = readNodes(MESSAGE, source, { call, settings: { maxDepth: call.limits.depth }, notes: undefined });
  markCode(nodes, offsets);
  return offsets;
}

/** In code a backslash is text, so a placeholder after one is still filled there. */
function compileDiscord(source: string, options: DiscordReadOptions, call: Call): CompiledMessage {
  const inCode = source.includes("\\") && source.includes("`") ? codeOffsets(source, call) : undefined;
  const isFilled = (_: string, span: Span): boolean => inCode?.[span.start] === 1 || isPlaceholder(source, span);
  return compileMasked({ read: readDiscord, isPlaceholder: isFilled }, source, options, call);
}

export const discordReader: Readable = { takesNotes: true, read: readDiscord, isPlaceholder, compile: compileDiscord };
