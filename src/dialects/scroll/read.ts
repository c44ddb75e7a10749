import { runEach } from "../../../grammars/combinators/run.js";
import { piece, unescapeText } from "../../../grammars/scroll.js";
import type { TagNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { Excerpt } from "../../core/excerpt.js";
import type { Readable } from "../../core/template.js";
import { valueRuns } from "../../core/values.js";
import { looksLikeComponent, NO_CHILDREN, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { treeOf } from "../../model/group.js";
import {
  inherit,
  isUnstyled,
  NO_STYLE,
  STYLE_FIELDS,
  without,
  type Style,
  type StyleField,
} from "../../model/style.js";
import { argumentValues, checkTagOptions, hasCustomTag, runCustomTag } from "../custom-tags.js";
import { insideQuotes, TagNotes } from "../tag-notes.js";
import type { TagReadOptions } from "../tag-options.js";
import { scrollTagNamed, worksAlone, type TagReader } from "./tags.js";

const TEXT_ESCAPES = /\\</g;

const argumentEscapes = (quote: string | undefined): RegExp | undefined => (quote ? undefined : TEXT_ESCAPES);

class Reducer implements TagReader {
  private readonly notes: TagNotes | undefined;
  private readonly runs: Component[] = [];
  private style = NO_STYLE;
  private textStart = 0;
  private node!: TagNode;
  /** What each custom tag set last, which is what its closing form unsets. */
  private customFields: Map<string, StyleField[]> | undefined = undefined;
  /** While notes are taken: the tag that set each part of the style. */
  private setters: Map<StyleField, TagNode> | undefined = undefined;

  constructor(
    private readonly source: Excerpt,
    private readonly options: TagReadOptions,
    private readonly call: Call,
    private readonly depth = 0,
  ) {
    this.notes = TagNotes.of(call, source);
  }

  reduce(): Component {
    runEach(piece, this.source.text, this);
    this.takeText(this.source.text.length);
    const component = treeOf(this.runs);
    this.notes?.finish(component);
    return component;
  }

  take(node: TagSyntax): void {
    if (node.kind === "text") this.notes?.escapes(node, TEXT_ESCAPES);
    else if (this.notes) this.notes.tryTag(node, ["scroll/invalid-tag", "limit/depth"], () => this.readTag(node));
    else this.readTag(node);
  }

  fail(reason: string): never {
    this.call.fail("scroll/invalid-tag", `${this.quote()}: ${reason}`, this.source.locate(this.node));
  }

  warn(reason: string, code: WarningCode = "scroll/ignored-tag"): void {
    if (!this.call.listener) return;
    this.call.warn(code, `${this.quote()}: ${reason}`, this.source.locate(this.node), { tag: this.node.name });
  }

  markup(index: number): Component {
    const args = this.node.args.slice(index);
    const text = args.map(({ value }) => value).join(":");
    const place = this.source.locate(this.node);
    this.call.checkDepth(this.depth + 1, place);
    this.call.chargeExpansion(text.length + 2, place);
    // Each argument gets a span in the excerpt, even if it is empty.
    this.call.chargeMemory(2 * args.length, place);
    const insides = args.map((argument) => insideQuotes(this.source, argument, argumentEscapes));
    const inner = new Reducer(new Excerpt(text, this.source, insides), this.options, this.call, this.depth + 1);
    return this.notes ? this.notes.readArguments(args, insides, () => inner.reduce()) : inner.reduce();
  }

  private quote(): string {
    return show(this.source.text.slice(this.node.start, this.node.end));
  }

  private takeText(end: number): void {
    if (end === this.textStart) return;
    const raw = this.source.text.slice(this.textStart, end);
    this.runs.push(textOf(raw.includes("\\") ? unescapeText(raw) : raw, this.style));
    this.notes?.escapedText({ start: this.textStart, end }, TEXT_ESCAPES);
  }

  private readTag(node: TagNode): void {
    this.node = node;
    if (hasCustomTag(this.options, node.name)) this.customTag(node);
    else this.builtInTag(node);
  }

  private showAsText(why: string, code: WarningCode): void {
    this.warn(`${why}, so it is shown as text`, code);
    this.notes?.tagAsText(this.node, code !== "scroll/unknown-tag");
  }

  private apply(effect: Style | Component, clears?: readonly StyleField[]): void {
    this.takeText(this.node.start);
    this.textStart = this.node.end;
    if (looksLikeComponent(effect)) {
      for (const run of valueRuns(effect, this.style, this.call)) this.runs.push(run);
      return this.notes?.tag(this.node, { effect: "insert", inserts: effect, style: this.style });
    }
    this.style = inherit(effect, clears ? without(this.style, clears) : this.style);
    if (this.notes) this.noteChange(this.notes, effect, clears ?? []);
  }

  private noteChange(notes: TagNotes, sets: Style, clears: readonly StyleField[]): void {
    const { node, style } = this;
    const setters = (this.setters ??= new Map<StyleField, TagNode>());
    const closes = [...new Set(clears.flatMap((field) => setters.get(field) ?? []))];
    for (const field of clears) setters.delete(field);
    for (const field of Object.keys(sets) as StyleField[]) setters.set(field, node);
    if (node.kind === "close") notes.tag(node, { effect: "close", closes, style });
    else if (clears.length === STYLE_FIELDS.length) notes.tag(node, { effect: "reset", closes, style });
    else if (isUnstyled(sets)) notes.tagAsText(node, true);
    else notes.tag(node, { effect: "style", sets, ...(closes.length > 0 && { closes }), style });
  }

  private customTag(node: TagNode): void {
    if (node.kind === "close") return this.apply(NO_STYLE, this.customFields?.get(node.name));
    const effect = runCustomTag(this.options, node.name, node, this.call) ?? this.fail("its arguments are wrong");
    if (!looksLikeComponent(effect)) (this.customFields ??= new Map()).set(node.name, Object.keys(effect));
    this.apply(effect);
  }

  private builtInTag(node: TagNode): void {
    const tag = scrollTagNamed(node.name);
    const isClosing = node.kind === "close";
    const hasNoSuchForm = isClosing ? !tag?.closes : node.args.length > 0 && node.name.startsWith("#");
    if (!tag || hasNoSuchForm) return this.showAsText("there is no such tag", "scroll/unknown-tag");
    if (this.options.allowedTags?.includes(tag.group) === false)
      return this.showAsText("it is not allowed here", "scroll/disallowed-tag");
    if (!isClosing)
      return this.apply(tag.read(node.args.length === 0 ? NO_CHILDREN : argumentValues(node), this), tag.clears);
    if (this.style[tag.closes![0]!] === undefined)
      this.warn("there is nothing for it to close", "scroll/unmatched-close");
    this.apply(NO_STYLE, tag.closes);
  }
}

function readScroll(input: string, options: TagReadOptions, call: Call): Component {
  checkTagOptions(options);
  return new Reducer(new Excerpt(input), options, call).reduce();
}

export const scrollReader: Readable = {
  read: readScroll,
  isPlaceholder(source, { start, end }, options) {
    if (source[start] !== "<") return true;
    const inside = source.slice(start + 1, end - 1);
    const name = inside.replace(/^\/|:[^]*/g, "");
    if (source[start - 1] === "\\" || hasCustomTag(options, name)) return false;
    return name === inside ? !worksAlone(name) : scrollTagNamed(name) === undefined;
  },
};
