import { run } from "../../../grammars/combinators/run.js";
import { message, unescapeText } from "../../../grammars/scroll.js";
import type { TagNode } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import type { Readable } from "../../core/template.js";
import { valueRuns } from "../../core/values.js";
import { looksLikeComponent, NO_CHILDREN, textOf, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import { treeOf } from "../../model/group.js";
import type { Span } from "../../model/source.js";
import { inherit, NO_STYLE, without, type Style, type StyleField } from "../../model/style.js";
import { argumentValues, checkTagOptions, hasCustomTag, runCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { scrollTagNamed, type TagReader } from "./tags.js";

class Reducer implements TagReader {
  private readonly runs: Component[] = [];
  private style = NO_STYLE;
  private textStart = 0;
  private node!: TagNode;
  /** What each custom tag set last, which is what its closing form unsets. */
  private customFields: Map<string, StyleField[]> | undefined = undefined;

  constructor(
    private readonly source: string,
    private readonly options: TagReadOptions,
    private readonly call: Call,
    private readonly depth = 0,
    /** The tag of the whole input that this text is an argument of. */
    private readonly holder?: Span,
  ) {}

  reduce(): Component {
    for (const node of run(message, this.source)) {
      if (node.kind === "text") continue;
      this.node = node;
      if (hasCustomTag(this.options, node.name)) this.customTag(node);
      else this.builtInTag(node);
    }
    this.takeText(this.source.length);
    return treeOf(this.runs);
  }

  fail(reason: string): never {
    this.call.fail("scroll/invalid-tag", `${this.quote()}: ${reason}`, this.holder ?? this.node);
  }

  warn(reason: string, code: WarningCode = "scroll/ignored-tag"): void {
    if (this.call.listener)
      this.call.warn(code, `${this.quote()}: ${reason}`, this.holder ?? this.node, { tag: this.node.name });
  }

  markup(text: string): Component {
    const holder = this.holder ?? this.node;
    this.call.checkDepth(this.depth + 1, holder);
    this.call.chargeExpansion(text.length + 2, holder);
    return new Reducer(text, this.options, this.call, this.depth + 1, holder).reduce();
  }

  private quote(): string {
    return show(this.source.slice(this.node.start, this.node.end));
  }

  private takeText(upTo: number): void {
    if (upTo === this.textStart) return;
    const raw = this.source.slice(this.textStart, upTo);
    this.runs.push(textOf(raw.includes("\\") ? unescapeText(raw) : raw, this.style));
  }

  private apply(effect: Style | Component, clears?: readonly StyleField[]): void {
    this.takeText(this.node.start);
    this.textStart = this.node.end;
    if (looksLikeComponent(effect)) for (const piece of valueRuns(effect, this.style, this.call)) this.runs.push(piece);
    else this.style = inherit(effect, clears ? without(this.style, clears) : this.style);
  }

  private customTag(node: TagNode): void {
    if (node.kind === "close") return this.apply(NO_STYLE, this.customFields?.get(node.name));
    const effect = runCustomTag(this.options, node.name, node, this.call) ?? this.fail("its arguments are wrong");
    if (!looksLikeComponent(effect)) (this.customFields ??= new Map()).set(node.name, Object.keys(effect));
    this.apply(effect);
  }

  private builtInTag(node: TagNode): void {
    const tag = scrollTagNamed(node.name);
    const closing = node.kind === "close";
    if (!tag || (closing ? !tag.closes : node.args.length > 0 && node.name.startsWith("#"))) {
      return this.warn("there is no such tag, so it is shown as text", "scroll/unknown-tag");
    }
    if (this.options.allowedTags?.includes(tag.group) === false)
      return this.warn("it is not allowed here, so it is shown as text", "scroll/disallowed-tag");
    if (!closing)
      return this.apply(tag.read(node.args.length === 0 ? NO_CHILDREN : argumentValues(node), this), tag.clears);
    if (this.style[tag.closes![0]!] === undefined)
      this.warn("there is nothing for it to close", "scroll/unmatched-close");
    this.apply(NO_STYLE, tag.closes);
  }
}

export function readScroll(input: string, options: TagReadOptions, call: Call): Component {
  checkTagOptions(options);
  return new Reducer(input, options, call).reduce();
}

export const scrollReader: Readable = {
  read: readScroll,
  isPlaceholder(source, { start, end }, options) {
    const name = source.slice(start + 1, end - 1);
    const tag = scrollTagNamed(name);
    const worksAlone = tag && (tag.clears ?? tag.group === "decoration");
    return source[start] !== "<" || !(source[start - 1] === "\\" || hasCustomTag(options, name) || worksAlone);
  },
};
