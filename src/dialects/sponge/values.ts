import {
  stringTemplate,
  template,
  type SpongeItem,
  type SpongeNode,
  type SpongeText,
  type SpongeValue,
  type SpongeVariable,
} from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import type { Filler } from "../../core/filler.js";
import { valueText } from "../../core/values.js";
import type { Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { readNodes, readOrNote, type Grammar, type TextNode } from "../read-nodes.js";
import type { TemplateNotes } from "./notes.js";
import { Variables } from "./variables.js";

type Quoted = Span & { readonly text: string };

export const TEMPLATE: Grammar<SpongeNode> = {
  parser: template,
  errorCode: "sponge/syntax",
  wholeKinds: ["directive", "variable", "tag", "escape"],
};
const STRING: Grammar<SpongeText | SpongeVariable> = { ...TEMPLATE, parser: stringTemplate };

/** Reads the values of directives, and keeps track of which quoted value is being read. */
export class Values {
  /** The notes on the text that is being read: the input, or the inside of a quoted value. */
  notes: TemplateNotes | undefined = undefined;
  /** While the inside of a quoted value is read: where that value stands in the input. Errors are reported there. */
  private holder: Span | undefined = undefined;
  private depth = 0;
  private readonly variables: Variables;

  constructor(
    placeholders: object,
    readonly call: Call,
    /** In a compiled template, literal text may hold `%name%` and `<name>` too. */
    readonly filler?: Filler,
  ) {
    this.variables = new Variables(placeholders, call);
  }

  fail(reason: string, span: Span): never {
    this.call.fail("sponge/directive", reason, this.holder ?? span);
  }

  /** A variable that is the whole value of an item. */
  variableValue(variable: SpongeVariable): string | Component {
    return this.variables.valueOf(variable, this.holder ?? variable, true);
  }

  /** A variable in text. While notes are taken, one that has no value is shown as it is written. */
  variableInText(variable: SpongeVariable): string | Component {
    return this.notes ? this.notes.variable(variable, () => this.lookUp(variable)) : this.lookUp(variable);
  }

  private lookUp(variable: SpongeVariable): string | Component {
    return this.variables.valueOf(variable, this.holder ?? variable, this.holder !== undefined);
  }

  /** Runs a grammar on the input or on the inside of a quoted value, and hands its nodes to `reduce`. */
  read<Node, Result>(
    text: string,
    grammar: Grammar<Node>,
    reduce: (nodes: readonly (Node | TextNode)[]) => Result,
  ): Result {
    const { call, notes, holder } = this;
    const settings = { maxDepth: call.limits.depth };
    const { nodes, marks } = readNodes(grammar, text, { call, settings, notes, holder });
    const result = reduce(nodes);
    if (marks) notes!.unreadStrings(marks, settings);
    return result;
  }

  inside<Node, Result>(
    value: Quoted,
    grammar: Grammar<Node>,
    reduce: (nodes: readonly (Node | TextNode)[]) => Result,
  ): Result {
    const { holder, notes } = this;
    this.holder ??= value;
    this.notes = notes?.inside(value);
    try {
      this.call.chargeExpansion(value.text.length, this.holder);
      return this.deeper(value, () => this.read(value.text, grammar, reduce));
    } finally {
      this.holder = holder;
      this.notes = notes;
    }
  }

  deeper<Result>(span: Span, read: () => Result): Result {
    this.call.checkDepth(++this.depth, this.holder ?? span);
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /** While notes are taken, a mistake in `read` is noted and the result is undefined. */
  attempt<Result>(read: () => Result): Result | undefined {
    return readOrNote(this.notes, read);
  }

  required(item: SpongeItem): SpongeValue {
    return item.value ?? this.fail(`${item.key} needs a value`, item);
  }

  string(item: SpongeItem): string {
    return this.stringOf(item, (variable) => this.variableInText(variable));
  }

  /** A string that must pass a test. A variable without a value fails at once, so that the test reports nothing more. */
  checked(item: SpongeItem, expected: string, fits: (text: string) => boolean): string {
    const text = this.stringOf(item, (variable) => this.lookUp(variable));
    return fits(text) ? text : this.fail(`${show(text)} is not ${expected}`, item);
  }

  private stringOf(item: SpongeItem, valueOf: (variable: SpongeVariable) => string | Component): string {
    const value = this.required(item);
    if (value.kind === "bare") return this.filled(value.text);
    if (value.kind === "variable") return valueText(this.variableValue(value), this.call);
    if (value.kind !== "quoted") this.fail(`${item.key} takes a string, not a ${value.kind}`, value);
    return this.inside(value, STRING, (nodes) => {
      let text = "";
      for (const node of nodes) {
        if (node.kind === "text") this.notes?.skip(node.text.length);
        text += node.kind === "text" ? this.filled(node.text) : valueText(valueOf(node), this.call);
      }
      return text;
    });
  }

  private filled(text: string): string {
    return this.filler?.string(text) ?? text;
  }

  /** A compound with fixed keys. Those in `optional` may be left out. */
  fields<Needed extends string, Optional extends string = never>(
    item: SpongeItem,
    needed: readonly Needed[],
    optional: readonly Optional[] = [],
  ): Record<Needed, SpongeItem> & Partial<Record<Optional, SpongeItem>> {
    const value = this.required(item);
    const keys: readonly string[] = [...needed, ...optional];
    if (value.kind !== "compound") this.fail(`${item.key} takes {${keys.join(", ")}}`, value);
    const stray = value.items.find(({ key, closes }) => closes || !keys.includes(key));
    if (stray) this.fail(`${item.key} has no key ${show(stray.key)}`, stray);
    const fields = Object.fromEntries(value.items.map((field) => [field.key, field]));
    const missing = needed.find((key) => !fields[key]);
    if (missing) this.fail(`${item.key} needs ${missing}`, value);
    return fields as Record<Needed, SpongeItem> & Partial<Record<Optional, SpongeItem>>;
  }
}
