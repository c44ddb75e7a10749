// Finds the places in a command where text components stand.
import { pairs, word, type Word } from "../../../grammars/command.js";
import type { DataNode } from "../../../grammars/data.js";
import { runPrefix } from "../../../grammars/run.js";
import { snbtValue } from "../../../grammars/snbt.js";
import type { Call } from "../../core/context.js";
import type { Release } from "../../core/versions.js";
import { shortId } from "../../model/ids.js";
import type { Span } from "../../model/source.js";
import { characterNamed } from "../../serializers/snbt/character-names.js";
import { DataSites, type Found } from "./data-sites.js";

/** The commands that take a component as an argument: their leading words, where `*` is any word. */
const ARGUMENTS = [
  "tellraw *",
  "title * title|subtitle|actionbar",
  "bossbar add *",
  "bossbar set * name",
  "team add *",
  "team modify * displayName|prefix|suffix",
  "scoreboard objectives add * *",
  "scoreboard objectives modify * displayname",
  "scoreboard objectives modify * numberformat fixed",
  "scoreboard players display name * *",
  "scoreboard players display numberformat * * fixed",
].map((pattern) => pattern.split(" ").map((choices) => choices.split("|")));

/** Their last argument is free text, in which nothing is a component. */
const FREE_TEXT = new Set(["say", "me", "msg", "tell", "w", "teammsg", "tm", "kick", "ban", "ban-ip"]);
const ITEM_COMMANDS = new Set(["give", "clear", "item", "replaceitem"]);

/** Whether the last word is the holder or the objective of a score, where even `run` is only a name. */
const endsWithScoreName = (words: readonly Word[]): boolean =>
  words.slice(-3, -1).some(({ text }) => /^(?:score|[<>=]+)$/.test(text));

const TEXT_KEYS = /Name|Lore|Text[1-4]|_text|pages|_name|lore|\btext\b/;

export class CommandSites {
  readonly found: Found;
  private readonly data: DataSites;

  constructor(
    private readonly command: string,
    release: Release,
    private readonly call: Call,
  ) {
    this.data = new DataSites(release);
    this.found = this.data.found;
  }

  find(): Found {
    const words: Word[] = [];
    let name = "";
    let wraps = false;
    for (let from = 0; from < this.command.length;) {
      const next = runPrefix(word, this.command, { maxDepth: this.call.limits.depth, from }).value;
      if (next.text === "") break;
      from = next.end;
      if (wraps && words.at(-1)?.text === "run" && !endsWithScoreName(words)) words.length = 0;
      if (words.length === 0) {
        name = shortId(next.text.replace(/^\//, ""));
        wraps = name === "execute" || name === "return";
        if (FREE_TEXT.has(name)) return { ...this.found, isChat: true };
      }
      const leads = ARGUMENTS.some(
        (pattern) =>
          pattern.length === words.length &&
          pattern.every((choices, i) => choices.includes("*") || choices.includes(i === 0 ? name : words[i]!.text)),
      );
      if (leads) {
        this.found.sites.push({ start: next.start, end: this.command.length, place: "argument" });
        break;
      }
      // The value of `data modify` is its last argument.
      const isValue =
        name === "data" &&
        words[1]?.text === "modify" &&
        words.at(-1)?.text === "value" &&
        /^(?:set|merge|append|prepend|-?\d+)$/.test(words.at(-2)!.text);
      if (isValue && words[2]!.text !== "storage") this.inValue(next, words);
      if (isValue) break;
      if (TEXT_KEYS.test(next.text)) this.inWord(next, name, words);
      words.push(next);
    }
    return this.found;
  }

  private snbtAt(from: number): DataNode {
    const facts = { forgive: () => undefined, ancient: true, characterNamed };
    return runPrefix(snbtValue, this.command, { maxDepth: this.call.limits.depth, from, facts }).value;
  }

  /** `before` ends with the path, the operation and `value`. An `insert` has its index after it. */
  private inValue(value: Word, before: readonly Word[]): void {
    const operation = before.at(-2)!.text;
    const path = before.at(/\d/.test(operation) ? -4 : -3)?.text ?? "";
    this.data.atPath(path, operation !== "set" && operation !== "merge", this.snbtAt(value.start));
  }

  private inWord(current: Word, name: string, before: readonly Word[]): void {
    const texts = [...before.slice(0, 3), ...before.slice(-2)].map(({ text }) => text);
    // What a storage or a macro holds is data until some other command shows it.
    if (name === "function" || (name === "data" && texts[2] === "storage") || texts.at(-2) === "storage") return;
    const id = /^[@#]?[\w:./*-]*/.exec(current.text)![0];
    let at = current.start + id.length;
    if (this.command[at] === "[" && id !== "") at = this.inBrackets(at, id);
    if (this.command[at] !== "{" || at >= current.end) return;
    const node = this.snbtAt(at);
    if (ITEM_COMMANDS.has(name)) return this.data.itemTag(node, id);
    const isDisplay = name === "summon" ? shortId(texts[1] ?? "") === "text_display" : texts.at(-2) === "entity";
    this.data.root(node, { isDisplay, isWhole: name === "setblock" || name === "fill" });
  }

  /** An item's components, a block's state or a selector's options. Gives the offset after them. */
  private inBrackets(from: number, id: string): number {
    const { value: list, end } = runPrefix(pairs, this.command, { maxDepth: this.call.limits.depth, from });
    const span: Span = { start: from, end };
    for (const { key, value } of list) {
      if (value.text === "" || !TEXT_KEYS.test(key + value.text)) continue;
      if (!id.startsWith("@")) this.data.component(key, this.snbtAt(value.start), span);
      else if (key === "nbt") this.data.root(this.snbtAt(value.start), {});
    }
    return end;
  }
}
