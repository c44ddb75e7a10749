import { choice, type Call } from "../core/context.js";
import { TextBuffer } from "../core/text-buffer.js";
import { channelsOf, rgbOf, type Color } from "../model/color.js";
import type { Component } from "../model/component.js";
import { printable } from "../model/source.js";
import { STYLE_FIELDS, type Style } from "../model/style.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { BEYOND_CODES, loseFields, namedColorFor } from "./stand-in.js";
import { drawnRuns } from "./text-runs.js";

/** The options of the `ansi` writer. */
export interface AnsiWriteOptions extends ResolvingWriteOptions {
  /** What the terminal can show. `none` writes no escape sequences at all. Default: `truecolor`. */
  readonly colors?: "truecolor" | "256" | "16" | "none";
}

/** By legacy code. */
const BASIC = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const ATTRIBUTES = [
  ["bold", 1],
  ["italic", 3],
  ["underlined", 4],
  ["obfuscated", 8],
  ["strikethrough", 9],
] as const;

/** The nearest of the colour cube and the grey ramp. */
function paletteIndex(rgb: number, call: Call): number {
  const channels = channelsOf(rgb);
  const error = (shown: number[]): number => shown.reduce((sum, level, i) => sum + (level - channels[i]!) ** 2, 0);
  const cube = channels.map((channel) => (channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40)));
  const grey = Math.max(0, Math.min(23, Math.round(((channels[0] + channels[1] + channels[2]) / 3 - 8) / 10)));
  const [cubeError, greyError] = [
    error(cube.map((step) => CUBE_LEVELS[step]!)),
    error(channels.map(() => 8 + 10 * grey)),
  ];
  if (cubeError > 0 && greyError > 0) call.lose("color", "colours become the nearest of the terminal's 256");
  return greyError < cubeError ? 232 + grey : 16 + 36 * cube[0]! + 6 * cube[1]! + cube[2]!;
}

function colorParameters(color: Color, colors: string, call: Call): string {
  if (colors === "16") return `${BASIC[parseInt(namedColorFor(color, "the terminal has 16 colours", call).code, 16)]}`;
  return colors === "256" ? `38;5;${paletteIndex(rgbOf(color), call)}` : `38;2;${channelsOf(rgbOf(color)).join(";")}`;
}

function parametersOf(style: Style, colors: string, call: Call): string {
  loseFields(style, colors === "none" ? STYLE_FIELDS : BEYOND_CODES, "ansi", call);
  if (colors === "none") return "";
  if (style.obfuscated) call.lose("decoration", "a terminal has no scrambling, so obfuscated text is concealed");
  const attributes = ATTRIBUTES.filter(([name]) => style[name]).map(([, parameter]) => `${parameter}`);
  return [...attributes, ...(style.color ? [colorParameters(style.color, colors, call)] : [])].join(";");
}

export function writeAnsi(component: Component, options: AnsiWriteOptions, call: Call): string {
  const colors = choice("colors", options.colors, ["truecolor", "256", "16", "none"]) ?? "truecolor";
  const out = new TextBuffer(call);
  let inForce = "";
  for (const { text, style } of drawnRuns(component, options, "ansi", call)) {
    const wanted = parametersOf(style, colors, call);
    if (wanted !== inForce) out.add((inForce && "\x1b[0m") + (wanted && `\x1b[${wanted}m`));
    inForce = wanted;
    const safe = printable(text);
    if (safe !== text) call.lose("text", "control characters are replaced, so that they cannot drive the terminal");
    out.add(safe);
  }
  if (inForce) out.add("\x1b[0m");
  return out.toString();
}
