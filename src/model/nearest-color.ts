// Adventure's choice of the nearest named colour: distance in HSV, each step rounded to a 32-bit float.
import { channelsOf, COLORS, type ColorInfo } from "./color.js";

const float = Math.fround;

/** Each part is from 0 to 1. */
interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly value: number;
}

/** The hue in sixths of a turn from red. It may be negative. */
function hueSixths(red: number, green: number, blue: number, range: number): number {
  const offset = (difference: number): number => float(float(difference) / range);
  const brightest = Math.max(red, green, blue);
  if (brightest === red) return offset(green - blue);
  if (brightest === green) return float(2 + offset(blue - red));
  return float(4 + offset(red - green));
}

function hsvOf(rgb: number): Hsv {
  const [red, green, blue] = channelsOf(rgb).map((channel) => float(channel / 255)) as [number, number, number];
  const value = Math.max(red, green, blue);
  const range = float(value - Math.min(red, green, blue));
  if (range === 0) return { hue: 0, saturation: 0, value };
  const signedDegrees = float(hueSixths(red, green, blue, range) * 60);
  const degrees = signedDegrees < 0 ? float(signedDegrees + 360) : signedDegrees;
  return { hue: float(degrees / 360), saturation: float(range / value), value };
}

/** Hue is measured the shorter way around the circle, and counts three times. */
function squaredDistance(a: Hsv, b: Hsv): number {
  const turn = Math.abs(float(a.hue - b.hue));
  const hue = float(3 * Math.min(turn, float(1 - turn)));
  const saturation = float(a.saturation - b.saturation);
  const value = float(a.value - b.value);
  return float(float(float(hue * hue) + float(saturation * saturation)) + float(value * value));
}

const CANDIDATES = COLORS.map((color) => ({ color, hsv: hsvOf(color.rgb) }));

/** The nearest named colour. On a tie the earlier wins. */
export function nearestColor(rgb: number): ColorInfo {
  const wanted = hsvOf(rgb);
  let nearest = COLORS[0]!;
  let leastDistance = Infinity;
  for (const { color, hsv } of CANDIDATES) {
    const distance = squaredDistance(wanted, hsv);
    if (distance < leastDistance) {
      nearest = color;
      leastDistance = distance;
    }
  }
  return nearest;
}
