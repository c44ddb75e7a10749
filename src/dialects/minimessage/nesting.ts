// Decides which tags to close and open between one piece of markup and the next.
import type { TextBuffer } from "../../core/text-buffer.js";
import { sameData } from "../../model/equality.js";
import { STYLE_FIELDS, type Style, type StyleField } from "../../model/style.js";

export interface Piece {
  readonly style: Style;
  readonly markup: string;
  /** It brings its own colours, so whichever is in force may stay. */
  readonly painted?: boolean;
  /** Its colour, or its lack of one, is written even if it is in force. */
  readonly restates?: boolean;
}

export interface WrittenTag {
  readonly name: string;
  readonly text: string;
}

export type TagFor = (field: StyleField, style: Style) => WrittenTag;

/** People write a new colour over the old one, but close one event before they open the next. */
const ALWAYS_CLOSED: readonly StyleField[] = ["click", "hover", "insertion", "font"];

export function writeNested(pieces: readonly Piece[], tagFor: TagFor, closeTags: boolean, out: TextBuffer): void {
  const stack: { field: StyleField; style: Style; name: string }[] = [];
  const placesOf = new Map(STYLE_FIELDS.map((field) => [field, [] as number[]]));
  const lastsUntil = new Map<StyleField, number>();

  const inForce = (field: StyleField): unknown => {
    const place = placesOf.get(field)!.at(-1);
    return place === undefined ? undefined : stack[place]!.style[field];
  };

  function extent(field: StyleField, from: number): number {
    let end = lastsUntil.get(field) ?? 0;
    if (end > from) return end;
    end = from + 1;
    while (end < pieces.length && sameData(pieces[end]!.style[field], pieces[from]!.style[field])) end++;
    lastsUntil.set(field, end);
    return end;
  }

  function closeDownTo(size: number, silently: boolean): void {
    while (stack.length > size) {
      const { field, name } = stack.pop()!;
      placesOf.get(field)!.pop();
      if (!silently) out.add(`</${name}>`);
    }
  }

  /** How many of the open tags can stay. */
  function keepable({ style, painted }: Piece): number {
    let keep = stack.length;
    for (const [field, places] of placesOf) {
      if (places.length === 0 || (painted && field === "color")) continue;
      const closes =
        style[field] === undefined ||
        ((closeTags || ALWAYS_CLOSED.includes(field)) && !sameData(inForce(field), style[field]));
      if (closes) keep = Math.min(keep, places[0]!);
    }
    return keep;
  }

  pieces.forEach((piece, index) => {
    const { style, restates } = piece;
    const keep = keepable(piece);
    const closers = stack.length - keep;
    const piledColors = keep === 0 && placesOf.get("color")!.length > 1;
    const resets =
      !closeTags && ((restates && !style.color) || piledColors || closers > 2 + Math.min(keep, STYLE_FIELDS.length));
    if (resets) out.add("<reset>");
    closeDownTo(resets ? 0 : keep, Boolean(resets));
    const opening = STYLE_FIELDS.filter(
      (field) =>
        style[field] !== undefined &&
        (!sameData(inForce(field), style[field]) || (restates && field === "color" && !closeTags)),
    );
    // What lasts longest goes outside, so that it need not be closed and opened again.
    for (const field of opening.sort((a, b) => extent(b, index) - extent(a, index))) {
      const { name, text } = tagFor(field, style);
      placesOf.get(field)!.push(stack.push({ field, style, name }) - 1);
      out.add(text);
    }
    out.add(piece.markup);
  });
  if (closeTags) closeDownTo(0, false);
}
