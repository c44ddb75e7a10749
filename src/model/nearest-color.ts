// Adventure's choice of the nearest named colour: distance in HSV, each step rounded to a 32-bit float.
import { channelsOf, COLORS, type ColorInfo } from "./color.js";

const f = Math.fround;

function hsvOf(rgb: number): [number, number, number] {
  const [r, g, b] = channelsOf(rgb).map((channel) => f(channel / 255)) as [number, number, number];
  const value = Math.max(r, g, b);
  const range = f(value - Math.min(r, g, b));
  if (range === 0) return [0, 0, value];
  const [base, difference] = value === r ? [0, g - b] : value === g ? [2, b - r] : [4, r - g];
  const degrees = f(f(base + f(f(difference) / range)) * 60);
  return [f((degrees < 0 ? f(degrees + 360) : degrees) / 360), f(range / value), value];
}

/** Makes a function that finds the nearest of some colours. On a tie the earlier wins. */
export function nearestAmong<Entry extends { readonly rgb: number }>(
  palette: readonly Entry[],
): (rgb: number) => Entry {
  const known = palette.map((color) => ({ color, hsv: hsvOf(color.rgb) }));
  return (rgb) => {
    const [hue, saturation, value] = hsvOf(rgb);
    let nearest = palette[0]!;
    let least = Infinity;
    for (const { color, hsv } of known) {
      const turn = Math.abs(f(hue - hsv[0]));
      const dh = f(3 * Math.min(turn, f(1 - turn)));
      const ds = f(saturation - hsv[1]);
      const dv = f(value - hsv[2]);
      const distance = f(f(f(dh * dh) + f(ds * ds)) + f(dv * dv));
      if (distance < least) [nearest, least] = [color, distance];
    }
    return nearest;
  };
}

export const nearestColor: (rgb: number) => ColorInfo = nearestAmong(COLORS);
