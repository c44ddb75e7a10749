// Text Placeholder API's gradients and rainbows. Every operation is rounded to a 32-bit float, as there.
import { channelsOf } from "../../model/color.js";
import type { Palette } from "../painting/palette.js";

const f = Math.fround;

type Triple = readonly [number, number, number];
type Matrix = readonly Triple[];

const TO_CONES: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const TO_LAB: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];
const FROM_LAB: Matrix = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const FROM_CONES: Matrix = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

const each = ([x, y, z]: Triple, map: (value: number, index: number) => number): Triple => [
  map(x, 0),
  map(y, 1),
  map(z, 2),
];

const times = (matrix: Matrix, [x, y, z]: Triple): Triple =>
  each([0, 1, 2], (row) => f(f(f(f(matrix[row]![0]) * x) + f(f(matrix[row]![1]) * y)) + f(f(matrix[row]![2]) * z)));

const sharesOf = (rgb: number): Triple => each(channelsOf(rgb), (channel) => f(channel / 255));
const packed = (shares: Triple): number =>
  shares.reduce((rgb, share) => (rgb << 8) | (Math.trunc(f(share * 255)) & 255), 0);

const labOf = (rgb: number): Triple =>
  times(
    TO_LAB,
    each(times(TO_CONES, sharesOf(rgb)), (cone) => f(Math.cbrt(cone))),
  );

const fromLab = (lab: Triple): number =>
  packed(
    each(
      times(
        FROM_CONES,
        each(times(FROM_LAB, lab), (root) => f(f(root * root) * root)),
      ),
      (share) => Math.max(0, Math.min(1, share)),
    ),
  );

function hsvOf(rgb: number): Triple {
  const [red, green, blue] = sharesOf(rgb);
  const value = Math.max(red, green, blue);
  const range = f(value - Math.min(red, green, blue));
  if (range === 0) return [0, 0, value];
  const [x, y] = value === red ? [green - blue, 1] : value === green ? [blue - red, 0.333] : [red - green, 0.666];
  return [f(f(f(0.1666) * f(f(x) / range)) + f(y)) % 1, f(range / value), value];
}

function fromHsv(hue: number, s: number, v: number): number {
  const sector = Math.trunc(f(hue * 6)) % 6;
  const part = f(f(hue * 6) - sector);
  const [p, q, t] = each([s, f(part * s), f(f(1 - part) * s)], (share) => f(v * f(1 - share)));
  const sectors: Triple[] = [
    [v, t, p],
    [q, v, p],
    [p, v, t],
    [p, q, v],
    [t, p, v],
    [v, p, q],
  ];
  return packed(sectors[sector] ?? [0, 0, 0]);
}

export function gradientPalette(given: readonly number[], type: string | undefined): Palette {
  const stops = given.length === 1 ? [given[0]!, given[0]!] : given;
  const last = stops.length - 1;
  if (type === "hard") return (i, n) => stops[Math.min(Math.trunc(f(i / f(n / stops.length))), last)]!;
  const points = stops.map(type === "hvs" ? hsvOf : labOf);
  return (i, n) => {
    const width = f(n / last);
    const rest = i % width;
    const [t, leg] = [f(rest / width), Math.trunc(f(i / width))];
    const [a, b] = [points[Math.min(leg, last)]!, points[Math.min(leg + 1, last)]!];
    if (type !== "hvs") return fromLab(each(a, (from, axis) => f(from + f(t * f(b[axis]! - from)))));
    const difference = f(b[0] - a[0]);
    const turn = Math.abs(difference) > f(0.50001) ? f(difference - Math.sign(difference)) : difference;
    const hue = f(a[0] + turn * (last / n) * rest);
    const blend = (axis: 1 | 2): number => Math.min(1, f(f(b[axis] * t) + f(a[axis] * f(1 - t))));
    return fromHsv(hue < 0 ? f(hue + 1) : hue > 1 ? f(hue - 1) : hue, blend(1), blend(2));
  };
}

export interface Rainbow {
  readonly frequency: number;
  readonly saturation: number;
  readonly offset: number;
  /** Negative if it is that of the text. */
  readonly length: number;
  readonly value: number;
  readonly isLab: boolean;
}

export function rainbowPalette({ frequency, saturation, offset, length, value, isLab }: Rainbow): Palette {
  return (i, n) => {
    const start = f(Math.max(-frequency, 0) * n);
    const turned = isLab ? f(f(i * frequency) * f(2 * Math.PI)) : f(i * frequency);
    const open = f(f(f(turned + start) / (length >= 0 ? length + 1 : isLab ? n : n + 1)) + offset);
    const hue = length >= 0 ? open % 1 : open;
    return isLab
      ? fromLab([value, f((saturation / 2) * Math.cos(hue)), f((saturation / 2) * Math.sin(hue))])
      : fromHsv(hue, saturation, value);
  };
}
