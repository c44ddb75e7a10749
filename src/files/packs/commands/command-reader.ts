import { GrammarError, runPrefix, type Parser } from "../../../../grammars/combinators/run.js";
import { name, word, type Word } from "../../../../grammars/command.js";
import type { DataNode } from "../../../../grammars/data.js";
import { snbtValue } from "../../../../grammars/snbt.js";
import { error } from "../../diagnostics.js";
import type { Draft } from "../draft.js";
import { mayHoldOldText, UNKNOWN_USE } from "../text/recognize-text.js";
import { grammarSettings } from "../syntax.js";

const TEXT_KEYS = /Name|Lore|Text[1-4]|_text|pages|_name|lore|\btext\b/;

const HIDDEN_BY_MACRO = "the text here cannot be read before its macros are filled in, and may have to change";

/** Whether source that could not be read is text that crosses 1.21.5, or may hold some that goes down across it. */
function mayNeedChange(rest: string, isText: boolean, { context: { source, target } }: Draft): boolean {
  if (!source || source.snbtComponents === target.snbtComponents) return false;
  return isText || (!target.snbtComponents && TEXT_KEYS.test(rest));
}

/** A position in one command, and the words that were read up to it. */
export class CommandReader {
  /** The name of the command. After `execute … run`, it is that of the command which is run. */
  name = "";
  /** The words of that command so far, without those that name data. */
  words: Word[] = [];
  at = 0;
  /** The SNBT that has been read, apart from a text argument. */
  readonly data: DataNode[] = [];
  private hasUnreadablePart = false;

  constructor(
    readonly draft: Draft,
    /** A command in a string may be only the start of one. */
    private readonly mayBePartial: boolean,
  ) {}

  /** If it is not complete, a syntax error in it need not be one when it runs. */
  get isComplete(): boolean {
    return !this.draft.isMacro && !this.mayBePartial;
  }

  nextWord(): Word | undefined {
    return this.take(word);
  }

  /** Takes a word that ends at a space whatever quotes and brackets it has, as a score holder does. */
  nextName(): Word | undefined {
    return this.take(name);
  }

  private take(grammar: Parser<Word>): Word | undefined {
    const next = this.parse(grammar, this.at);
    this.at = next?.end ?? this.draft.source.length;
    return next?.value.text ? next.value : undefined;
  }

  /** The start of the next word, which is not taken. */
  peek(): string {
    return /^\s*(\S*)/.exec(this.draft.readable.slice(this.at, this.at + 40))![1]!;
  }

  /** Takes the next word, and reads it as SNBT. */
  nextData(): DataNode | undefined {
    const next = this.nextWord();
    return next && this.dataAt(next.start);
  }

  dataAt(offset: number, isText = false): DataNode | undefined {
    const node = this.parse(snbtValue, offset, isText)?.value;
    if (node && !isText) this.data.push(node);
    return node;
  }

  /** Reads from an offset, without moving on. `isText` says that text is known to stand there. */
  parse<T>(grammar: Parser<T>, from: number, isText = false): { value: T; end: number } | undefined {
    const { readable, context } = this.draft;
    try {
      return runPrefix(grammar, readable, grammarSettings(context.limits, from));
    } catch (thrown) {
      if (!(thrown instanceof GrammarError)) throw thrown;
      this.draft.firstSyntaxError ??= thrown.span.start;
      // The first report looks at all the rest of the command.
      if (!this.hasUnreadablePart || isText) this.reportUnreadable(thrown, from, isText);
      this.hasUnreadablePart = true;
      return undefined;
    }
  }

  /** Only text is our subject, so what cannot be read is reported only if it may hold text. */
  private reportUnreadable({ reason, span, tooDeep }: GrammarError, from: number, isText: boolean): void {
    const { draft } = this;
    const rest = draft.source.slice(from);
    if (!this.isComplete) {
      if (mayHoldOldText(rest, draft)) draft.doubt(UNKNOWN_USE, span);
      else if (draft.isMacro && mayNeedChange(rest, isText, draft)) draft.doubt(HIDDEN_BY_MACRO, span);
    } else if (tooDeep) {
      draft.report(error("limit/depth", reason), span);
    } else if (isText || TEXT_KEYS.test(rest) || mayHoldOldText(rest, draft)) {
      draft.report(error("snbt/syntax", reason), span);
    }
  }
}
