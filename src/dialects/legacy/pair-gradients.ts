// Finds the gradients among the pieces of a message with plugins' colours.
import type { LegacyNode } from "../../../grammars/legacy.js";
import type { GradientForm, PluginNode } from "../../../grammars/plugin-colors.js";
import type { Span } from "../../model/source.js";

type Piece = LegacyNode | PluginNode;
type Stop = PluginNode & { kind: "stop" };

export interface Gradient extends Span {
  readonly kind: "gradient";
  readonly form: GradientForm;
  readonly stops: readonly string[];
  /** Its opener, and its closer unless that opens the next gradient. */
  readonly ends: readonly Span[];
  readonly inside: readonly LegacyNode[];
}

export type Unread = PluginNode & { kind: "unread" };
export type CodeNode = LegacyNode | Gradient | Unread;

const isStop = (piece: Piece): piece is Stop => piece.kind === "stop";
const isTabOpener = (piece: Piece): piece is Stop => isStop(piece) && piece.form === "tab" && piece.opens;
const asText = ({ value, start, end }: Piece): LegacyNode => ({ kind: "text", value, start, end });
const asUnread = ({ value, start, end }: Piece, what: string): Unread => ({ kind: "unread", what, value, start, end });

const haveSameColor = (a: Stop, b: Stop): boolean => a.stops[0]!.toLowerCase() === b.stops[0]!.toLowerCase();

const isColorOrReset = ({ kind, value }: LegacyNode): boolean =>
  kind === "hex" || (kind === "code" && !/[k-o]/i.test(value));

/** What a piece is where it opens no gradient. TAB's `<#rrggbb>` is then a colour. */
function asLegacyNode(piece: Piece): LegacyNode {
  if (isTabOpener(piece)) return { kind: "hex", value: piece.stops[0]!, start: piece.start, end: piece.end };
  return piece.kind === "stop" || piece.kind === "unread" ? asText(piece) : piece;
}

/** By the index of each opener, that of the first closer of its form on its line. Only RoseGarden's crosses lines. */
function closersOf(pieces: readonly Piece[]): Map<number, number> {
  const closers = new Map<number, number>();
  const nextCloser = new Map<GradientForm, number>();
  for (let at = pieces.length - 1; at >= 0; at--) {
    const piece = pieces[at]!;
    if (isStop(piece)) {
      if (piece.opens && nextCloser.has(piece.form)) closers.set(at, nextCloser.get(piece.form)!);
      if (piece.closes) nextCloser.set(piece.form, at);
      // Of several `<#rrggbb>` before one closer, only the last opens a gradient.
      else if (piece.form === "tab") nextCloser.delete("tab");
    } else if (/[\r\n]/.test(piece.value)) {
      for (const form of nextCloser.keys()) if (form !== "rose") nextCloser.delete(form);
    }
  }
  return closers;
}

/** One pass over the pieces. Each `add` method that takes an index gives the index after what it added. */
class Pairing {
  private readonly nodes: CodeNode[] = [];
  private readonly closers: ReadonlyMap<number, number>;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly mixed: boolean,
  ) {
    this.closers = closersOf(pieces);
  }

  pair(): CodeNode[] {
    let at = 0;
    while (at < this.pieces.length) at = this.addNext(at);
    return this.nodes;
  }

  private stopAt(at: number): Stop {
    return this.pieces[at] as Stop;
  }

  private opensGradient(at: number): boolean {
    const piece = this.pieces[at]!;
    if (!isStop(piece) || !piece.opens) return false;
    const closer = this.closers.get(at);
    if (piece.form === "rose") {
      const isMiniMessage = piece.value.startsWith("<gradient") && (this.mixed || closer !== undefined);
      return !isMiniMessage;
    }
    if (closer === undefined) return false;
    const isColorTag = this.mixed && piece.form === "tab" && haveSameColor(piece, this.stopAt(closer));
    return !isColorTag;
  }

  private addNext(at: number): number {
    if (!this.opensGradient(at)) return this.addUnpaired(at);
    const { form, closes } = this.stopAt(at);
    // CMI's `{#rrggbb<>}` can continue a chain, but cannot start one.
    if (form === "cmi" && closes) return this.addUnpaired(at);
    return form === "rose" ? this.addRose(at) : this.addChain(at);
  }

  private addUnpaired(at: number): number {
    const piece = this.pieces[at]!;
    this.nodes.push(this.unreadIn(piece) ?? asLegacyNode(piece));
    return at + 1;
  }

  /** What a piece outside a gradient is, if it is markup that is recognised and not read. */
  private unreadIn(piece: Piece): Unread | undefined {
    if (piece.kind === "unread") return piece;
    if (!isStop(piece)) return undefined;
    if (piece.form === "cmi" && piece.stops.length === 0) return asUnread(piece, "one of CMI's colour names");
    if (piece.form === "rose" && piece.opens && !this.mixed) return asUnread(piece, "MiniMessage's gradient");
    return undefined;
  }

  /** RoseGarden's gradient has no closer. It lasts until the next colour, reset or gradient. */
  private addRose(from: number): number {
    const { pieces } = this;
    let to = from + 1;
    while (to < pieces.length && !this.opensGradient(to) && !isColorOrReset(asLegacyNode(pieces[to]!))) to++;
    this.nodes.push(this.gradient(from, to, this.stopAt(from).stops));
    return to;
  }

  /** A gradient with a closer, or CMI's chain of them, in which each closer but the last opens the next. */
  private addChain(from: number): number {
    const isCmi = this.stopAt(from).form === "cmi";
    let last = this.closers.get(from)!;
    const links = [from, last];
    while (isCmi && this.closers.has(last)) {
      last = this.closers.get(last)!;
      links.push(last);
    }
    const hasUnknownColor = links.some((at) => this.stopAt(at).stops.length === 0);
    if (hasUnknownColor) {
      for (let at = from; at <= last; at++) this.addUnpaired(at);
      return last + 1;
    }
    for (const opener of links.slice(0, -1)) {
      const closer = this.closers.get(opener)!;
      const stops = [this.stopAt(opener).stops[0]!, this.stopAt(closer).stops[0]!];
      this.nodes.push(this.gradient(opener, closer, stops, closer === last ? this.stopAt(last) : undefined));
    }
    return last + 1;
  }

  /** The gradient whose opener is at `from` and whose inside ends before `to`. */
  private gradient(from: number, to: number, stops: readonly string[], closer?: Stop): Gradient {
    const opener = this.stopAt(from);
    const inside = this.pieces.slice(from + 1, to).map(asLegacyNode);
    const ends = closer ? [opener, closer] : [opener];
    const { end } = closer ?? inside.at(-1) ?? opener;
    return { kind: "gradient", form: opener.form, stops, ends, inside, start: opener.start, end };
  }
}

/** With `mixed`, the two forms that MiniMessage has too are left to it. */
export function pairGradients(pieces: readonly Piece[], mixed: boolean): CodeNode[] {
  return pieces.some(isStop) ? new Pairing(pieces, mixed).pair() : (pieces as CodeNode[]);
}
