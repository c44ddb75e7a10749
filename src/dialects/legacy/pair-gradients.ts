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

/** What a piece is where it opens no gradient. */
function alone(piece: Piece): LegacyNode {
  if (isTabOpener(piece)) return { kind: "hex", value: piece.stops[0]!, start: piece.start, end: piece.end };
  return piece.kind === "stop" || piece.kind === "unread" ? asText(piece) : piece;
}

/** By the index of each opener, that of the first closer of its form on its line. Only Rose's crosses lines. */
function closersOf(pieces: readonly Piece[]): Map<number, number> {
  const closers = new Map<number, number>();
  const next = new Map<GradientForm, number>();
  for (let at = pieces.length - 1; at >= 0; at--) {
    const piece = pieces[at]!;
    if (!isStop(piece)) {
      if (/[\r\n]/.test(piece.value)) for (const form of next.keys()) if (form !== "rose") next.delete(form);
      continue;
    }
    if (piece.opens && next.has(piece.form)) closers.set(at, next.get(piece.form)!);
    if (piece.closes) next.set(piece.form, at);
    else if (piece.form === "tab") next.delete("tab");
  }
  return closers;
}

/** With `mixed`, the two forms that MiniMessage has too are left to it. */
export function pairGradients(pieces: readonly Piece[], mixed: boolean): CodeNode[] {
  if (!pieces.some(isStop)) return pieces as CodeNode[];
  const closers = closersOf(pieces);
  const nodes: CodeNode[] = [];
  const isLongRose = (stop: Stop): boolean => stop.value.startsWith("<gradient");
  const opensGradient = (at: number): boolean => {
    const [piece, closer] = [pieces[at]!, pieces[closers.get(at) ?? -1] as Stop | undefined];
    if (!isStop(piece) || !piece.opens) return false;
    if (piece.form === "rose") return !isLongRose(piece) || (!mixed && !closer);
    const isClosedTag =
      mixed && piece.form === "tab" && piece.stops[0]!.toLowerCase() === closer?.stops[0]!.toLowerCase();
    return closer !== undefined && !isClosedTag;
  };

  function add(from: number, to: number, stops: readonly string[], closer?: Stop): void {
    const opener = pieces[from] as Stop;
    const inside = pieces.slice(from + 1, to);
    const end = (closer ?? inside.at(-1) ?? opener).end;
    const ends = closer ? [opener, closer] : [opener];
    nodes.push({
      kind: "gradient",
      form: opener.form,
      stops,
      ends,
      inside: inside.map(alone),
      start: opener.start,
      end,
    });
  }

  /** Gives the index after it. */
  function addRose(from: number): number {
    const endsIt = (piece: LegacyNode): boolean =>
      piece.kind === "hex" || (piece.kind === "code" && !/[k-o]/i.test(piece.value));
    let to = from + 1;
    while (to < pieces.length && !opensGradient(to) && !endsIt(alone(pieces[to]!))) to++;
    add(from, to, (pieces[from] as Stop).stops);
    return to;
  }

  /** A gradient, or CMI's chain of them. Gives the index after it. */
  function addChain(from: number): number {
    const links = [from, closers.get(from)!];
    while (pieces[from]!.value[0] === "{" && closers.has(links.at(-1)!)) links.push(closers.get(links.at(-1)!)!);
    const stops = links.map((at) => (pieces[at] as Stop).stops[0]);
    const last = links.at(-1)!;
    if (stops.includes(undefined)) for (let at = from; at <= last; at++) addSingle(pieces[at]!);
    else {
      for (let i = 1; i < links.length; i++)
        add(
          links[i - 1]!,
          links[i]!,
          [stops[i - 1]!, stops[i]!],
          links[i] === last ? (pieces[last] as Stop) : undefined,
        );
    }
    return last + 1;
  }

  function addSingle(piece: Piece): void {
    if (piece.kind === "unread") nodes.push(piece);
    else if (isStop(piece) && piece.form === "cmi" && piece.stops.length === 0)
      nodes.push(asUnread(piece, "one of CMI's colour names"));
    else if (isStop(piece) && piece.form === "rose" && piece.opens && !mixed)
      nodes.push(asUnread(piece, "MiniMessage's gradient"));
    else nodes.push(alone(piece));
  }

  for (let at = 0; at < pieces.length;) {
    const piece = pieces[at]!;
    const continuesChain = isStop(piece) && piece.form === "cmi" && piece.closes;
    if (opensGradient(at) && !continuesChain) at = (piece as Stop).form === "rose" ? addRose(at) : addChain(at);
    else addSingle(pieces[at++]!);
  }
  return nodes;
}
