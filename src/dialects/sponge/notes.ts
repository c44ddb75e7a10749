// What Sponge's nodes say about themselves.
import type { Mark, Settings } from "../../../grammars/combinators/run.js";
import { template, type SpongeItem, type SpongeNode, type SpongeVariable } from "../../../grammars/sponge.js";
import { Excerpt, type EscapedSpan } from "../../core/excerpt.js";
import { MessageNotes } from "../../core/message-notes.js";
import type { AnalyzedNode, MarkupEffect } from "../../core/syntax.js";
import { textOf, type Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { isUnstyled, NO_STYLE, type Style } from "../../model/style.js";
import { noteMarks, readOrNote } from "../read-nodes.js";
import { canonical } from "./keys.js";

const STRING_ESCAPES = /\\[\\'"nt]/g;

const insideQuotes = ({ start, end }: Span): EscapedSpan => ({
  start: start + 1,
  end: end - 1,
  escapes: STRING_ESCAPES,
});

/** The notes on one template: the input, or the inside of a quoted value. */
export class TemplateNotes extends MessageNotes {
  /** The style in force. */
  private style = NO_STYLE;
  /** Where the quoted values start whose inside was read. */
  private readonly readStrings = new Set<number>();
  /** The openers that the current directive has closed, and how many of them its earlier items did. */
  private closed: Span[] = [];
  private closedByEarlierItems = 0;
  /** What the current directive's closes and resets amount to. */
  private ending: MarkupEffect | undefined = undefined;

  inside(value: Span & { readonly text: string }): TemplateNotes {
    this.readStrings.add(value.start);
    return new TemplateNotes(this.notebook, new Excerpt(value.text, this.source, [insideQuotes(value)]));
  }

  /** A mistake can keep a quoted value from being read. It still gets the tokens of a template. */
  unreadStrings(marks: readonly Mark[], settings: Settings): void {
    for (const mark of marks) {
      const isQuoted = mark.kind === "string" && `'"`.includes(this.source.text[mark.start]!);
      if (!isQuoted || this.readStrings.has(mark.start)) continue;
      const inside = this.source.unescaped(insideQuotes(mark));
      noteMarks(template, inside.text, settings, new MessageNotes(this.notebook, inside));
    }
  }

  /** A value that is shown as it is written, in one style. */
  literal(value: Span, style: Style): void {
    this.notebook.add({ kind: "text", ...this.source.locate(value), style });
  }

  /** Gives what `lookUp` finds, or else the variable as it is written. */
  variable(variable: SpongeVariable, lookUp: () => string | Component): string | Component {
    const { kind, name, start, end } = variable;
    const value = readOrNote(this, lookUp);
    if (value === undefined) {
      this.markup({ kind, start, end, name });
      this.text(variable);
      return this.source.text.slice(start, end);
    }
    const inserts = typeof value === "string" ? textOf(value) : value;
    this.markup({ kind, start, end, name, effect: "insert", inserts, style: this.style });
    return value;
  }

  readonly onClose = (opener: Span): void => {
    this.closed.push(opener);
  };

  /** An item of a directive or a compound. One without braces, such as `&red`, has no node of its own. */
  item({ key, start, end }: SpongeItem, meaning: Pick<AnalyzedNode, "effect" | "sets" | "closes">): void {
    if (this.source.text[start] !== "&") this.markup({ kind: "entry", start, end, name: canonical(key), ...meaning });
  }

  /** An item that has just closed some entries. */
  endingItem(item: SpongeItem, effect: "close" | "reset"): void {
    this.item(item, { effect, closes: spansOf(this.closed.slice(this.closedByEarlierItems)) });
    this.closedByEarlierItems = this.closed.length;
    if (this.ending !== "reset") this.ending = effect;
  }

  /** A directive or `&/`, after its items. `style` is in force after it. */
  directive(node: SpongeNode, sets: Style, inserts: Component | undefined, style: Style): void {
    const { start, end } = node;
    const items = node.kind === "directive" ? node.items : [];
    const ending = node.kind === "closeNewest" ? "close" : this.ending;
    const effect = inserts ? "insert" : effectOf(sets, ending);
    this.markup({
      kind: this.source.text[start + 1] === "{" ? "directive" : "tag",
      start,
      end,
      ...(items.length === 1 && { name: canonical(items[0]!.key) }),
      ...(effect && { effect }),
      ...(!isUnstyled(sets) && { sets }),
      ...(inserts && { inserts }),
      ...(ending && { closes: spansOf(this.closed) }),
      style,
    });
    this.style = style;
    this.closed = [];
    this.closedByEarlierItems = 0;
    this.ending = undefined;
  }
}

/** Closes and resets act before the other items of their directive. */
function effectOf(sets: Style, ending: MarkupEffect | undefined): MarkupEffect | undefined {
  return ending === "reset" || isUnstyled(sets) ? ending : "style";
}

const spansOf = (openers: readonly Span[]): Span[] =>
  Array.from(new Set(openers), ({ start, end }) => ({ start, end }));
