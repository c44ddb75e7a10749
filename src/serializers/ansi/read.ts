// Reads a terminal's text: SGR sequences become style, and every other sequence is dropped.
import type { Call } from "../../core/context.js";
import type { SyntaxNode } from "../../core/syntax.js";
import { COLORS, colorWithRgb, hexColor, type Color } from "../../model/color.js";
import { sideBySide, textOf, type Component } from "../../model/component.js";
import { NO_STYLE, without, type Mutable, type Style } from "../../model/style.js";
import { ATTRIBUTES, BASIC, CUBE_LEVELS } from "./codes.js";

/** A control sequence, a string such as a window title, or any other escape. The group is the parameters of SGR. */
const SEQUENCE =
  /(?:\x1b\[|\x9b)(?:([\d;:]*)m|[0-?]*[ -/]*[@-~]?)|\x1b[\]PX^_][^\x07\x1b\x9c]*(?:[\x07\x9c]|\x1b\\)?|\x1b[ -/]*[0-~]?/g;

const NAMED = new Map<number, Color>(BASIC.map((parameter, index) => [parameter, COLORS[index]!.name]));

function indexedColor(index: number): Color | undefined {
  if (index < 16) return NAMED.get(index < 8 ? 30 + index : 82 + index);
  if (index >= 232) return index < 256 ? hexColor(0x010101 * (8 + 10 * (index - 232))) : undefined;
  return hexColor(
    [36, 6, 1].reduce((rgb, weight) => (rgb << 8) | CUBE_LEVELS[Math.floor((index - 16) / weight) % 6]!, 0),
  );
}

/** The colour that follows 38, 48 or 58. It takes its parameters off the list. */
function extendedColor(next: () => number | undefined): Color | undefined {
  const mode = next();
  if (mode === 5) return indexedColor(next() ?? 256);
  const channels = mode === 2 ? [next(), next(), next()] : [undefined];
  if (!channels.every((channel) => channel !== undefined && channel < 256)) return undefined;
  const rgb = channels.reduce<number>((sum, channel) => (sum << 8) | channel!, 0);
  return colorWithRgb(rgb)?.name ?? hexColor(rgb);
}

/** The style after one SGR sequence. `drop` hears of each part that a component cannot hold. */
function applied(parameters: string, before: Style, drop: () => void): Style {
  let style: Mutable<Style> = { ...before };
  const parts = parameters.split(";").values();
  for (const part of parts) {
    // `38:2::r:g:b` has its own parameters, with a colour space among them that nobody sets.
    const [code = 0, ...own] = part
      .replace(/^(\d8:2):\d*(?=(?::\d+){3}$)/, "$1")
      .split(":")
      .map(Number);
    const next = (): number | undefined => {
      const text = part.includes(":") ? own.shift() : parts.next().value;
      return text === undefined ? undefined : Number(text);
    };
    const [turnedOn] = ATTRIBUTES.find(([, on]) => on === code) ?? [];
    const [turnedOff] = ATTRIBUTES.find(([, on]) => (on === 1 ? 22 : on + 20) === code) ?? [];
    const color = code === 38 || code === 48 || code === 58 ? extendedColor(next) : NAMED.get(code);
    if (code === 0) style = {};
    else if (turnedOn ?? turnedOff) style[(turnedOn ?? turnedOff)!] = turnedOn && own[0] !== 0 ? true : undefined;
    else if (code === 39 || (color && code !== 48 && code !== 58)) style.color = color;
    else if (![25, 27, 49, 55, 59].includes(code)) drop();
  }
  return without(style, []);
}

export function readAnsi(input: string, _: unknown, call: Call): Component {
  const runs: Component[] = [];
  let [style, at, hasDropped] = [NO_STYLE, 0, false];
  for (const { 0: found, 1: parameters, index } of input.matchAll(SEQUENCE)) {
    if (index > at) runs.push(textOf(input.slice(at, index), style));
    at = index + found.length;
    const drop = (): void => {
      if (!hasDropped)
        call.warn("ansi/dropped", "backgrounds, and sequences that are no colour or decoration, are left out", {
          start: index,
          end: at,
        });
      hasDropped = true;
    };
    if (parameters === undefined) drop();
    else style = applied(parameters, style, drop);
  }
  if (at < input.length) runs.push(textOf(input.slice(at), style));
  return sideBySide(runs);
}

export const ansiSyntax = (input: string): SyntaxNode[] =>
  Array.from(input.matchAll(SEQUENCE), ({ 0: found, 1: parameters, index }) => ({
    kind: parameters === undefined ? "invalid" : "tag",
    start: index,
    end: index + found.length,
  }));
