// What Discord's nodes show.
import type { DiscordNode } from "../../../grammars/discord.js";
import { NEWEST } from "../../core/versions.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import { clickProblem } from "../../serializers/game/rules.js";
import { standInText } from "../../serializers/stand-in.js";
import { ZERO_WIDTH } from "./escape.js";

export const isOpenable = (value: string): boolean => !clickProblem({ action: "open_url", value }, NEWEST);

/** An address that the game would refuse stays text. */
export const linkStyle = (url: string): Style =>
  isOpenable(url) ? { click: { action: "open_url", value: url } } : NO_STYLE;

/** A spoiler is obfuscated, and hovering over it shows its text. */
export function spoilerStyle(hidden: readonly Component[]): Style {
  return { obfuscated: true, hover: { action: "show_text", text: textOf(hidden.map(standInText).join("")) } };
}

export const visible = (text: string): string => text.replaceAll(ZERO_WIDTH, "");

function timeOf(seconds: string): string {
  const iso = new Date(Number(seconds) * 1000).toISOString();
  return `${iso.replace(/T(\d\d:\d\d).*/, " $1")} UTC`;
}

export function shownText({ kind, text }: DiscordNode & { text: string }): string {
  if (kind === "timestamp") return timeOf(text);
  return kind === "emoji" ? `:${text}:` : visible(text);
}

function addText(text: string, style: Style, runs: Component[]): void {
  if (text !== "") runs.push(textOf(text, style));
}

function addNode(node: DiscordNode, style: Style, runs: Component[]): void {
  if ("text" in node) return addText(shownText(node), style, runs);
  if (node.kind === "link") {
    const linked = { ...style, ...linkStyle(node.url) };
    if (node.label) for (const inner of node.label) addNode(inner, linked, runs);
    else addText(visible(node.url), linked, runs);
  } else if (node.kind === "spoiler") {
    const hidden = runsOfNodes(node.content, style);
    const sets = spoilerStyle(hidden);
    for (const run of hidden) runs.push(restyled(run, { ...run.style, ...sets }));
  } else {
    const decorated = { ...style, [node.kind]: true };
    for (const inner of node.content) addNode(inner, decorated, runs);
  }
}

export function runsOfNodes(nodes: readonly DiscordNode[], style = NO_STYLE): Component[] {
  const runs: Component[] = [];
  for (const node of nodes) addNode(node, style, runs);
  return runs;
}
