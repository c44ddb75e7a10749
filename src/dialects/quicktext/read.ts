// Reduces syntax to a flat list of runs, as MiniMessage's reducer does: the open tags only decide the current style.
import { piece, TEXT_ESCAPE, unescapeText, type QuickTextGrammarOptions } from "../../../grammars/quicktext/grammar.js";
import { runEach } from "../../../grammars/combinators/run.js";
import type { ArgumentNode, TagNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { Excerpt } from "../../core/excerpt.js";
import { PLACEHOLDER } from "../../core/filler.js";
import { followsBackslash } from "../../core/mask.js";
import { costOfRun } from "../../core/run-cost.js";
import { compileMasked, type Readable } from "../../core/template.js";
import { valueRuns } from "../../core/values.js";
import { channelsOf, rgbOf } from "../../model/color.js";
import {
  isComponentArgument,
  looksLikeComponent,
  restyled,
  sideBySide,
  textOf,
  type Component,
} from "../../model/component.js";
import { show } from "../../model/error.js";
import { treeOf } from "../../model/group.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { runsOf } from "../../model/runs.js";
import type { Span } from "../../model/source.js";
import { inherit, NO_STYLE, STYLE_FIELDS, without, type Style, type StyleField } from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { checkTagOptions, hasCustomTag, runCustomTag } from "../custom-tags.js";
import { paintedTree, type Painter } from "../painting/paint.js";
import { insideQuotes, TagNotes, type TagMeaning } from "../tag-notes.js";
import type { TagGroup, TagReadOptions } from "../tag-options.js";
import { Arguments, type ArgumentReader } from "./arguments.js";
import { NAMED_COLOR_TAGS } from "./style-tags.js";
import { isReset, knowsTag, quickTextTagNamed, worksAlone } from "./tag-table.js";
import { styleEffect, type Effect } from "./tag.js";

/** What the open tags add up to. */
interface InForce {
  readonly style: Style;
  /** What a tag cannot set here. */
  readonly cleared: readonly StyleField[];
  readonly isUncolored: boolean;
}

const AT_START: InForce = { style: NO_STYLE, cleared: [], isUncolored: false };

/** A tag's name and span. Its node is not kept, since the arguments would take several times the memory. */
interface OpenTag extends Span {
  readonly name: string;
  readonly effect: Effect | undefined;
  readonly outer: InForce;
  readonly painter: Painter | undefined;
}

const ARGUMENT_ESCAPES = /\\[^]|''|""|``/g;

// A shade is a shadow in each run's own colour, darkened by a factor. A gradient gives the runs their colours last, so
// until then the factor is kept in `shadowColor` as a negative number, which no real shadow is.
const encodeShade = (factor: number): number => -1 - Math.max(0, Math.min(255, factor));
const decodeShade = (shadowColor: number): number => -1 - shadowColor;
const hasShade = ({ shadowColor = 0 }: Style): boolean => shadowColor < 0;

/** Turns each shade into a shadow. */
function withShades(runs: Component[], call: Call): Component[] {
  return runs.map((run) => {
    if (!hasShade(run.style)) return run;
    call.chargeMemory(costOfRun(run.style));
    const factor = decodeShade(run.style.shadowColor!);
    const darker = (rgb: number, channel: number): number =>
      (rgb << 8) | Math.min(255, Math.trunc(Math.fround(channel * factor)));
    const shadowColor = channelsOf(rgbOf(run.style.color ?? "white")).reduce(darker, 0xff) >>> 0;
    return restyled(run, { ...run.style, shadowColor });
  });
}

function cleared(component: Component, fields: readonly StyleField[]): Component {
  const clear = (run: Component): Component => restyled(run, without(run.style, fields));
  if (component.type !== "translatable" || fields.length === 0) return component;
  const args = component.args.map((arg) =>
    isComponentArgument(arg) ? sideBySide(runsOf(arg).map((run) => clear(cleared(run, fields)))) : arg,
  );
  return { ...component, args };
}

/** Whether a style would change nothing. Tags that are never closed then share one style. */
function isInForce(own: Style, outer: Style): boolean {
  for (const field in own) if (own[field as StyleField] !== outer[field as StyleField]) return false;
  return true;
}

/** What is in force once a tag that sets a style, or limits those inside it, is open. */
function inForceWith(effect: Effect | undefined, name: string, outer: InForce): InForce {
  if (effect?.kind === "clear") return { ...outer, cleared: [...new Set([...outer.cleared, ...effect.value])] };
  if (effect?.kind === "uncolor") return { ...outer, isUncolored: true };
  const isDisabled = outer.isUncolored && (name[0] === "#" || NAMED_COLOR_TAGS.has(name));
  if (isDisabled || (effect?.kind !== "style" && effect?.kind !== "shade")) return outer;
  const own = effect.kind === "style" ? effect.value : { shadowColor: encodeShade(effect.value) };
  const allowed = outer.cleared.length > 0 ? without(own, outer.cleared) : own;
  if (isInForce(allowed, outer.style)) return outer;
  return { style: inherit(allowed, outer.style), cleared: outer.cleared, isUncolored: outer.isUncolored };
}

/** `style` is in force after the tag. It lacks what an outer tag keeps this one from setting. */
function meaningOf(effect: Effect | undefined, style: Style): TagMeaning {
  if (!effect) return {};
  if (effect.kind === "content") return { effect: "insert", inserts: effect.value };
  if (effect.kind === "paint") return { effect: "paint" };
  const own = effect.kind === "style" ? effect.value : NO_STYLE;
  const blocked = STYLE_FIELDS.filter((field) => own[field] !== style[field]);
  return { effect: "style", sets: without(own, blocked) };
}

class Reducer implements ArgumentReader {
  private readonly notes: TagNotes | undefined;
  private readonly runs: Component[] = [];
  private readonly painters: Painter[] = [];
  private readonly open: OpenTag[] = [];
  /** How many tags of each name are open, so that a closing tag which matches nothing costs no search. */
  private readonly counts = new Map<string, number>();
  private inForce = AT_START;
  private hasShades = false;
  private text = "";
  private node!: TagNode;

  constructor(
    private readonly source: Excerpt,
    private readonly options: TagReadOptions,
    readonly call: Call,
    private readonly depth = 0,
    /** False in an argument of which only the characters count. Nothing is reported or noted there. */
    private readonly isMessage = true,
  ) {
    this.notes = isMessage ? TagNotes.of(call, source) : undefined;
  }

  reduce(): Component {
    const { runs, painters, options } = this;
    const grammarOptions: QuickTextGrammarOptions = { knows: (name) => knowsTag(name) || hasCustomTag(options, name) };
    runEach(piece, this.source.text, this, { maxDepth: 0, grammarOptions });
    this.closeDownTo(0);
    const isPainted = painters.length > 0 || this.hasShades;
    const component = isPainted
      ? paintedTree(runs, { painters, countsAll: true, finish: withShades }, this.call)
      : treeOf(runs);
    this.notes?.finish(component);
    return component;
  }

  take(node: TagSyntax): void {
    if (node.kind === "text") return this.addText(node, node.isVerbatim);
    const isTag = this.notes ? this.notes.tryTag(node, ["limit/depth"], () => this.readTag(node)) : this.readTag(node);
    if (!isTag) this.addText(node);
  }

  markup(argument: ArgumentNode, isMessage = true): Component {
    const place = this.source.locate(this.node);
    this.call.checkDepth(this.depth + 1, place);
    this.call.chargeExpansion(argument.value.length + 2, place);
    const inside = insideQuotes(this.source, argument, () => ARGUMENT_ESCAPES);
    const source = new Excerpt(argument.value, this.source, [inside]);
    const inner = new Reducer(source, this.options, this.call, this.depth + 1, isMessage && this.isMessage);
    if (!this.notes || !isMessage) return inner.reduce();
    return this.notes.readArguments([argument], [inside], () => inner.reduce());
  }

  characters(argument: ArgumentNode): string {
    if (!/[<\\]/.test(argument.value)) return argument.value;
    return runsOf(this.markup(argument, false)).map(standInText).join("");
  }

  warn(code: WarningCode, message: string): void {
    const { node, call, source } = this;
    if (!call.listener || !this.isMessage) return;
    const quoted = show(source.text.slice(node.start, node.end));
    call.warn(code, `${quoted}: ${message}`, source.locate(node), { tag: node.name });
  }

  private addText(node: TagSyntax, isPlaceholder = false): void {
    const raw = this.source.text.slice(node.start, node.end);
    this.text += raw.includes("\\") && !isPlaceholder ? unescapeText(raw) : raw;
    if (node.kind === "text" && !isPlaceholder) this.notes?.escapes(node, TEXT_ESCAPE);
    if (!isPlaceholder) return this.notes?.escapedText(node, TEXT_ESCAPE);
    this.notes?.token("placeholder", node);
    this.notes?.text(node);
  }

  private endRun(): void {
    if (this.text !== "") this.runs.push(textOf(this.text, this.inForce.style));
    this.text = "";
  }

  private showAsText(code: WarningCode, why: string): false {
    this.warn(code, `${why}, so it is shown as text`);
    this.notes?.tagAsText(this.node, code !== "quicktext/unknown-tag");
    return false;
  }

  private note(meaning: TagMeaning): void {
    // A shade has no colour until the text has one.
    const { style } = this.inForce;
    this.notes?.tag(this.node, { ...meaning, style: hasShade(style) ? without(style, ["shadowColor"]) : style });
  }

  private allows(group: TagGroup): boolean {
    if (this.options.allowedTags?.includes(group) !== false) return true;
    return this.showAsText("quicktext/disallowed-tag", "it is not allowed here");
  }

  /** Whether the tag is one, and not text. */
  private readTag(node: TagNode): boolean {
    this.node = node;
    if (node.kind === "close") return this.close(node);
    if (hasCustomTag(this.options, node.name)) return this.customTag(node);
    if (isReset(node.name)) return this.allows("reset") && this.closeFrom(0, "reset");
    const tag = quickTextTagNamed(node.name);
    if (!tag) return this.showAsText("quicktext/unknown-tag", "there is no such tag");
    if (!this.allows(tag.group) || (tag.isContent && !this.isMessage)) return false;
    const effect = tag.read(new Arguments(node, this));
    if (!effect && tag.isContent) return this.showAsText("quicktext/invalid-tag", "an argument is missing or wrong");
    if (!effect) this.warn("quicktext/ignored-tag", "an argument is missing or wrong, so it has no effect");
    return this.begin(node, effect);
  }

  private customTag(node: TagNode): boolean {
    const value = runCustomTag(this.options, node.name, node, this.call);
    if (!value) return this.showAsText("quicktext/invalid-tag", "its arguments are wrong");
    return this.begin(node, looksLikeComponent(value) ? { kind: "content", value } : styleEffect(value));
  }

  private begin(node: TagNode, effect: Effect | undefined): true {
    this.apply(node, effect);
    if (this.notes) this.note(meaningOf(effect, this.inForce.style));
    return true;
  }

  private apply({ name, start, end }: Span & { readonly name: string }, effect: Effect | undefined): void {
    this.endRun();
    const outer = this.inForce;
    if (effect?.kind === "content") {
      const value = cleared(effect.value, outer.cleared);
      for (const run of valueRuns(value, outer.style, this.call)) this.runs.push(run);
      return;
    }
    let painter: Painter | undefined;
    if (effect?.kind === "paint" && !outer.cleared.includes("color")) {
      painter = { palette: effect.value, start: this.runs.length, end: 0 };
      this.painters.push(painter);
      if (outer.style.color !== undefined) this.inForce = { ...outer, style: without(outer.style, ["color"]) };
    } else {
      this.hasShades ||= effect?.kind === "shade";
      this.inForce = inForceWith(effect, name, outer);
    }
    this.open.push({ name, start, end, effect, outer, painter });
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  private close({ name, start }: TagNode): boolean {
    const { open } = this;
    // `<;name>` closes one tag, and leaves open those that were opened after it.
    const closesOnlyOne = this.source.text[start + 1] === ";";
    if (!closesOnlyOne && name === "") return this.closeFrom(Math.max(0, open.length - 1), "close");
    if (!closesOnlyOne && name === "*") return this.closeFrom(0, "close");
    if (!this.counts.get(name)) {
      const code = knowsTag(name) ? "quicktext/unmatched-close" : "quicktext/unknown-tag";
      return this.showAsText(code, "no such tag is open");
    }
    const at = open.findLastIndex((tag) => tag.name === name);
    if (closesOnlyOne) return this.closeOnly(at);
    const closesHexColor = name === "c" && open.at(-1)!.name[0] === "#";
    return this.closeFrom(closesHexColor ? open.length - 1 : at, "close");
  }

  /** The current tag closes the open tag at a place in the stack, and all after it. */
  private closeFrom(at: number, effect: "close" | "reset"): true {
    const closes = this.notes && this.open.slice(at);
    this.closeDownTo(at);
    if (this.notes) this.note({ effect, closes });
    return true;
  }

  private closeOnly(at: number): true {
    const [closed, ...reopened] = this.open.slice(at);
    this.closeDownTo(at);
    this.call.chargeExpansion(reopened.length * COMPONENT_COST, this.source.locate(this.node));
    for (const tag of reopened) this.apply(tag, tag.effect);
    if (this.notes) this.note({ effect: "close", closes: [closed!] });
    return true;
  }

  private closeDownTo(size: number): void {
    this.endRun();
    while (this.open.length > size) {
      const { name, outer, painter } = this.open.pop()!;
      this.counts.set(name, this.counts.get(name)! - 1);
      if (painter) painter.end = this.runs.length;
      this.inForce = outer;
    }
  }
}

function readQuickText(input: string, options: TagReadOptions, call: Call): Component {
  checkTagOptions(options);
  return new Reducer(new Excerpt(input), options, call).reduce();
}

/** QuickText has `${name}` too. */
const PLACEHOLDERS = new RegExp(`\\$\\{[\\w.-]{1,64}\\}|${PLACEHOLDER.source}`, "g");

export const quickTextReader: Readable = {
  read: readQuickText,
  compile: (source, options, call: Call) => compileMasked(quickTextReader, source, options, call, PLACEHOLDERS),
  isPlaceholder(source, { start, end }, options) {
    if (followsBackslash(source, start)) return false;
    if (source[start] !== "<") return true;
    const inside = source.slice(start + 1, end - 1);
    const name = inside.replace(/^\/|[: ][^]*/g, "");
    if (hasCustomTag(options, name)) return false;
    return name === inside ? !worksAlone(name) : !knowsTag(name);
  },
};
