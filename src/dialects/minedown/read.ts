import type { MineDownSetting } from "../../../grammars/minedown/definition.js";
import { message, withoutLinks, type MineDownNode } from "../../../grammars/minedown/grammar.js";
import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { followsBackslash } from "../../core/mask.js";
import { MessageNotes } from "../../core/message-notes.js";
import type { Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import type { Span } from "../../model/source.js";
import { NO_STYLE } from "../../model/style.js";
import { paintedTree } from "../painting/paint.js";
import { readNodes, type Grammar } from "../read-nodes.js";
import { NO_PAINT } from "./paint.js";
import { Output, Scope } from "./scope.js";
import type { SettingContext } from "./settings.js";

const MESSAGE: Grammar<MineDownNode> = {
  parser: message,
  errorCode: "minedown/invalid",
  wholeKinds: ["event", "pair", "tag", "escape"],
};
const VALUE: Grammar<MineDownNode> = { ...MESSAGE, parser: withoutLinks };

/** Reads the whole input, or the markup in a setting's value. */
class MessageReader implements SettingContext {
  constructor(
    private readonly source: Excerpt,
    readonly call: Call,
    private readonly depth = 0,
    /** The setting of the whole input that this text lies in. Errors are reported there. */
    private readonly holder?: Span,
  ) {}

  read(): Component {
    const { source, call } = this;
    const notes = call.notes && new MessageNotes(call.notes, source);
    const { runs, painters } = this.readRuns(notes);
    const component = painters.length > 0 ? paintedTree(runs, { painters }, call) : treeOf(runs);
    notes?.finish(component);
    return component;
  }

  /** This is a method of its own so that the nodes can be freed before the tree is made. */
  private readRuns(notes: MessageNotes | undefined): Output {
    const { source, call, holder } = this;
    const hasLinks = source.isWholeInput;
    const settings = { maxDepth: call.limits.depth - this.depth };
    const { nodes } = readNodes(hasLinks ? MESSAGE : VALUE, source.text, { call, settings, notes, holder });
    const output = new Output(this, notes);
    new Scope(output, { paint: NO_PAINT, style: NO_STYLE, isLegacy: false, hasLinks }, NO_STYLE).read(nodes);
    return output;
  }

  fail(reason: string, span: Span): never {
    this.call.fail("minedown/invalid", reason, this.holder ?? span);
  }

  readMarkup(part: Span, setting: MineDownSetting): Component {
    const holder = this.holder ?? setting;
    this.call.checkDepth(this.depth + 1, holder);
    this.call.chargeExpansion(part.end - part.start + 2, holder);
    // An empty argument has no node, but `with=,,,…` must still count towards the size of a tree.
    this.call.notes?.grow(2);
    return new MessageReader(this.source.unescaped(part), this.call, this.depth + 1, holder).read();
  }
}

export const mineDownReader: Readable = {
  takesNotes: true,
  read: (input: string, _, call: Call) => new MessageReader(new Excerpt(input), call).read(),
  isPlaceholder: (source, { start }) => !followsBackslash(source, start),
};
