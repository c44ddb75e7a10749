import { message, type DiscordNode } from "../../../grammars/discord.js";
import { run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import { followsBackslash } from "../../core/mask.js";
import type { Readable } from "../../core/template.js";
import { NEWEST } from "../../core/versions.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import type { HoverEvent } from "../../model/events.js";
import { treeOf } from "../../model/group.js";
import { mergeRuns } from "../../model/runs.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import { clickProblem } from "../../serializers/game/rules.js";
import { standInText } from "../../serializers/stand-in.js";

export const isOpenable = (value: string): boolean => !clickProblem({ action: "open_url", value }, NEWEST);

/** What hovering over a spoiler shows. */
const revealing = (text: string): HoverEvent => ({ action: "show_text", text: textOf(text) });

function shown({ kind, text }: DiscordNode & { text: string }): string {
  if (kind === "timestamp")
    return `${new Date(Number(text) * 1000).toISOString().replace(/T(\d\d:\d\d).*/, " $1")} UTC`;
  return kind === "emoji" ? `:${text}:` : text;
}

function addRuns(nodes: readonly DiscordNode[], style: Style, runs: Component[]): Component[] {
  const add = (text: string, own: Style): unknown =>
    text.replaceAll("\u200b", "") && runs.push(textOf(text.replaceAll("\u200b", ""), own));
  for (const node of nodes) {
    if ("text" in node) add(shown(node), style);
    else if (node.kind === "link") {
      const linked: Style = isOpenable(node.url) ? { ...style, click: { action: "open_url", value: node.url } } : style;
      if (node.label) addRuns(node.label, linked, runs);
      else add(node.url, linked);
    } else if (node.kind !== "spoiler") addRuns(node.content, { ...style, [node.kind]: true }, runs);
    else {
      const hidden = addRuns(node.content, style, []);
      const hover = revealing(hidden.map(standInText).join(""));
      for (const piece of hidden) runs.push(restyled(piece, { ...piece.style, obfuscated: true, hover }));
    }
  }
  return runs;
}

export function readDiscord(input: string, _: unknown, call: Call): Component {
  try {
    return treeOf(mergeRuns(addRuns(run(message, input, { maxDepth: call.limits.depth }), NO_STYLE, [])));
  } catch (error) {
    call.rethrow(error, "limit/depth");
  }
}

/** A link, an animated emoji or a timestamp. */
const BRACKETED_MARKUP = /^<(?:https?:|a:|t:-?\d)/;

export const discordReader: Readable = {
  read: readDiscord,
  isPlaceholder: (source, { start, end }) =>
    !followsBackslash(source, start) && !BRACKETED_MARKUP.test(source.slice(start, end)),
};
