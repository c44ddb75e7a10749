// Bedrock's extra colours lie close to the named ones. Adventure's measure would trade hue for brightness among them,
// and make pure red orange, so here a colour keeps its hue first.
import { channelsOf } from "../../model/color.js";
import { BEDROCK_COLORS } from "./codes.js";

type BedrockColor = (typeof BEDROCK_COLORS)[number];

/** The hue is in degrees. The other parts are from 0 to 1. */
interface Shade {
  readonly hue: number;
  readonly chroma: number;
  readonly lightness: number;
}

/** With less chroma than this, a colour looks grey and its hue does not count. */
const LEAST_CHROMA = 0.15;
/** So many degrees of hue weigh as much as the step from black to white. */
const HUE_UNIT = 30;

function hueOf([red, green, blue]: readonly [number, number, number]): number {
  return (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
}

function shadeOf(rgb: number): Shade {
  const channels = channelsOf(rgb);
  const most = Math.max(...channels) / 255;
  const least = Math.min(...channels) / 255;
  return { hue: hueOf(channels), chroma: most - least, lightness: (most + least) / 2 };
}

const isGrey = ({ chroma }: Shade): boolean => chroma < LEAST_CHROMA;

function distanceBetween(a: Shade, b: Shade): number {
  if (isGrey(a) !== isGrey(b)) return Infinity;
  const turn = Math.abs(a.hue - b.hue);
  const hue = isGrey(a) ? 0 : Math.min(turn, 360 - turn) / HUE_UNIT;
  // With the fourth power, a few degrees hardly count, and a different hue outweighs any chroma or lightness.
  return hue ** 4 + (a.chroma - b.chroma) ** 2 + (a.lightness - b.lightness) ** 2;
}

const CANDIDATES = BEDROCK_COLORS.map((color) => ({ color, shade: shadeOf(color.rgb) }));

export function nearestBedrockColor(rgb: number): BedrockColor {
  const wanted = shadeOf(rgb);
  let nearest = BEDROCK_COLORS[0]!;
  let leastDistance = Infinity;
  for (const { color, shade } of CANDIDATES) {
    const distance = distanceBetween(wanted, shade);
    if (distance >= leastDistance) continue;
    nearest = color;
    leastDistance = distance;
  }
  return nearest;
}
