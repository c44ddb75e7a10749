// What Discord's nodes show.
import type { DiscordNode } from "../../../grammars/discord.js";
import { memoized } from "../../core/memoized.js";
import { NEWEST } from "../../core/versions.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { runsOf } from "../../model/runs.js";
import { NO_STYLE, type Decoration, type Style } from "../../model/style.js";
import { clickProblem } from "../../serializers/game/rules.js";
import { standInText } from "../../serializers/stand-in.js";
import { ZERO_WIDTH } from "./escape.js";
import type { Names } from "./mentions.js";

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

/** Collects runs. A mark that opens nothing is a node of its own, so text of one style is joined as it comes. */
class Runs {
  private readonly runs: Component[] = [];
  private texts: string[] = [];
  private textStyle = NO_STYLE;
  /** Spans of one kind share their style, which saves memory and lets their text be joined. */
  private readonly decorated = memoized((name: Decoration) => memoized((style: Style) => ({ ...style, [name]: true })));

  constructor(private readonly names: Names) {}

  add(nodes: readonly DiscordNode[], style: Style): void {
    for (const node of nodes) this.addNode(node, style);
  }

  finish(): Component[] {
    this.endText();
    return this.runs;
  }

  private addNode(node: DiscordNode, style: Style): void {
    const name = this.names.of(node);
    if (name) return this.addRuns(runsOf(name, style));
    if ("text" in node) return this.addText(shownText(node), style);
    if (node.kind === "spoiler") return this.addSpoiler(node.content, style);
    if (node.kind !== "link") return this.add(node.content, this.decorated(node.kind)(style));
    const linked = { ...style, ...linkStyle(node.url) };
    if (node.label) this.add(node.label, linked);
    else this.addText(visible(node.url), linked);
  }

  private addSpoiler(content: readonly DiscordNode[], style: Style): void {
    this.endText();
    const { runs } = this;
    const first = runs.length;
    this.add(content, style);
    this.endText();
    const sets = spoilerStyle(runs.slice(first));
    const hidden = memoized((shown: Style) => ({ ...shown, ...sets }));
    for (let at = first; at < runs.length; at++) runs[at] = restyled(runs[at]!, hidden(runs[at]!.style));
  }

  private addRuns(runs: readonly Component[]): void {
    this.endText();
    for (const run of runs) this.runs.push(run);
  }

  private addText(text: string, style: Style): void {
    if (style !== this.textStyle) this.endText();
    this.textStyle = style;
    this.texts.push(text);
  }

  private endText(): void {
    const text = this.texts.join("");
    if (text !== "") this.runs.push(textOf(text, this.textStyle));
    this.texts = [];
  }
}

export function runsOfNodes(nodes: readonly DiscordNode[], names: Names): Component[] {
  const runs = new Runs(names);
  runs.add(nodes, NO_STYLE);
  return runs.finish();
}
