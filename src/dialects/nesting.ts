// Decides which tags to close and open between one piece of markup and the next.
import type { StyleChange } from "../core/options.js";
import type { TextBuffer } from "../core/text-buffer.js";
import { sameData } from "../model/equality.js";
import { STYLE_FIELDS, type Style, type StyleField } from "../model/style.js";

export interface Piece {
  readonly style: Style;
  readonly markup: string;
  /** It brings its own colours, so whichever is in force may stay. */
  readonly painted?: boolean;
  /** What is written before it even if it is in force. */
  readonly change?: StyleChange;
}

export interface WrittenTag {
  readonly opener: string;
  readonly closer: string;
}

export interface NestingRules {
  tagFor(field: StyleField, style: Style): WrittenTag;
  readonly closeTags: boolean;
}

interface OpenTag {
  readonly field: StyleField;
  readonly value: unknown;
  readonly closer: string;
  /** The earlier tag of the same field that it lies over. */
  readonly covers: OpenTag | undefined;
}

/** People write a new colour over the old one, but close one event before they open the next. */
const ALWAYS_CLOSED: ReadonlySet<StyleField> = new Set(["click", "hover", "insertion", "font"]);

export class Nesting {
  private readonly stack: OpenTag[] = [];
  /** For each field that is open, in the order that they opened: the place of its lowest tag, and the value in force. */
  private readonly fields: { readonly field: StyleField; readonly lowest: number; top: OpenTag }[] = [];
  private lastsUntil: Map<StyleField, number> | undefined = undefined;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly rules: NestingRules,
    private readonly out: TextBuffer,
  ) {}

  write(): void {
    const { pieces } = this;
    for (let index = 0; index < pieces.length; index++) {
      this.closeFor(pieces[index]!);
      this.openFor(index);
      this.out.add(pieces[index]!.markup);
    }
    if (this.rules.closeTags) this.closeDownTo(0, false);
  }

  private inForce(field: StyleField): Nesting["fields"][number] | undefined {
    for (const open of this.fields) if (open.field === field) return open;
    return undefined;
  }

  /** How many of the open tags can stay. */
  private keepable({ style, painted }: Piece): number {
    for (const { field, lowest, top } of this.fields) {
      if (painted && field === "color") continue;
      const value = style[field];
      if (value === undefined) return lowest;
      if (value !== top.value && (this.rules.closeTags || ALWAYS_CLOSED.has(field)) && !sameData(top.value, value))
        return lowest;
    }
    return this.stack.length;
  }

  private closeFor(piece: Piece): void {
    const keep = this.keepable(piece);
    const resets = !this.rules.closeTags && this.needsReset(piece, keep);
    if (resets) this.out.add("<reset>");
    this.closeDownTo(resets ? 0 : keep, resets);
  }

  private needsReset({ change }: Piece, keep: number): boolean {
    if (change?.resets) return true;
    if (change?.startsLine && this.fields.some(({ field }) => field !== "color")) return true;
    // `<red>a<blue>b` would take `</blue></red>`.
    const closesPiledColors = keep === 0 && this.inForce("color")?.top.covers !== undefined;
    // A reset costs one tag, and one for each field that must then be opened again.
    const isShorter = this.stack.length - keep > 2 + Math.min(keep, STYLE_FIELDS.length);
    return closesPiledColors || isShorter || this.closesRestated(keep);
  }

  /** `<bold>a<bold>b` would take `</bold></bold>`. */
  private closesRestated(keep: number): boolean {
    return this.fields.some(({ field, lowest, top }) => {
      return field !== "color" && lowest >= keep && top.covers?.value === top.value;
    });
  }

  private closeDownTo(size: number, silently: boolean): void {
    while (this.stack.length > size) {
      const { field, closer, covers } = this.stack.pop()!;
      if (covers) this.inForce(field)!.top = covers;
      else this.fields.pop();
      if (!silently) this.out.add(closer);
    }
  }

  /** The index of the first piece after `from` that has another value for a field, or that writes it again. */
  private extent(field: StyleField, from: number): number {
    const { pieces } = this;
    let end = this.lastsUntil?.get(field) ?? 0;
    if (end > from) return end;
    const goesOn = ({ style, change }: Piece): boolean =>
      sameData(style[field], pieces[from]!.style[field]) && !change?.fields.includes(field);
    end = from + 1;
    while (end < pieces.length && goesOn(pieces[end]!)) end++;
    (this.lastsUntil ??= new Map()).set(field, end);
    return end;
  }

  private openFor(index: number): void {
    const { style, change } = this.pieces[index]!;
    const opening: StyleField[] = [];
    for (const key in style) {
      const field = key as StyleField;
      const value = style[field];
      const isRestated = change?.fields.includes(field) && !this.rules.closeTags;
      if (value !== undefined && (isRestated || !sameData(this.inForce(field)?.top.value, value))) opening.push(field);
    }
    // What lasts longest goes outside, so that it need not be closed and opened again. Otherwise the author's order holds.
    if (opening.length > 1) {
      const order = change ? [...change.fields, ...STYLE_FIELDS] : STYLE_FIELDS;
      opening.sort((a, b) => this.extent(b, index) - this.extent(a, index) || order.indexOf(a) - order.indexOf(b));
    }
    for (const field of opening) {
      const { opener, closer } = this.rules.tagFor(field, style);
      const open = this.inForce(field);
      const top = { field, value: style[field], closer, covers: open?.top };
      if (open) open.top = top;
      else this.fields.push({ field, lowest: this.stack.length, top });
      this.stack.push(top);
      this.out.add(opener);
    }
  }
}
