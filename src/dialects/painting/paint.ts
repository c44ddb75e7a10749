import type { Call } from "../../core/context.js";
import { writtenSlots } from "../../core/filler.js";
import { hexColor } from "../../model/color.js";
import { restyled, textOf, type Component } from "../../model/component.js";
import { treeOf } from "../../model/group.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { runsOf } from "../../model/runs.js";
import { inherit, type Style } from "../../model/style.js";
import type { Palette } from "./palette.js";

/** A painting tag and the runs that it contains. Those without a colour of their own get one from it. */
export interface Painter {
  readonly palette: Palette;
  readonly start: number;
  end: number;
}

const widthAt = (text: string, at: number): number => (text.codePointAt(at)! > 0xffff ? 2 : 1);

export function codePointCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += widthAt(text, at)) count++;
  return count;
}

export interface Painting {
  /** In the order that they open. */
  readonly painters: readonly Painter[];
  /** Other content than text takes its turn in the palette even where it has a colour of its own. */
  readonly countsAll?: boolean;
  /** A last step over the painted runs. */
  readonly finish?: (runs: Component[]) => Component[];
}

/** The painted tree. In a template it is painted again after each fill. */
export function paintedTree(runs: readonly Component[], painting: Painting, call: Call): Component {
  const { finish = (painted) => painted } = painting;
  const tree = treeOf(finish(paint(runs, painting, call)));
  call.repaints?.set(tree, (fill, filling, unfilled) =>
    treeOf(finish(paint(runs.map(fill), painting, filling, unfilled))),
  );
  return tree;
}

/** By its start, the end of each placeholder that is still to be filled by someone else. */
export function wholesIn(text: string, unfilled: ReadonlySet<string> | undefined): Map<number, number> | undefined {
  if (!unfilled?.size) return undefined;
  const slots = [...writtenSlots(text)].map((slot) =>
    unfilled.has(`$${slot.original}`) ? { ...slot, start: slot.start - 1, original: `$${slot.original}` } : slot,
  );
  return new Map(slots.filter(({ original }) => unfilled.has(original)).map(({ start, end }) => [start, end]));
}

/** Paints in one pass, so that nested painters cost no more than one. */
function paint(
  pieces: readonly Component[],
  { painters, countsAll }: Painting,
  call: Call,
  unfilled?: ReadonlySet<string>,
): Component[] {
  const flat = (piece: Component): Component[] => (piece.children.length > 0 ? runsOf(piece) : [piece]);
  const sizeBefore = [0];
  for (const piece of pieces) {
    sizeBefore.push(
      flat(piece).reduce(
        (size, run) => size + (run.type === "text" ? codePointCount(run.text) : 1),
        sizeBefore.at(-1)!,
      ),
    );
  }

  const painted: Component[] = [];
  const colored = (style: Style, rgb: number): Style => {
    call.chargeExpansion(COMPONENT_COST);
    return inherit({ color: hexColor(rgb) }, style);
  };
  /** A painter's counter is the code points since it opened, plus the other content that it painted itself. */
  const active: { painter: Painter; size: number; offset: number }[] = [];
  let codePoints = 0;
  let next = 0;
  pieces.forEach((piece, index) => {
    while (active.length > 0 && active.at(-1)!.painter.end <= index) active.pop();
    for (; painters[next]?.start === index; next++) {
      const painter = painters[next]!;
      if (painter.end > index)
        active.push({ painter, size: sizeBefore[painter.end]! - sizeBefore[index]!, offset: -codePoints });
    }
    const top = active.at(-1);
    for (const run of flat(piece)) {
      if (!top || run.style.color !== undefined) {
        painted.push(run);
        codePoints += run.type === "text" ? codePointCount(run.text) : Number(countsAll === true);
      } else if (run.type !== "text") {
        const turn = countsAll ? codePoints++ + top.offset : codePoints + top.offset++;
        painted.push(restyled(run, colored(run.style, top.painter.palette(turn, top.size))));
      } else {
        // Neighbours that come out the same stay one run, so a long gradient has no more runs than colours.
        const { text, style } = run;
        const wholes = wholesIn(text, unfilled);
        let [start, current, wholeEnd] = [0, -1, 0];
        for (let at = 0; at < text.length; at += widthAt(text, at)) {
          const rgb = top.painter.palette(codePoints++ + top.offset, top.size);
          const isInWhole = at < wholeEnd;
          wholeEnd = wholes?.get(at) ?? wholeEnd;
          if (rgb === current || isInWhole) continue;
          if (at > 0) painted.push(textOf(text.slice(start, at), colored(style, current)));
          start = at;
          current = rgb;
        }
        if (text) painted.push(textOf(text.slice(start), colored(style, current)));
      }
    }
  });
  return painted;
}
