// Decides which values of a file are shown as messages, and in which dialect each is.
import { memoized } from "../../core/memoized.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { ConfigFile } from "../../files/configs/check/rule.js";
import { pluginReadsCodes } from "../../files/configs/check/rules/leftover-code.js";
import { isInWord } from "../../files/configs/classify/wording.js";
import type { Dialect } from "../../files/configs/dialect.js";
import { closesNothing, isTag } from "../../files/configs/nodes.js";
import { standsAsWord } from "../../files/configs/placeholders.js";
import type { Value } from "../../files/syntaxes/value.js";
import type { Span } from "../../model/source.js";
import type { CommonDialects } from "./common-dialects.js";
import { hasInnerSecret } from "./inner-secrets.js";
import { readingAfter, tagsFromAbove } from "./joined-lines.js";
import { markedTextReader, type MarkedText } from "./marked-text.js";

const CODE_MARKER = /[&§]/;

/** What is kept of a line that was last shown inside some tags. */
interface InsideTags {
  tags?: string;
  marked?: MarkedText;
}

export class ShownValues {
  /** The dialect of the file as a whole. */
  readonly dialect: Dialect | undefined;
  private readonly readerOf = memoized((dialect: Dialect) => markedTextReader(dialect, this.config.memory));
  private readonly lastInsideTags: (text: string) => InsideTags;

  constructor(
    private readonly config: ConfigFile,
    private readonly common: CommonDialects,
    private readonly source: string,
  ) {
    this.dialect = config.isForGame && config.isGuessed ? common.game : config.dialect;
    this.lastInsideTags = config.memory.remembered("inside tags", (): InsideTags => ({}));
  }

  isSecret(value: Value): boolean {
    const { triage } = this.config;
    return triage.mayBeSecret(value) || hasInnerSecret(value, this.source, triage);
  }

  /** A value in the dialect that suits it, whether it is a message or not. */
  marked(value: Value): MarkedText {
    const { codes, game, tags } = this.common;
    const { text } = value;
    const own = this.read(text, this.dialect ?? (CODE_MARKER.test(text) ? codes : tags));
    if (this.config.isForGame) return text.includes("§") ? this.read(text, game) : own;
    if (!this.config.isGuessed) return own.markup.length > 0 ? own : (this.asCommand(value, own) ?? own);
    return this.withOtherTags(text, own) ?? this.withOtherCodes(text, own) ?? own;
  }

  /** Visits the values that are messages, in order. */
  forEachMessage(visit: (value: Value, marked: MarkedText) => void): void {
    const { values } = this.config;
    const tagsOf = memoized((value: Value) => this.marked(value).tags);
    const carried = tagsFromAbove(values, tagsOf);
    for (const value of values) {
      const tags = carried.get(value);
      const marked = tags ? this.insideTags(value, tags.join("")) : this.message(value);
      if (marked) visit(value, marked);
    }
  }

  /** A line of a list, as it is shown after the opening tags of earlier lines. */
  private insideTags(value: Value, tags: string): MarkedText | undefined {
    if (this.isSecret(value)) return undefined;
    const { dialect } = this.marked({ ...value, text: tags + value.text });
    const last = this.lastInsideTags(value.text);
    if (last.marked?.dialect.id !== dialect.id || last.tags !== tags) {
      const { reading } = this.read(tags + value.text, dialect);
      last.tags = tags;
      last.marked = { ...this.read(value.text, dialect), reading: reading && readingAfter(reading, tags.length) };
    }
    return last.marked;
  }

  /** Undefined if the value has no markup, or is no message. */
  message(value: Value): MarkedText | undefined {
    const marked = this.marked(value);
    const markup = marked.markup.length > 0 ? marked.markup : marked.attempts;
    return markup.length > 0 && this.isShown(value, markup) && !this.isSecret(value) ? marked : undefined;
  }

  /** Whether a value is in a notation of its own, such as a regular expression or an address. */
  isOtherNotation(value: Value): boolean {
    const start = value.text.search(/[&§<]/);
    if (start <= 0) return false;
    const isAddress = value.text.includes("://") && !/\s/.test(value.text);
    return isAddress || this.config.triage.verdictOn(value, [{ start, end: start + 1 }]).is === "other";
  }

  private isShown(value: Value, markup: readonly Span[]): boolean {
    // Most messages are several words that start with markup. Players see those even if they are also compared or logged.
    if (markup[0]!.start === 0 && value.text.includes(" ")) return true;
    const { is } = this.config.triage.verdictOn(value, markup);
    if (is === "secret" || is === "other") return false;
    return is === "message" || markup.some((span) => !isInWord(value.text, span));
  }

  private read(text: string, dialect: Dialect): MarkedText {
    return this.readerOf(dialect)(text);
  }

  /** The text read with `&` codes, if that finds markup which `own` lacks. */
  private withCodes(text: string, own: MarkedText): MarkedText | undefined {
    if (own.dialect.hasAmpersandCodes || !CODE_MARKER.test(text)) return undefined;
    const withCodes = this.read(text, this.common.codes);
    return markupBeyond(own, withCodes).length > 0 ? withCodes : undefined;
  }

  /** The codes in a command are read by the plugin that owns the command, whatever the file's dialect is. */
  private asCommand(value: Value, own: MarkedText): MarkedText | undefined {
    const withCodes = this.withCodes(value.text, own);
    const isCommand = withCodes && this.config.triage.verdictOn(value, withCodes.markup).code === "migrate/command";
    return isCommand ? withCodes : undefined;
  }

  /** A guess is for the file as a whole, and a message in it may have codes all the same. */
  private withOtherCodes(text: string, own: MarkedText): MarkedText | undefined {
    const withCodes = this.withCodes(text, own);
    if (!withCodes || own.markup.length === 0 || own.dialect.isLegacy) return withCodes;
    const readsBoth = own.dialect.format === this.common.tags.format && pluginReadsCodes(this.config);
    return readsBoth ? this.read(text, this.common.mixed) : undefined;
  }

  /** Likewise, a message may have tags in a file whose guessed dialect has none. */
  private withOtherTags(text: string, own: MarkedText): MarkedText | undefined {
    if (own.dialect.hasTags || !text.includes("<")) return undefined;
    const withTags = this.read(text, this.common.tags);
    const isPlainlyTag = (node: AnalyzedNode): boolean =>
      isTag(node) && !closesNothing(node) && !standsAsWord(text, node);
    if (!markupBeyond(own, withTags).some(isPlainlyTag)) return undefined;
    if (own.markup.length === 0) return withTags;
    return own.dialect.isLegacy ? this.read(text, this.common.mixed) : undefined;
  }
}

/** The markup that only the other dialect finds. */
function markupBeyond(own: MarkedText, other: MarkedText): readonly AnalyzedNode[] {
  if (own.markup.length === 0 || other.markup.length === 0) return other.markup;
  const ends = new Set(own.markup.map(({ end }) => end));
  return other.markup.filter(({ end }) => !ends.has(end));
}
