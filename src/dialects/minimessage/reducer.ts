// Reduces syntax to a flat list of runs. The stack of open tags only decides the current style, so thousands of
// unclosed tags make no deep tree.
import { runEach } from "../../../grammars/combinators/run.js";
import { piece, unescapeText } from "../../../grammars/minimessage.js";
import type { TagNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { Excerpt } from "../../core/excerpt.js";
import { valueRuns } from "../../core/values.js";
import { looksLikeComponent, NO_CHILDREN, restyled, textOf, type Component } from "../../model/component.js";
import { InksacError, show } from "../../model/error.js";
import { treeOf } from "../../model/group.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { inherit, NO_STYLE, without, type Style } from "../../model/style.js";
import { argumentValues, hasCustomTag, runCustomTag } from "../custom-tags.js";
import { paintedTree, type Painter } from "../painting/paint.js";
import { insideQuotes, TagNotes, type TagMeaning } from "../tag-notes.js";
import type { TagReadOptions } from "../tag-options.js";
import { argumentEscapes } from "./escape.js";
import type { FragmentReader } from "./formatters/formatter.js";
import { appendFragment, DerivedText, type Fragment } from "./fragment.js";
import { OpenTags } from "./open-tags.js";
import { StyleWatcher } from "./style-watcher.js";
import { BARE_EFFECTS, tagNamed } from "./tag-table.js";
import { styleEffect, type Effect, type TagReader } from "./tag.js";
import { isValueTag, readValueTag, valueEffect, type TagValues } from "./value-tags.js";

/** What a message shares with the markup in its arguments. */
export interface SharedState {
  readonly options: TagReadOptions;
  readonly call: Call;
  readonly values: TagValues | undefined;
  /** No tag is added, and none is forbidden. */
  readonly isStandard: boolean;
  readonly embedded: EmbeddedDialect | undefined;
  /** False in what a formatter made, which has no place in the input. */
  readonly takesNotes: boolean;
}

/** A dialect whose markup stands in the text between tags, as legacy codes do with the option `mixed`. */
export interface EmbeddedDialect {
  readText(text: Excerpt, reducer: Reducer): void;
  /** Where it has markup of its own that looks like a tag. */
  ownTags(source: string): ReadonlySet<number>;
}

const TEXT_ESCAPES = /\\[<\\]/g;

const IS_FOLDED = /^(?:[a-z_]+|#[\dA-F]+)$/;

/** Names match in any case. Hex goes to upper case, as the model spells it, which saves converting it twice. */
function foldCase(name: string): string {
  if (IS_FOLDED.test(name)) return name;
  return name[0] === "#" ? name.toUpperCase() : name.toLowerCase();
}

export class Reducer implements TagReader, FragmentReader {
  readonly call: Call;
  readonly notes: TagNotes | undefined;
  style: Style;
  /** The embedded dialect's own state. Like the style, it is saved when a tag opens and restored when it closes. */
  embeddedState = 0;
  private readonly hasBackslash: boolean;
  private readonly embeddedTags: ReadonlySet<number> | undefined;
  private readonly runs: Component[] = [];
  private readonly open = new OpenTags();
  private painters: Painter[] | undefined = undefined;
  private pendingText = "";
  private textStart = 0;
  /** The tag that `markup` and `fragment` read for. */
  private currentTag: TagNode | undefined = undefined;

  constructor(
    private readonly source: Excerpt,
    private readonly shared: SharedState,
    private readonly depth = 0,
    private readonly watcher?: StyleWatcher,
    /** What is in force at the start, and after `<reset>`. */
    private readonly baseStyle = NO_STYLE,
  ) {
    this.call = shared.call;
    this.style = baseStyle;
    this.notes = shared.takesNotes ? TagNotes.of(shared.call, source) : undefined;
    this.embeddedTags = shared.embedded?.ownTags(source.text);
    this.hasBackslash = source.text.includes("\\");
  }

  reduce(): Component {
    this.readAll();
    const { runs, painters } = this;
    const component = painters ? paintedTree(runs, { painters }, this.call) : treeOf(runs);
    this.notes?.finish(component);
    return component;
  }

  private readAll(): void {
    const { text } = this.source;
    runEach(piece, text, this);
    this.takeText(text.length, text.length);
    const unclosed = this.open.stack.at(-1)?.node;
    if (unclosed) this.refuseIfStrict(unclosed, "is never closed");
    this.endRun();
    this.watcher?.end(this.style);
    this.closeDownTo(0);
  }

  take(node: TagSyntax): void {
    if (node.kind === "text") return this.notes?.escapes(node, TEXT_ESCAPES);
    if (this.embeddedTags?.has(node.start)) return;
    if (node.kind === "close") this.closeTag(node);
    else if (this.notes) this.notes.tryTag(node, ["limit/depth"], () => this.openTag(node));
    else this.openTag(node);
  }

  addText(text: string): void {
    this.pendingText += text;
  }

  /** Ends the current run, even if the style stays the same: the author wrote a boundary here. */
  setStyle(style: Style): void {
    this.endRun();
    this.style = style;
  }

  private endRun(): void {
    if (this.pendingText === "") return;
    this.runs.push(textOf(this.pendingText, this.style));
    this.pendingText = "";
    this.watcher?.show(this.style, this.open.stack.length, this.style);
  }

  markup(index: number): Component | undefined {
    const argument = this.currentTag!.args[index]!;
    const place = this.source.locate(argument);
    this.call.checkDepth(this.depth + 1, place);
    // The text counts with its two quotes. The component that it becomes is only memory.
    this.call.chargeExpansion(argument.value.length + 2, place);
    this.call.chargeMemory(COMPONENT_COST - 2, place);
    const inside = insideQuotes(this.source, argument, argumentEscapes);
    const inner = new Reducer(new Excerpt(argument.value, this.source, [inside]), this.shared, this.depth + 1);
    const { notes } = this;
    return unlessStrictRefuses(() =>
      notes ? notes.readArguments([argument], [inside], () => inner.reduce()) : inner.reduce(),
    );
  }

  fragment(markup: string): Fragment | undefined {
    const { call, shared } = this;
    const place = this.source.locate(this.currentTag!);
    call.checkDepth(this.depth + 1, place);
    call.chargeExpansion(markup.length, place);
    const source = new DerivedText(shared.values!.filling?.hide(markup) ?? markup, place);
    const watcher = new StyleWatcher();
    const inner = new Reducer(source, { ...shared, takesNotes: false }, this.depth + 1, watcher, this.style);
    return unlessStrictRefuses(() => {
      inner.readAll();
      const { runs, painters = [] } = inner;
      return { runs, painters, style: painters.length === 0 ? watcher.only : undefined };
    });
  }

  /** Takes the source up to a tag as text, with any tags in it that were invalid, and steps over the tag. */
  private takeText(end: number, resumeAt: number): void {
    const start = this.textStart;
    this.textStart = resumeAt;
    if (end <= start) return;
    const { embedded } = this.shared;
    if (embedded) return embedded.readText(this.source.unescaped({ start, end, escapes: TEXT_ESCAPES }), this);
    const raw = this.source.text.slice(start, end);
    this.pendingText += this.hasBackslash && raw.includes("\\") ? unescapeText(raw) : raw;
    this.notes?.escapedText({ start, end }, TEXT_ESCAPES);
  }

  private quote({ start, end }: TagNode): string {
    return show(this.source.text.slice(start, end));
  }

  private isKnown(name: string): boolean {
    return tagNamed(name) !== undefined || hasCustomTag(this.shared.options, name);
  }

  private showAsText(node: TagNode, code: WarningCode, why: string): undefined {
    this.notes?.tagAsText(node, this.isKnown(foldCase(node.name)));
    if (!this.call.listener) return;
    this.call.warn(code, `${this.quote(node)} is shown as text: ${why}`, this.source.locate(node), { tag: node.name });
  }

  private refuseIfStrict(node: TagNode, why: string): void {
    if (!this.shared.options.strict) return;
    const message = `strict mode: ${this.quote(node)} ${why}`;
    // Inside an argument this only makes the holding tag invalid: `markup` catches it.
    if (this.depth > 0) this.call.fail("minimessage/strict", message);
    this.call.failOrNote("minimessage/strict", message, node);
  }

  /** Undefined for a tag that is shown as text. */
  private effectOf(name: string, node: TagNode): Effect | undefined {
    const { options, values } = this.shared;
    // A template fills its plain placeholders after the reading.
    const isPlainPlaceholder = node.args.length === 0 && !values?.filling;
    const given = isPlainPlaceholder ? values?.named.get(name) : undefined;
    if (given !== undefined) return this.ifValid(node, valueEffect(name, given, this.call));
    if (hasCustomTag(options, name)) {
      const value = runCustomTag(options, name, node, this.call);
      if (!value) return this.showAsText(node, "minimessage/invalid-tag", "its arguments are wrong");
      return looksLikeComponent(value) ? { kind: "leaf", value } : styleEffect(value);
    }
    this.currentTag = node;
    const tag = tagNamed(name);
    if (!tag) return this.valueTagOrText(name, node, "minimessage/unknown-tag", "there is no such tag");
    if (options.allowedTags?.includes(tag.group) === false)
      return this.valueTagOrText(name, node, "minimessage/disallowed-tag", "it is not allowed here");
    const effect = tag.read(node.args.length === 0 ? NO_CHILDREN : argumentValues(node), name, this);
    return typeof effect === "string" ? this.valueTagOrText(name, node, "minimessage/invalid-tag", effect) : effect;
  }

  private ifValid(node: TagNode, effect: Effect | string): Effect | undefined {
    return typeof effect === "string" ? this.showAsText(node, "minimessage/invalid-tag", effect) : effect;
  }

  /** For a tag that no built-in one takes. `code` and `why` are reported unless a value gives it a meaning. */
  private valueTagOrText(name: string, node: TagNode, code: WarningCode, why: string): Effect | undefined {
    const { values } = this.shared;
    if (!values || !isValueTag(name, node, values)) return this.showAsText(node, code, why);
    // An embedded dialect's codes before the tag change the style that it starts in.
    this.takeText(node.start, node.start);
    return this.ifValid(node, readValueTag(name, argumentValues(node), values, this));
  }

  private openTag(node: TagNode): void {
    // The table has no hex colours, and looking one up would cost the hash of its name.
    const { isStandard, values } = this.shared;
    const mayBeBare = isStandard && node.args.length === 0 && node.name[0] !== "#";
    const bare = mayBeBare && !values?.named.has(node.name) ? BARE_EFFECTS.get(node.name) : undefined;
    const name = bare ? node.name : foldCase(node.name);
    const effect = bare ?? this.effectOf(name, node);
    if (!effect) return;
    this.takeText(node.start, node.end);
    if (effect.kind === "reset") return this.reset(node);
    if (effect.kind === "text") this.addValueText(effect.value);
    else this.apply(effect, name, node);
    this.notes?.tag(node, meaningOf(effect, node, this.style));
  }

  /** An empty value counts as content too, so that the style that runs on after a formatter is the same for any value. */
  private addValueText(text: string): void {
    this.addText(text);
    this.watcher?.show(this.style, this.open.stack.length, this.style);
  }

  private insert(effect: Effect): void {
    const { runs, style, call } = this;
    if (effect.kind === "content") runs.push(restyled(effect.value, style));
    if (effect.kind === "leaf") for (const run of valueRuns(effect.value, style, call)) runs.push(run);
    if (effect.kind === "fragment") {
      const painters = this.painters ?? [];
      appendFragment({ runs, painters }, effect.value, call);
      if (painters.length > 0) this.painters = painters;
    }
    this.watcher?.show(style, this.open.stack.length, effect.kind === "fragment" ? effect.value.style : style);
  }

  private apply(effect: Effect, name: string, node: TagNode): void {
    this.endRun();
    if (effect.kind !== "style" && effect.kind !== "paint") this.insert(effect);
    if (effect.kind === "leaf" || node.kind === "selfClosing") return;
    const painter = effect.kind === "paint" ? { palette: effect.value, start: this.runs.length, end: 0 } : undefined;
    this.open.stack.push({ name, node, outerStyle: this.style, outerEmbeddedState: this.embeddedState, painter });
    if (effect.kind === "style") this.style = inherit(effect.value, this.style);
    if (effect.kind === "fragment") this.style = effect.value.style ?? this.style;
    if (painter) {
      (this.painters ??= []).push(painter);
      this.style = without(this.style, ["color"]);
    }
  }

  private reset(node: TagNode): void {
    this.refuseIfStrict(node, "is not allowed");
    this.notes?.tag(node, { effect: "reset", closes: this.open.nodesFrom(0), style: NO_STYLE });
    this.closeDownTo(0);
    this.style = this.baseStyle;
    this.embeddedState = 0;
  }

  private closeTag(node: TagNode): void {
    const { stack } = this.open;
    const innermost = stack.at(-1);
    const name = innermost?.node.name === node.name ? innermost.name : foldCase(node.name);
    if (name === "reset" && this.shared.options.allowedTags?.includes("reset") !== false) {
      // Adventure takes `</reset>` for a tag that does nothing.
      this.takeText(node.start, node.end);
      return this.notes?.tag(node, {});
    }
    const at = this.open.find(name, node, this.call);
    if (at < 0) return this.showAsText(node, "minimessage/unmatched-close", "no such tag is open");
    if (at < stack.length - 1 && this.shared.options.strict)
      this.refuseIfStrict(node, `comes while ${this.quote(innermost!.node)} is open`);
    this.takeText(node.start, node.end);
    this.notes?.tag(node, { effect: "close", closes: this.open.nodesFrom(at), style: stack[at]!.outerStyle });
    this.closeDownTo(at);
  }

  private closeDownTo(size: number): void {
    this.endRun();
    while (this.open.stack.length > size) {
      const { outerStyle, outerEmbeddedState, painter } = this.open.pop();
      if (painter) painter.end = this.runs.length;
      this.style = outerStyle;
      this.embeddedState = outerEmbeddedState;
    }
    this.watcher?.close(this.style, size);
  }
}

function unlessStrictRefuses<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InksacError && error.code === "minimessage/strict") return undefined;
    throw error;
  }
}

/** `style` is in force after the tag. */
function meaningOf(effect: Effect, node: TagNode, style: Style): TagMeaning {
  if (effect.kind === "text") return { effect: "insert", inserts: textOf(effect.value), style };
  if (effect.kind === "content" || effect.kind === "leaf") return { effect: "insert", inserts: effect.value, style };
  if (effect.kind === "fragment") return { effect: "insert", inserts: treeOf(effect.value.runs), style };
  if (node.kind === "selfClosing") return {};
  return effect.kind === "style" ? { effect: "style", sets: effect.value, style } : { effect: "paint", style };
}
