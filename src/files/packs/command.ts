// Finds the data in a command, and hands it to the walker.
import { pairs, word, type Word } from "../../../grammars/command.js";
import type { DataNode } from "../../../grammars/data.js";
import { looseNbtPath } from "../../../grammars/nbt-path.js";
import { GrammarError, runPrefix, type Parser } from "../../../grammars/combinators/run.js";
import { snbtValue } from "../../../grammars/snbt.js";
import { shortId } from "../../model/ids.js";
import { error } from "../diagnostics.js";
import type { Draft } from "./draft.js";
import { moveItemTag, SIGN_LINE, whyGone } from "./moves.js";
import { TEXT_ARGUMENTS } from "./sites.js";
import { ELEMENT_STEP, type Cursor } from "./stores.js";
import { jsonNode, settingsOf } from "./syntax.js";
import { cursorOf, mayHoldOldText, UNKNOWN_USE, visitData, visitPath } from "./walk.js";

/** Their last argument is free text, in which nothing is a component. */
const FREE_TEXT = new Set(["say", "me", "msg", "tell", "w", "teammsg", "tm", "kick", "ban", "ban-ip"]);
const ITEM_COMMANDS = new Set(["give", "clear", "item", "replaceitem"]);

/** What the data of a command is, where its place does not say. */
const DATA_OF = new Map([
  ["summon", "entity"],
  ["function", "storage"],
  ["dialog", "dialog"],
]);

/** The words before `storage`, `entity` or `block` where those name a holder of data. */
const BEFORE_HOLDER = /^(?:get|merge|modify|remove|from|string|data|result|success|with)$/;

const TEXT_KEYS = /Name|Lore|Text[1-4]|_text|pages|_name|lore|\btext\b/;

/** A storage may hold other strings at the same path, so there only the cut that takes off quotes counts. */
const cutsJson = ({ shape: { text } }: Cursor, range: string): boolean =>
  text?.quoted === true && (!text.isStored || range.trim() === "1 -1");

class CommandReader {
  private name = "";
  private words: Word[] = [];
  private at = 0;

  constructor(
    private readonly draft: Draft,
    /** A command in a string may be only the start of one. */
    private readonly mayBePartial: boolean,
  ) {}

  read(): void {
    for (let next = this.nextWord(); next; next = this.nextWord()) {
      const { words } = this;
      const wraps = this.name === "execute" || this.name === "return";
      // In `if score run run matches 1`, even `run` is only a name.
      const isScoreName = words.slice(-3, -1).some(({ text }) => /^(?:score|[<>=]+)$/.test(text));
      if (wraps && words.at(-1)?.text === "run" && !isScoreName) this.words = [];
      if (this.words.length === 0) this.name = shortId(next.text.replace(/^\//, ""));
      if (FREE_TEXT.has(this.name) || this.textArgument(next)) return;
      const previous = this.words.at(-1)?.text ?? "";
      this.words.push(next);
      const takesHolders = this.name === "data" || this.name === "execute" || this.name === "function";
      if (takesHolders && BEFORE_HOLDER.test(previous) && /^(?:storage|entity|block)$/.test(next.text))
        this.dataAccess(next.text, previous);
      else if (this.name === "execute" || this.name === "clear") this.draft.matching(() => this.argument(next));
      else this.argument(next);
    }
  }

  private nextWord(): Word | undefined {
    const next = this.parse(word, this.at);
    this.at = next?.end ?? this.draft.source.length;
    return next?.value.text ? next.value : undefined;
  }

  private peek(): string {
    return /^\s*(\S*)/.exec(this.draft.readable.slice(this.at, this.at + 40))![1]!;
  }

  /** What cannot be read is reported only if it may hold text. */
  parse<T>(grammar: Parser<T>, from: number, isText = false): { value: T; end: number } | undefined {
    const { draft } = this;
    try {
      return runPrefix(grammar, draft.readable, settingsOf(draft.setting.limits, from));
    } catch (refusal) {
      if (!(refusal instanceof GrammarError)) throw refusal;
      const rest = draft.source.slice(from);
      if (draft.isMacro || this.mayBePartial) {
        if (mayHoldOldText(rest, draft)) draft.doubt(UNKNOWN_USE, refusal.span);
      } else if (isText || refusal.tooDeep || TEXT_KEYS.test(rest) || mayHoldOldText(rest, draft))
        draft.problems.push({
          ...error(refusal.tooDeep ? "limit/depth" : "snbt/syntax", refusal.reason),
          span: refusal.span,
        });
      return undefined;
    }
  }

  private textArgument(next: Word): boolean {
    const { words, name, draft } = this;
    const [, shape] =
      TEXT_ARGUMENTS.find(
        ([pattern]) =>
          pattern.length === words.length &&
          pattern.every((choices, i) => choices[0] === "*" || choices.includes(i === 0 ? name : words[i]!.text)),
      ) ?? [];
    if (!shape) return false;
    // JSON has escapes that SNBT lacks. Spaces keep the offsets.
    const json = jsonNode(" ".repeat(next.start) + draft.readable.slice(next.start), draft.setting.limits);
    const node = json ?? this.parse(snbtValue, next.start, true)?.value;
    const rest = { start: node?.end ?? 0, end: draft.source.length };
    if (node && draft.readable.slice(rest.start).trim() !== "" && !draft.isMacro && !this.mayBePartial)
      draft.problems.push({ ...error("snbt/syntax", "expected the end of the command"), span: rest });
    else if (node) visitData(node, { shape }, draft);
    return true;
  }

  private holder(kind: string): Cursor {
    if (kind === "block") {
      for (let count = 0; count < 3 && /^[~^\d._-]/.test(this.peek()); count++) this.nextWord();
      return cursorOf("data");
    }
    const target = this.nextWord();
    if (kind === "storage") return this.draft.setting.stores.storage(target ? this.draft.written(target) : "");
    if (target) this.argument(target);
    return cursorOf("entity");
  }

  /** The place that the next word leads to, or the root if there is none. */
  private path(root: Cursor): Cursor {
    const next = this.nextWord();
    const path = next && this.parse(looseNbtPath, next.start);
    return path ? visitPath(path.value, root, this.draft) : next ? cursorOf("own") : root;
  }

  private value(): DataNode | undefined {
    const next = this.nextWord();
    return next && this.parse(snbtValue, next.start)?.value;
  }

  private dataAccess(kind: string, operation: string): void {
    const { draft } = this;
    const root = this.holder(kind);
    if (operation === "merge") {
      const node = this.value();
      return node && visitData(node, root, draft);
    }
    const start = this.at;
    const place = this.path(root);
    if (operation === "modify") this.modification(place, draft.source.slice(start, this.at).trim());
  }

  /** What follows the path of `data modify`, which is the rest of the command. */
  private modification(place: Cursor, path: string): void {
    const { draft } = this;
    const { stores, target, source } = draft.setting;
    const operation = this.nextWord()?.text;
    if (operation === "insert") this.nextWord();
    const to = operation === "set" || operation === "merge" ? place : stores.step(place, ELEMENT_STEP);
    const how = this.nextWord();
    if (how?.text === "value") {
      const [node, sites] = [this.value(), draft.sites];
      if (node) visitData(node, to, draft);
      const isGone =
        (/(?:^|\.)tag\./.test(path) && target.itemComponents) || (SIGN_LINE.test(path) && target.signSides);
      if (node && draft.sites > sites && isGone && !to.slot) draft.obstruct(`this release has no ${path}`, node);
    } else if (how?.text === "from" || how?.text === "string") {
      const from = this.path(this.holder(this.nextWord()?.text ?? ""));
      if (how.text === "from") stores.noteCopy(from, to);
      else if (cutsJson(from, draft.source.slice(this.at)) && target.snbtComponents && !source?.snbtComponents)
        draft.doubt("this cuts the JSON of a text, and from 1.21.5 would cut the text itself", {
          start: how.start,
          end: this.at,
        });
    } else if (how && mayHoldOldText(draft.source.slice(how.start), draft)) draft.doubt(UNKNOWN_USE, how);
    this.at = draft.source.length;
  }

  /** A selector, an item, a block, or data that stands alone. */
  argument(current: Word): void {
    const { draft, name } = this;
    const id = /^[@#]?[\w:./*-]*/.exec(current.text)![0];
    let at = current.start + id.length;
    if (id !== "" && draft.readable[at] === "[") at = this.brackets(at, id);
    if (at >= current.end || !/["'[{]/.test(draft.readable[at]!)) return;
    const node = this.parse(snbtValue, at)?.value;
    if (!node) return;
    const isInlineModifier = name === "item" && this.words[1]?.text === "modify";
    if (!ITEM_COMMANDS.has(name) || isInlineModifier || node.type !== "compound")
      return visitData(node, cursorOf(DATA_OF.get(name) ?? "data"), draft, name === "setblock" || name === "fill");
    const [since, sites] = [draft.edits.length, draft.sites];
    visitData(node, cursorOf(shortId(id) === "written_book" ? "bookTag" : "itemTag"), draft);
    if (draft.sites > sites) moveItemTag(node, id, draft, since);
  }

  /** An item's components, a block's state or a selector's options. Gives the offset after them. */
  private brackets(start: number, id: string): number {
    const { draft } = this;
    const { value: list = [], end = draft.source.length } = this.parse(pairs, start) ?? {};
    const sites = draft.sites;
    const isSelector = id.startsWith("@");
    for (const { key, isTest, value } of list) {
      const owner = cursorOf(isTest ? "subPredicates" : "components");
      const cursor = isSelector ? cursorOf("entity") : draft.setting.stores.step(owner, key);
      const matters = isSelector
        ? key === "nbt"
        : value.text !== "" && (/^["'[{]/.test(value.text) || cursor.shape.text);
      const node = matters ? this.parse(snbtValue, value.start)?.value : undefined;
      if (node && isSelector) draft.matching(() => visitData(node, cursor, draft));
      else if (node) visitData(node, cursor, draft);
    }
    const gone = draft.sites > sites && !isSelector ? whyGone("components", draft) : undefined;
    if (gone) draft.obstruct(gone, { start, end });
    return end;
  }
}

export function visitCommand(draft: Draft, mayBePartial = false): void {
  new CommandReader(draft, mayBePartial).read();
}

export function visitSelector(draft: Draft): void {
  if (draft.source.includes("nbt"))
    new CommandReader(draft, true).argument({ text: draft.readable, start: 0, end: draft.source.length });
}

/** For a draft that is one NBT path. */
export function visitPathText(root: Cursor, draft: Draft): Cursor | undefined {
  const path = new CommandReader(draft, true).parse(looseNbtPath, 0);
  return path && visitPath(path.value, root, draft);
}
