import { choice, type Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { channelsOf, rgbOf, type Color } from "../../model/color.js";
import type { Component } from "../../model/component.js";
import { printable } from "../../model/source.js";
import { STYLE_FIELDS, without, type Style } from "../../model/style.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { BEYOND_CODES, loseFields, namedColorFor } from "../stand-in.js";
import { drawnRuns } from "../text-runs.js";
import { ATTRIBUTES, BASIC, CUBE_LEVELS } from "./codes.js";

/** The options of the `ansi` writer. */
export interface AnsiWriteOptions extends ResolvingWriteOptions {
  /** What the terminal can show. `8` is for Discord's `ansi` code blocks, and `none` writes no escape sequences at all. Default: `truecolor`. */
  readonly colors?: "truecolor" | "256" | "16" | "8" | "none";
  /** Writes `http` and `https` links as the terminal's own hyperlinks (OSC 8). */
  readonly hyperlinks?: boolean;
}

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
  if (colors === "8") {
    const index = parseInt(namedColorFor(color, "the terminal has 8 colours", call).code, 16);
    if (index > 7) call.lose("color", "the terminal has 8 colours, so the bright ones become their dark twins");
    return `${BASIC[index % 8]}`;
  }
  if (colors === "16") return `${BASIC[parseInt(namedColorFor(color, "the terminal has 16 colours", call).code, 16)]}`;
  return colors === "256" ? `38;5;${paletteIndex(rgbOf(color), call)}` : `38;2;${channelsOf(rgbOf(color)).join(";")}`;
}

function parametersOf(style: Style, colors: string, call: Call): string {
  loseFields(style, colors === "none" ? STYLE_FIELDS : BEYOND_CODES, "ansi", call);
  if (colors === "none") return "";
  if (colors === "8" && (style.italic || style.strikethrough || style.obfuscated)) {
    call.lose("decoration", "with 8 colours there is only bold and underline");
    return parametersOf(without(style, ["italic", "strikethrough", "obfuscated"]), colors, call);
  }
  if (style.obfuscated) call.lose("decoration", "a terminal has no scrambling, so obfuscated text is concealed");
  const attributes = ATTRIBUTES.filter(([name]) => style[name]).map(([, parameter]) => `${parameter}`);
  return [...attributes, ...(style.color ? [colorParameters(style.color, colors, call)] : [])].join(";");
}

/** A link that holds nothing which could end the sequence around it. */
const addressOf = ({ click }: Style): string =>
  click?.action === "open_url" && /^https?:\/\/[^\s\0-\x1f\x7f-\x9f\p{Cs}]+$/iu.test(click.value)
    ? click.value.replace(/[^!-~]+/g, encodeURI)
    : "";

export function writeAnsi(component: Component, options: AnsiWriteOptions, call: Call): string {
  const colors = choice("colors", options.colors, ["truecolor", "256", "16", "8", "none"]) ?? "truecolor";
  const out = new TextBuffer(call);
  let [inForce, link] = ["", ""];
  const linkTo = (url: string): void => {
    if (url !== link) out.add(`\x1b]8;;${(link = url)}\x1b\\`);
  };
  for (const { text, style } of drawnRuns(component, options, "ansi", call)) {
    const url = options.hyperlinks && colors !== "none" ? addressOf(style) : "";
    linkTo(url);
    const wanted = parametersOf(url ? without(style, ["click"]) : style, colors, call);
    if (wanted !== inForce) out.add((inForce && "\x1b[0m") + (wanted && `\x1b[${wanted}m`));
    inForce = wanted;
    const safe = printable(text);
    if (safe !== text) call.lose("text", "control characters are replaced, so that they cannot drive the terminal");
    // Three backticks would end the code block, and what follows would be Markdown that can ping.
    const kept = colors === "8" ? safe.replace(/`(?=`|$)/g, "`\u200b") : safe;
    out.add(kept);
  }
  if (inForce) out.add("\x1b[0m");
  linkTo("");
  return out.toString();
}
