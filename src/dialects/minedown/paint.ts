// MineDown's lists of colours and decorations, and its arithmetic for gradients and rainbows.
import { FORMATTING_BY_CODE, isDecoration } from "../../model/codes.js";
import { colorFrom, rgbOf, type Color } from "../../model/color.js";
import type { Mutable, Style } from "../../model/style.js";
import type { Palette } from "../painting/palette.js";
import { mix } from "../painting/ramp.js";

const f = Math.fround;

/** Colours, or the phase of a rainbow. */
export type Paint = readonly Color[] | number;

export interface List {
  readonly colors: Color[];
  readonly decorations: Mutable<Style>;
  /** How many parts it has, those that are not known too. */
  readonly size: number;
  readonly unknown: number;
}

const DECORATION_ALIASES = new Map([
  ["underline", "underlined"],
  ["magic", "obfuscated"],
]);

const longHex = (text: string): string => (/^#[\da-f]{3,4}$/i.test(text) ? text.replace(/\w/g, "$&$&") : text);

export const argbOf = (text: string): number | undefined => {
  const digits = /^#[\da-f]{8}$/i.exec(longHex(text))?.[0];
  return digits === undefined ? undefined : parseInt(digits.slice(7) + digits.slice(1, 7), 16);
};

/** A code, or parts between `-` and `,`. */
export function listOf(text: string): List {
  const alone = colorFrom(text);
  if (alone) return { colors: [alone], decorations: {}, size: 1, unknown: 0 };
  const parts = /^[\da-fk-o]$/.test(text)
    ? [FORMATTING_BY_CODE.get(text)!]
    : text.toLowerCase().split(/[,-]/).filter(Boolean);
  const list = { colors: [] as Color[], decorations: {} as Mutable<Style>, size: parts.length, unknown: 0 };
  for (const part of parts) {
    const color = colorFrom(longHex(part));
    const word = part.replace(/^!/, "");
    const name = DECORATION_ALIASES.get(word) ?? word;
    if (color) list.colors.push(color);
    else if (isDecoration(name)) list.decorations[name] = word === part;
    else list.unknown++;
  }
  return list;
}

export const isRainbow = (word: string): boolean => /^rainbow/i.test(word);

/** Undefined if what follows the word is no whole number. */
export function phaseOf(rainbow: string): number | undefined {
  const digits = rainbow.slice("rainbow:".length);
  return digits === "" ? 0 : /^[+-]?\d+$/.test(digits) && Math.abs(+digits) < 2 ** 31 ? +digits : undefined;
}

const rainbowPalette =
  (phase: number): Palette =>
  (index, size) =>
    [2, 0, 4].reduce(
      (rgb, shift) =>
        (rgb << 8) | Math.trunc(Math.sin(((2 * Math.PI) / size) * index + shift + f(phase / 10)) * 127 + 128),
      0,
    );

function gradientPalette(colors: readonly Color[]): Palette {
  const stops = colors.map(rgbOf);
  return (index, size) => {
    if (size === 1) return stops[0]!;
    const step = f(1 / f((size - 1) / (stops.length - 1)));
    // Each leg ends before the first count that takes the share above 1, and the next counts from 0 again.
    let length = Math.max(1, Math.floor(1 / step) - 1);
    while (f(step * length) <= 1) length++;
    const leg = Math.min(Math.floor(index / length), stops.length - 1);
    return mix(f(step * (index % length)), stops[leg]!, stops[Math.min(leg + 1, stops.length - 1)]!);
  };
}

/** Undefined for one colour or none. */
export const paletteOf = (paint: Paint): Palette | undefined =>
  typeof paint === "number" ? rainbowPalette(paint) : paint.length > 1 ? gradientPalette(paint) : undefined;
