import { choice, type Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { channelsOf, rgbOf, type Color } from "../../model/color.js";
import type { Component } from "../../model/component.js";
import { printable } from "../../model/source.js";
import { without, type Style } from "../../model/style.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { BEYOND_CODES, loseFields, loseStyle, namedColorFor } from "../stand-in.js";
import { drawnRuns } from "../text-runs.js";
import { ATTRIBUTES, BASIC, CUBE_LEVELS } from "./codes.js";

/** The options of the `ansi` writer. */
export interface AnsiWriteOptions extends ResolvingWriteOptions {
  /** What the terminal can show. `8` is for Discord's `ansi` code blocks, and `none` writes no escape sequences at all. Default: `truecolor`. */
  readonly colors?: "truecolor" | "256" | "16" | "8" | "none";
  /** Writes `http` and `https` links as the terminal's own hyperlinks (OSC 8). */
  readonly hyperlinks?: boolean;
}

type ColorMode = NonNullable<AnsiWriteOptions["colors"]>;

const RESET = "\x1b[0m";

/** The index of the level in `CUBE_LEVELS` that is nearest. */
function cubeStep(channel: number): number {
  if (channel < 48) return 0;
  if (channel < 115) return 1;
  return Math.floor((channel - 35) / 40);
}

/** The nearest of the 256 colours: 16 to 231 are a cube, and 232 to 255 are greys from 8 up in steps of 10. */
function paletteIndex(rgb: number, call: Call): number {
  const channels = channelsOf(rgb);
  const errorOf = (shown: number[]): number => shown.reduce((sum, level, i) => sum + (level - channels[i]!) ** 2, 0);
  const cube = channels.map(cubeStep);
  const cubeError = errorOf(cube.map((step) => CUBE_LEVELS[step]!));
  const brightness = (channels[0] + channels[1] + channels[2]) / 3;
  const grey = Math.max(0, Math.min(23, Math.round((brightness - 8) / 10)));
  const greyError = errorOf(channels.map(() => 8 + 10 * grey));
  if (cubeError > 0 && greyError > 0)
    call.lose("color", "a colour becomes the nearest one: the terminal has 256 colours");
  return greyError < cubeError ? 232 + grey : 16 + 36 * cube[0]! + 6 * cube[1]! + cube[2]!;
}

function colorParameters(color: Color, mode: ColorMode, call: Call): string {
  if (mode === "truecolor") return `38;2;${channelsOf(rgbOf(color)).join(";")}`;
  if (mode === "256") return `38;5;${paletteIndex(rgbOf(color), call)}`;
  const reason = `the terminal has ${mode} colours`;
  const index = parseInt(namedColorFor(color, reason, call).code, 16);
  if (mode === "16" || index < 8) return `${BASIC[index]}`;
  call.lose("color", `a bright colour becomes dark: ${reason}`);
  return `${BASIC[index - 8]}`;
}

function parametersOf(style: Style, mode: ColorMode, call: Call): string {
  if (mode === "none") {
    loseStyle(style, 'colors is "none"', call);
    return "";
  }
  loseFields(style, BEYOND_CODES, "ansi", call);
  if (mode === "8" && (style.italic || style.strikethrough || style.obfuscated)) {
    call.lose("decoration", "a decoration is dropped: with 8 colours there are only bold and underlined");
    return parametersOf(without(style, ["italic", "strikethrough", "obfuscated"]), mode, call);
  }
  if (style.obfuscated) call.lose("decoration", "obfuscated text is concealed instead: a terminal cannot scramble it");
  const parameters = ATTRIBUTES.filter(([name]) => style[name]).map(([, parameter]) => `${parameter}`);
  if (style.color) parameters.push(colorParameters(style.color, mode, call));
  return parameters.join(";");
}

/** The address that a style links to. It is empty if there is none, or if a character in it could end a sequence. */
function linkOf({ click }: Style): string {
  const isSafeLink = click?.action === "open_url" && /^https?:\/\/[^\s\0-\x1f\x7f-\x9f\p{Cs}]+$/iu.test(click.value);
  return isSafeLink ? click.value.replace(/[^!-~]+/g, encodeURI) : "";
}

/** An empty address ends the link. */
const linkSequence = (address: string): string => `\x1b]8;;${address}\x1b\\`;

function safeText(text: string, mode: ColorMode, call: Call): string {
  const safe = printable(text);
  if (safe !== text) call.lose("text", "control characters are replaced: the terminal would obey them");
  // In Discord three backticks would end the code block, and what follows would be Markdown that can ping.
  return mode === "8" ? safe.replace(/`(?=`|$)/g, "`\u200b") : safe;
}

export function writeAnsi(component: Component, options: AnsiWriteOptions, call: Call): string {
  const mode = choice("colors", options.colors, ["truecolor", "256", "16", "8", "none"]) ?? "truecolor";
  const writesLinks = options.hyperlinks && mode !== "none";
  const out = new TextBuffer(call);
  let openLink = "";
  let openParameters = "";
  for (const { text, style } of drawnRuns(component, options, "ansi", call)) {
    const link = writesLinks ? linkOf(style) : "";
    if (link !== openLink) out.add(linkSequence(link));
    openLink = link;
    const parameters = parametersOf(link ? without(style, ["click"]) : style, mode, call);
    if (parameters !== openParameters) {
      if (openParameters) out.add(RESET);
      if (parameters) out.add(`\x1b[${parameters}m`);
      openParameters = parameters;
    }
    out.add(safeText(text, mode, call));
  }
  if (openParameters) out.add(RESET);
  if (openLink) out.add(linkSequence(""));
  return out.toString();
}
