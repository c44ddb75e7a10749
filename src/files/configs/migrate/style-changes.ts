// Cuts a message into pieces by its syntax tree, and tells the writer which changes of style it must restate.
import type { Mask } from "../../../core/mask.js";
import type { RestateMarks } from "../../../core/options.js";
import type { SyntaxNode } from "../../../core/syntax.js";
import { isMarkup } from "../../../core/tokens.js";
import type { Dialect } from "../dialect.js";
import { LITERAL_BREAK, tagNameOf } from "../placeholders.js";

export interface Piece {
  /** A placeholder, or a tag that stays as it is, is opaque: it stands in the text as characters that no reader knows. */
  readonly kind: "text" | "change";
  readonly node: SyntaxNode;
  readonly text: string;
}

/** Characters that the reader takes for text and the writer for orders. They are taken out of the result. */
export interface Marks extends RestateMarks {
  /** Stands after markup at the very end, which would otherwise style nothing and be dropped. */
  readonly end: string;
}

export function piecesOf(masked: string, nodes: readonly SyntaxNode[]): Piece[] {
  return nodes.map((node) => {
    const kind = isMarkup(node) && node.kind !== "escape" ? "change" : "text";
    return { kind, node, text: masked.slice(node.start, node.end) };
  });
}

/** Signs of a placeholder, hidden or in a spelling that only its plugin knows. */
const UNKNOWN_TEXT = /[\ue000-\uf8ff]|[&$%[{]\S/;

/** Follows the tags that paint each character, inside which a mark would count as one and shift the colours. */
class Painting {
  private readonly open: { name: string; paints: boolean }[] = [];
  private readonly counts = new Map<string, number>();
  private painters = 0;

  get isOn(): boolean {
    return this.painters > 0;
  }

  take({ node, text }: Piece, effect: string): void {
    if (node.kind !== "open" && node.kind !== "close") return;
    const name = tagNameOf(text).toLowerCase();
    if (node.kind === "open" && effect !== "reset") {
      this.open.push({ name, paints: effect === "paint" });
      return this.count(1);
    }
    const closesAll = node.kind === "open";
    if (!closesAll && name !== "" && !this.counts.get(name)) return;
    while (this.open.length > 0) {
      this.count(-1);
      const closed = this.open.pop()!;
      if (!closesAll && (name === "" || closed.name === name)) return;
    }
  }

  private count(change: number): void {
    const { name, paints } = this.open.at(-1)!;
    this.counts.set(name, (this.counts.get(name) ?? 0) + change);
    if (paints) this.painters += change;
  }
}

/**
 * The source for the reader, with a mark after each change that matters though it may change nothing here: a plugin
 * puts a prefix before the message, fills its placeholders, splits it into lines and appends to it.
 */
export function markedSource(pieces: readonly Piece[], dialect: Dialect, mask: Mask, marks: Marks | undefined): string {
  const painting = new Painting();
  const literalBreak = marks && mask.standInIfAny(LITERAL_BREAK);
  let source = "";
  let [colorIsUnknown, startsLine] = [true, false];
  pieces.forEach((piece, index) => {
    const { kind, node, text } = piece;
    source += text;
    if (!marks) return;
    if (kind !== "change") {
      const lines = literalBreak ? text.replaceAll(literalBreak, "\n") : text;
      const hasBreak = lines.includes("\n");
      startsLine = hasBreak && lines.slice(lines.lastIndexOf("\n")).trim() === "";
      colorIsUnknown ||= hasBreak || UNKNOWN_TEXT.test(text);
      return;
    }
    const effect = node.kind === "close" || node.kind === "gradient" ? "none" : dialect.effectOf(text);
    painting.take(piece, effect);
    if (painting.isOn || node.kind === "gradient") return;
    const [isLast, endsCluster] = [index === pieces.length - 1, pieces[index + 1]?.kind !== "change"];
    if (startsLine && endsCluster && effect !== "none") source += marks.line;
    else if (
      effect === "reset" ? colorIsUnknown || isLast : effect === "color" && !startsLine && (colorIsUnknown || isLast)
    )
      source += marks.color;
    else if (isLast) source += marks.end;
    if (effect === "color" || effect === "reset") colorIsUnknown = false;
  });
  return source;
}
