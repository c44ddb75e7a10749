import type { Position } from "../model/source.js";

/** Each line without its ending, which may be LF, CRLF or CR. */
export const LINE = /(?<![^\r\n])(?!(?<=\r)\n)[^\r\n]*/g;

/** The index of the last of some ascending offsets that is at most `offset`. */
export function lastAtMost(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Makes a function from an offset to its line and column. The text is read only when it is first called. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ 0: ending, index }) => index + ending.length)];
    const index = lastAtMost(starts, offset);
    return { line: index + 1, column: offset - starts[index]! + 1 };
  };
}
