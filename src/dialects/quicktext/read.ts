// Reduces syntax to a flat list of runs, as MiniMessage's reducer does: the open tags only decide the current style.
import { message, unescapeText, type QuickTextFacts } from "../../../grammars/quicktext.js";
import { run } from "../../../grammars/combinators/run.js";
import type { ArgumentNode, TagNode, TagSyntax } from "../../../grammars/tags.js";
import type { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { PLACEHOLDER } from "../../core/filler.js";
import { followsBackslash } from "../../core/mask.js";
import type { Readable } from "../../core/template.js";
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
import { inherit, NO_STYLE, without, type Style, type StyleField } from "../../model/style.js";
import { standInText } from "../../serializers/stand-in.js";
import { checkTagOptions, hasCustomTag, runCustomTag } from "../custom-tags.js";
import { paintedTree, type Painter } from "../painting/paint.js";
import type { TagGroup, TagReadOptions } from "../tag-options.js";
import { Arguments, type ArgumentReader } from "./arguments.js";
import { NAMED_COLOR_TAGS } from "./style-tags.js";
import { isReset, knowsTag, quickTextTagNamed } from "./tag-table.js";
import { styleEffect, type Effect } from "./tag.js";

/** What the open tags add up to. */
interface InForce {
  readonly style: Style;
  /** What a tag cannot set here. */
  readonly cleared: readonly StyleField[];
  readonly isUncolored: boolean;
}

const AT_START: InForce = { style: NO_STYLE, cleared: [], isUncolored: false };

interface OpenTag {
  readonly name: string;
  readonly effect: Effect | undefined;
  readonly outer: InForce;
  readonly painter: Painter | undefined;
}

export function nodesOf(input: string, options: TagReadOptions): TagSyntax[] {
  const grammarOptions: QuickTextFacts = { knows: (name) => knowsTag(name) || hasCustomTag(options, name) };
  return run(message, input, { maxDepth: 0, grammarOptions });
}

/** Until the runs have their colours, a shadow that follows the colour is held as minus one less its factor. */
function withShades(runs: Component[]): Component[] {
  return runs.map((run) => {
    const { shadowColor = 0, color = "white" } = run.style;
    if (shadowColor >= 0) return run;
    const darker = (rgb: number, channel: number): number =>
      (rgb << 8) | Math.min(255, Math.trunc(Math.fround(channel * (-1 - shadowColor))));
    return restyled(run, { ...run.style, shadowColor: channelsOf(rgbOf(color)).reduce(darker, 0xff) >>> 0 });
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

class Reducer implements ArgumentReader {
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
    private readonly source: string,
    private readonly options: TagReadOptions,
    readonly call: Call,
    private readonly depth = 0,
    /** The tag of the whole input that this text is an argument of. */
    private readonly holder?: Span,
    private readonly hasContent = true,
  ) {}

  reduce(): Component {
    const { source, runs, painters } = this;
    for (const node of nodesOf(source, this.options)) {
      const isTaken =
        node.kind !== "text" &&
        (node.kind === "close" ? this.close((this.node = node)) : this.begin((this.node = node)));
      if (isTaken) continue;
      const raw = source.slice(node.start, node.end);
      this.text += raw.includes("\\") && !(node.kind === "text" && node.isVerbatim) ? unescapeText(raw) : raw;
    }
    this.closeDownTo(0);
    if (painters.length === 0 && !this.hasShades) return treeOf(runs);
    return paintedTree(runs, { painters, countsAll: true, finish: withShades }, this.call);
  }

  markup({ value }: ArgumentNode, hasContent = true): Component {
    const holder = this.holder ?? this.node;
    this.call.checkDepth(this.depth + 1, holder);
    this.call.chargeExpansion(value.length + 2, holder);
    return new Reducer(value, this.options, this.call, this.depth + 1, holder, hasContent).reduce();
  }

  characters(argument: ArgumentNode): string {
    return /[<\\]/.test(argument.value)
      ? runsOf(this.markup(argument, false)).map(standInText).join("")
      : argument.value;
  }

  warn(code: WarningCode, message: string): false {
    const { node, call } = this;
    if (!call.listener || !this.hasContent) return false;
    // Inside an argument it is placed just past the holder's bracket, so that it is not taken to be about the holder.
    const span = this.holder ? { start: this.holder.start + 1, end: this.holder.end } : node;
    call.warn(code, `${show(this.source.slice(node.start, node.end))}: ${message}`, span, { tag: node.name });
    return false;
  }

  private endRun(): void {
    if (this.text !== "") this.runs.push(textOf(this.text, this.inForce.style));
    this.text = "";
  }

  private allows(group: TagGroup): boolean {
    return (
      this.options.allowedTags?.includes(group) !== false ||
      this.warn("quicktext/disallowed-tag", "it is not allowed here, so it is shown as text")
    );
  }

  /** Whether the tag is one, and not text. */
  private begin(node: TagNode): boolean {
    const { name } = node;
    if (hasCustomTag(this.options, name)) {
      const value = runCustomTag(this.options, name, node, this.call);
      if (!value) return this.warn("quicktext/invalid-tag", "its arguments are wrong, so it is shown as text");
      return this.apply(name, looksLikeComponent(value) ? { kind: "content", value } : styleEffect(value));
    }
    if (isReset(name)) return this.allows("reset") && this.closeDownTo(0);
    const tag = quickTextTagNamed(name);
    if (!tag) return this.warn("quicktext/unknown-tag", "there is no such tag, so it is shown as text");
    if (!this.allows(tag.group) || (tag.isContent && !this.hasContent)) return false;
    const effect = tag.read(new Arguments(node, this));
    if (!effect && tag.isContent)
      return this.warn("quicktext/invalid-tag", "an argument is missing or wrong, so it is shown as text");
    if (!effect) this.warn("quicktext/ignored-tag", "an argument is missing or wrong, so it has no effect");
    return this.apply(name, effect);
  }

  private apply(name: string, effect: Effect | undefined): true {
    this.endRun();
    const outer = this.inForce;
    const { style } = outer;
    if (effect?.kind === "content") {
      for (const piece of valueRuns(cleared(effect.value, outer.cleared), style, this.call)) this.runs.push(piece);
      return true;
    }
    let painter: Painter | undefined;
    const isDisabled = outer.isUncolored && (name[0] === "#" || NAMED_COLOR_TAGS.has(name));
    if (effect?.kind === "clear")
      this.inForce = { ...outer, cleared: [...new Set([...outer.cleared, ...effect.value])] };
    else if (effect?.kind === "uncolor") this.inForce = { ...outer, isUncolored: true };
    else if (effect?.kind === "paint" && !outer.cleared.includes("color")) {
      this.painters.push((painter = { palette: effect.value, start: this.runs.length, end: 0 }));
      this.inForce = { ...outer, style: without(style, ["color"]) };
    } else if (effect && effect.kind !== "paint" && !isDisabled) {
      this.hasShades ||= effect.kind === "shade";
      const own =
        effect.kind === "shade" ? { shadowColor: -1 - Math.max(0, Math.min(255, effect.value)) } : effect.value;
      this.inForce = {
        style: inherit(outer.cleared.length > 0 ? without(own, outer.cleared) : own, style),
        cleared: outer.cleared,
        isUncolored: outer.isUncolored,
      };
    }
    this.open.push({ name, effect, outer, painter });
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    return true;
  }

  private close({ name, start }: TagNode): boolean {
    const { open } = this;
    const reopens = this.source[start + 1] === ";";
    if (!reopens && (name === "" || name === "*"))
      return this.closeDownTo(name === "" ? Math.max(0, open.length - 1) : 0);
    if (!this.counts.get(name))
      return this.warn(
        knowsTag(name) ? "quicktext/unmatched-close" : "quicktext/unknown-tag",
        "no such tag is open, so it is shown as text",
      );
    if (!reopens && name === "c" && open.at(-1)!.name[0] === "#") return this.closeDownTo(open.length - 1);
    const at = open.findLastIndex((tag) => tag.name === name);
    const inside = reopens ? open.slice(at + 1) : [];
    this.closeDownTo(at);
    this.call.chargeExpansion(inside.length * COMPONENT_COST, this.holder ?? this.node);
    for (const tag of inside) this.apply(tag.name, tag.effect);
    return true;
  }

  private closeDownTo(size: number): true {
    this.endRun();
    while (this.open.length > size) {
      const { name, outer, painter } = this.open.pop()!;
      this.counts.set(name, this.counts.get(name)! - 1);
      if (painter) painter.end = this.runs.length;
      this.inForce = outer;
    }
    return true;
  }
}

export function readQuickText(input: string, options: TagReadOptions, call: Call): Component {
  checkTagOptions(options);
  return new Reducer(input, options, call).reduce();
}

export const quickTextReader: Readable = {
  read: readQuickText,
  placeholder: new RegExp(`\\$\\{[\\w.-]{1,64}\\}|${PLACEHOLDER.source}`, "g"),
  isPlaceholder(source, { start, end }, options) {
    const name = source.slice(start + 1, end - 1);
    const tag = quickTextTagNamed(name);
    const worksAlone = isReset(name) || hasCustomTag(options, name) || (tag && (!tag.isContent || name === "selector"));
    return !followsBackslash(source, start) && (source[start] !== "<" || !worksAlone);
  },
};
