import { legacyRules, type LegacyNode } from "../../grammars/legacy.js";
import { runEach, type Parser } from "../../grammars/combinators/run.js";
import { choice, type Call } from "../core/context.js";
import type { StyleChange } from "../core/options.js";
import { TextBuffer } from "../core/text-buffer.js";
import { releaseFor, since } from "../core/versions.js";
import { DECORATION_CODES } from "../model/codes.js";
import { colorWithRgb, rgbOf, type Color } from "../model/color.js";
import type { Component, TextComponent } from "../model/component.js";
import { NO_STYLE, type Style } from "../model/style.js";
import type { ResolvingWriteOptions } from "../translation/resolvers.js";
import { BEYOND_CODES, loseExplicitFalse, loseFields, namedColorFor } from "./stand-in.js";
import { textRuns } from "./text-runs.js";

/** The options of the `ampersand` and `section` writers. */
export interface LegacyWriteOptions extends ResolvingWriteOptions {
  /**
   * How to write a hex colour: `hash` is `&#rrggbb`, `x` is `&x&r&r&g&g&b&b`, and `nearest` is the nearest named
   * colour. Default: `hash` for `ampersand`, `nearest` for `section`. Before 1.16 it is always `nearest`.
   */
  readonly hex?: "hash" | "x" | "nearest";
}

export type Marker = "&" | "§";

const legacyName = (marker: Marker): string => (marker === "&" ? "ampersand" : "section");

function colorCode(color: Color, marker: Marker, hex: LegacyWriteOptions["hex"] | "too old", call: Call): string {
  const named =
    hex === "too old"
      ? namedColorFor(color, "hex needs 1.16", call, since("hexColors"))
      : hex === "nearest"
        ? namedColorFor(color, 'hex is "nearest"', call)
        : colorWithRgb(rgbOf(color));
  if (named) return marker + named.code;
  const digits = color.slice(1).toLowerCase();
  return hex === "hash" ? `${marker}#${digits}` : `${marker}x${digits.replace(/./g, `${marker}$&`)}`;
}

function visibleLength(written: string, markers: Marker): number {
  let length = 0;
  function take({ kind, value }: LegacyNode): void {
    if (kind === "text") length += value.length;
  }
  runEach(legacyRules({ markers }).piece as Parser<LegacyNode>, written, { take });
  return length;
}

const restatesColor = (change: StyleChange | undefined): boolean =>
  change !== undefined && (change.resets || change.fields.includes("color"));

const endsDecoration = (from: Style, to: Style): boolean =>
  DECORATION_CODES.some(([, name]) => from[name] && !to[name]);

/** Writes the codes that lead from the style of one run to that of the next. */
class Codes {
  private readonly reset: string;
  private color: string;
  private style = NO_STYLE;

  constructor(private readonly marker: Marker) {
    this.reset = `${marker}r`;
    this.color = this.reset;
  }

  /** `color` is the code of the style's colour, if it has one. */
  before(style: Style, change: StyleChange | undefined, color = this.reset): string {
    let codes = change?.resets && color !== this.reset ? this.reset : "";
    // Only a colour or a reset ends a decoration.
    if (color !== this.color || restatesColor(change) || endsDecoration(this.style, style)) {
      codes += color;
      this.style = NO_STYLE;
    }
    for (const [code, name] of DECORATION_CODES) {
      if (style[name] && (!this.style[name] || change?.fields.includes(name))) codes += this.marker + code;
    }
    this.color = color;
    this.style = style;
    return codes;
  }
}

/** Reports a marker in the text that reads back as a code. */
function checkMarkers(runs: readonly TextComponent[], written: string, marker: Marker, call: Call): void {
  if (!runs.some(({ text }) => text.includes(marker))) return;
  const meant = runs.reduce((length, { text }) => length + text.length, 0);
  if (visibleLength(written, marker) !== meant)
    call.lose("text", `${legacyName(marker)} has no escape, so a "${marker}" in the text reads back as a code`);
}

function writeLegacy(marker: Marker, component: Component, options: LegacyWriteOptions, call: Call): string {
  const format = legacyName(marker);
  const asked = choice("hex", options.hex, ["hash", "x", "nearest"]) ?? (marker === "&" ? "hash" : "nearest");
  const hex = releaseFor(options.version, call).hexColors ? asked : "too old";
  const runs = textRuns(component, options, format, call);
  const codes = new Codes(marker);
  const out = new TextBuffer(call);
  for (const run of runs) {
    const { text, style } = run;
    if (call.listener) {
      loseFields(style, BEYOND_CODES, format, call);
      loseExplicitFalse(style, format, call);
    }
    const color = style.color && colorCode(style.color, marker, hex, call);
    out.add(codes.before(style, options.changeBefore?.(run), color) + text);
  }
  const written = out.toString();
  if (call.listener) checkMarkers(runs, written, marker, call);
  return written;
}

export const writeAmpersand = (component: Component, options: LegacyWriteOptions, call: Call): string =>
  writeLegacy("&", component, options, call);
export const writeSection = (component: Component, options: LegacyWriteOptions, call: Call): string =>
  writeLegacy("§", component, options, call);
