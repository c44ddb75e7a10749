import { message, type DiscordNode } from "../../../grammars/discord.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import { checkRoomToRebuild } from "../../core/run-cost.js";
import type { Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { mergeRuns } from "../../model/runs.js";
import { NO_STYLE } from "../../model/style.js";
import { readNodes, type Grammar } from "../read-nodes.js";
import type { Names } from "./mentions.js";
import { NodeNotes } from "./notes.js";
import { runsOfNodes } from "./runs.js";

/** Any text is a message, so only a limit can refuse one. */
const MESSAGE: Grammar<DiscordNode> = {
  parser: message,
  errorCode: "limit/depth",
  wholeKinds: ["bold", "italic", "underlined", "strikethrough", "spoiler", "link", "code", "tag", "escape"],
};

export function nodesOf(input: string, call: Call, notes?: MessageNotes): readonly DiscordNode[] {
  return readNodes(MESSAGE, input, { call, settings: { maxDepth: call.limits.depth }, notes }).nodes;
}

/** This is a function of its own so that the nodes can be freed before the tree is made. */
function readRuns(input: string, names: Names, call: Call, notes: MessageNotes | undefined): Component[] {
  const nodes = nodesOf(input, call, notes);
  if (notes) new NodeNotes(notes, names).note(nodes, NO_STYLE);
  return runsOfNodes(nodes, names);
}

export function readDiscord(input: string, names: Names, call: Call): Component {
  const notes = call.notes && new MessageNotes(call.notes, new Excerpt(input));
  const runs = mergeRuns(readRuns(input, names, call, notes));
  // Runs that share a hover or a click are copied into one parent, and a writer copies them out again.
  if (runs.some(({ style }) => style.hover ?? style.click)) checkRoomToRebuild(runs, call);
  const component = treeOf(runs);
  notes?.finish(component);
  return component;
}
