import { message, type DiscordNode } from "../../../grammars/discord.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { followsBackslash } from "../../core/mask.js";
import { MessageNotes } from "../../core/message-notes.js";
import type { Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { mergeRuns } from "../../model/runs.js";
import { NO_STYLE } from "../../model/style.js";
import { readNodes, type Grammar } from "../read-nodes.js";
import { noteNodes } from "./notes.js";
import { runsOfNodes } from "./runs.js";

/** Any text is a message, so only a limit can refuse one. */
const MESSAGE: Grammar<DiscordNode> = {
  parser: message,
  errorCode: "limit/depth",
  wholeKinds: ["bold", "italic", "underlined", "strikethrough", "spoiler", "link", "code", "tag", "escape"],
};

export function readDiscord(input: string, _: unknown, call: Call): Component {
  const notes = call.notes && new MessageNotes(call.notes, new Excerpt(input));
  const { nodes } = readNodes(MESSAGE, input, { call, settings: { maxDepth: call.limits.depth }, notes });
  if (notes) noteNodes(nodes, NO_STYLE, notes);
  const component = treeOf(mergeRuns(runsOfNodes(nodes)));
  notes?.finish(component);
  return component;
}

/** A link, an animated emoji or a timestamp. */
const BRACKETED_MARKUP = /^<(?:https?:|a:|t:-?\d)/;

export const discordReader: Readable = {
  takesNotes: true,
  read: readDiscord,
  isPlaceholder: (source, { start, end }) =>
    !followsBackslash(source, start) && !BRACKETED_MARKUP.test(source.slice(start, end)),
};
