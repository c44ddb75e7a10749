// Reduces syntax to a flat list of runs. The stack of open tags only decides the current style, so thousands of
// unclosed tags make no deep tree.
import { piece, unescapeText } from "../../../grammars/minimessage.js";
import { runEach } from "../../../grammars/combinators/run.js";
import type { TagNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { placeholderValue, valueRuns } from "../../core/values.js";
import { looksLikeComponent, NO_CHILDREN, restyled, textOf, type Component } from "../../model/component.js";
import { InksacError, show } from "../../model/error.js";
import { treeOf } from "../../model/group.js";
import type { Span } from "../../model/source.js";
import { inherit, NO_STYLE, without, type Style } from "../../model/style.js";
import { argumentValues, hasCustomTag, runCustomTag } from "../custom-tags.js";
import { paintedTree, type Painter } from "../painting/paint.js";
import type { TagReadOptions } from "../tag-options.js";
import { OpenTags } from "./open-tags.js";
import { BARE_EFFECTS, tagNamed } from "./tag-table.js";
import { styleEffect, type Effect, type TagReader } from "./tag.js";

/** What a message shares with the markup in its arguments. */
export interface Reading {
  readonly options: TagReadOptions;
  readonly call: Call;
  /** By name in lower case. */
  readonly placeholders: ReadonlyMap<string, unknown> | undefined;
  /** No option changes what a built-in tag does. */
  readonly standard: boolean;
  readonly guest: Guest | undefined;
}

/** A dialect whose markup stands in the text between tags. */
export interface Guest {
  readText(text: string, reducer: Reducer): void;
  /** Where the guest has markup of its own that looks like a tag. */
  ownTags(source: string): ReadonlySet<number>;
}

const inPlace = (span: Span): Span => span;

const IS_FOLDED = /^(?:[a-z_]+|#[\dA-F]+)$/;

/** Names match in any case. Hex goes to upper case, as the model spells it, which saves converting it twice. */
const foldCase = (name: string): string =>
  IS_FOLDED.test(name) ? name : name[0] === "#" ? name.toUpperCase() : name.toLowerCase();

export class Reducer implements TagReader {
  readonly call: Call;
  style = NO_STYLE;
  /** For a guest: a number that is saved when a tag opens and restored when it closes, as the style is. */
  codes = 0;
  private readonly hasBackslash: boolean;
  private readonly guestTags: ReadonlySet<number> | undefined;
  private readonly runs: Component[] = [];
  private readonly open = new OpenTags();
  private painters: Painter[] | undefined = undefined;
  private pendingText = "";
  private textStart = 0;
  private current: TagNode | undefined = undefined;

  constructor(
    private readonly source: string,
    private readonly reading: Reading,
    private readonly depth = 0,
    /** From a span of `source` to one of the whole input. */
    private readonly locate = inPlace,
  ) {
    this.call = reading.call;
    this.guestTags = reading.guest?.ownTags(source);
    this.hasBackslash = source.includes("\\");
  }

  reduce(): Component {
    runEach(piece, this.source, this);
    this.takeText(this.source.length, this.source.length);
    const unclosed = this.open.stack.at(-1)?.node;
    if (unclosed) this.refuseIfStrict(unclosed, "is never closed");
    this.closeDownTo(0);
    const { runs, painters } = this;
    return painters ? paintedTree(runs, { painters }, this.call) : treeOf(runs);
  }

  take(node: TagSyntax): void {
    if (node.kind === "text" || this.guestTags?.has(node.start)) return;
    if (node.kind === "close") this.close(node);
    else this.begin(node);
  }

  addText(text: string): void {
    this.pendingText += text;
  }

  /** Ends the current run, even if the style stays the same: the author wrote a boundary here. */
  setStyle(style: Style): void {
    if (this.pendingText !== "") this.runs.push(textOf(this.pendingText, this.style));
    this.pendingText = "";
    this.style = style;
  }

  markup(index: number): Component | undefined {
    const argument = this.current!.args[index]!;
    const { value } = argument;
    const locate = ({ start, end }: Span): Span => {
      // Only an argument without escapes stands in the source as it is, after its quote if it has one.
      const at = [argument.start, argument.start + 1].find((from) => this.source.startsWith(value, from));
      return this.locate(at === undefined ? argument : { start: at + start, end: at + end });
    };
    this.call.checkDepth(this.depth + 1, this.locate(argument));
    this.call.chargeExpansion(value.length + 2, this.locate(argument));
    try {
      return new Reducer(value, this.reading, this.depth + 1, locate).reduce();
    } catch (error) {
      if (error instanceof InksacError && error.code === "minimessage/strict") return undefined;
      throw error;
    }
  }

  /** Takes the source up to a tag as text, with any tags in it that were invalid, and steps over the tag. */
  private takeText(upTo: number, resumeAt: number): void {
    if (upTo > this.textStart) {
      const raw = this.source.slice(this.textStart, upTo);
      const text = this.hasBackslash && raw.includes("\\") ? unescapeText(raw) : raw;
      if (this.reading.guest) this.reading.guest.readText(text, this);
      else this.pendingText += text;
    }
    this.textStart = resumeAt;
  }

  private quote({ start, end }: TagNode): string {
    return show(this.source.slice(start, end));
  }

  private showAsText(node: TagNode, code: WarningCode, why: string): undefined {
    if (this.call.listener)
      this.call.warn(code, `${this.quote(node)} is shown as text: ${why}`, this.locate(node), { tag: node.name });
  }

  private refuseIfStrict(node: TagNode, why: string): void {
    if (!this.reading.options.strict) return;
    // Inside an argument this only makes the holding tag invalid, so no place is worked out.
    this.call.fail(
      "minimessage/strict",
      `strict mode: ${this.quote(node)} ${why}`,
      this.depth === 0 ? node : undefined,
    );
  }

  private effectOf(name: string, node: TagNode): Effect | undefined {
    const { options, placeholders } = this.reading;
    const given = node.args.length === 0 ? placeholders?.get(name) : undefined;
    if (given !== undefined) {
      const value = placeholderValue(name, given, this.call);
      return typeof value === "string" ? { kind: "text", value } : { kind: "leaf", value };
    }
    if (hasCustomTag(options, name)) {
      const value = runCustomTag(options, name, node, this.call);
      if (!value) return this.showAsText(node, "minimessage/invalid-tag", "its arguments are wrong");
      return looksLikeComponent(value) ? { kind: "leaf", value } : styleEffect(value);
    }
    const tag = tagNamed(name);
    if (!tag) return this.showAsText(node, "minimessage/unknown-tag", "there is no such tag");
    if (options.allowedTags?.includes(tag.group) === false)
      return this.showAsText(node, "minimessage/disallowed-tag", "it is not allowed here");
    this.current = node;
    const effect = tag.read(node.args.length === 0 ? NO_CHILDREN : argumentValues(node), name, this);
    return typeof effect === "string" ? this.showAsText(node, "minimessage/invalid-tag", effect) : effect;
  }

  private begin(node: TagNode): void {
    const bare = this.reading.standard && node.args.length === 0 ? BARE_EFFECTS.get(node.name) : undefined;
    const name = bare ? node.name : foldCase(node.name);
    const effect = bare ?? this.effectOf(name, node);
    if (!effect) return;
    this.takeText(node.start, node.end);
    if (effect.kind === "text") return this.addText(effect.value);
    this.setStyle(this.style);
    if (effect.kind === "reset") {
      this.refuseIfStrict(node, "is not allowed");
      this.closeDownTo(0);
      this.style = NO_STYLE;
      this.codes = 0;
      return;
    }
    if (effect.kind === "content") this.runs.push(restyled(effect.value, this.style));
    if (effect.kind === "leaf") for (const run of valueRuns(effect.value, this.style, this.call)) this.runs.push(run);
    if (effect.kind === "leaf" || node.kind === "selfClosing") return;
    const painter = effect.kind === "paint" ? { palette: effect.value, start: this.runs.length, end: 0 } : undefined;
    this.open.stack.push({ name, node, outerStyle: this.style, outerCodes: this.codes, painter });
    if (effect.kind === "style") this.style = inherit(effect.value, this.style);
    else if (painter) {
      (this.painters ??= []).push(painter);
      this.style = without(this.style, ["color"]);
    }
  }

  private close(node: TagNode): void {
    const { stack } = this.open;
    const name = stack.at(-1)?.name === node.name ? node.name : foldCase(node.name);
    if (name === "reset" && this.reading.options.allowedTags?.includes("reset") !== false)
      return this.takeText(node.start, node.end);
    const at = this.open.find(name, node, this.call);
    if (at < 0) return this.showAsText(node, "minimessage/unmatched-close", "no such tag is open");
    if (at < stack.length - 1 && this.reading.options.strict)
      this.refuseIfStrict(node, `comes while ${this.quote(stack.at(-1)!.node)} is open`);
    this.takeText(node.start, node.end);
    this.closeDownTo(at);
  }

  private closeDownTo(size: number): void {
    this.setStyle(this.style);
    while (this.open.stack.length > size) {
      const { outerStyle, outerCodes, painter } = this.open.pop();
      if (painter) painter.end = this.runs.length;
      this.style = outerStyle;
      this.codes = outerCodes;
    }
  }
}
