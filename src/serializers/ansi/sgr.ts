// What the parameters of an SGR sequence, such as the `1;31` of `ESC[1;31m`, do to the style.
import { COLORS, colorWithRgb, hexColor, type Color } from "../../model/color.js";
import { STYLE_FIELDS, type Decoration, type Mutable, type Style, type StyleField } from "../../model/style.js";
import { ATTRIBUTES, BASIC, CUBE_LEVELS } from "./codes.js";

const RESET = 0;
const FOREGROUND = 38;
const DEFAULT_FOREGROUND = 39;
/** The background and the colour of an underline. */
const OTHER_COLORS = [48, 58];
/** These end what is dropped anyway: blinking, inverse, a background, an overline and an underline's colour. */
const HARMLESS = [25, 27, 49, 55, 59];

const NAMED = new Map<number, Color>(BASIC.map((code, index) => [code, COLORS[index]!.name]));
const TURNS_ON = new Map<number, Decoration>(ATTRIBUTES.map(([name, code]) => [code, name]));
const TURNS_OFF = new Map<number, Decoration>(
  ATTRIBUTES.map(([name, code]) => [name === "bold" ? 22 : code + 20, name]),
);

/** Takes the next argument of a parameter. */
type NextArgument = () => number | undefined;

/** The 256 colours are the 16 named ones, a cube of 6 levels a side, and 24 greys. */
function indexedColor(index: number | undefined): Color | undefined {
  if (index === undefined || index >= 256) return undefined;
  if (index < 8) return NAMED.get(30 + index);
  if (index < 16) return NAMED.get(90 + index - 8);
  if (index >= 232) return hexColor(0x010101 * (8 + 10 * (index - 232)));
  const level = (weight: number): number => CUBE_LEVELS[Math.floor((index - 16) / weight) % 6]!;
  return hexColor((level(36) << 16) | (level(6) << 8) | level(1));
}

function trueColor(channels: readonly (number | undefined)[]): Color | undefined {
  let rgb = 0;
  for (const channel of channels) {
    const isByte = channel !== undefined && channel < 256;
    if (!isByte) return undefined;
    rgb = (rgb << 8) | channel;
  }
  return colorWithRgb(rgb)?.name ?? hexColor(rgb);
}

/** The colour that follows 38, 48 or 58. */
function extendedColor(next: NextArgument): Color | undefined {
  const mode = next();
  if (mode === 5) return indexedColor(next());
  return mode === 2 ? trueColor([next(), next(), next()]) : undefined;
}

const toNumber = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));

/** `38:2::r:g:b` may name a colour space before its channels and tolerances after them. We ignore both. */
const withoutColorSpace = (parameter: string): string => parameter.replace(/^(\d8:2):\d*(?=(?::\d*){3})/, "$1");

/** One sequence, applied to the style before it. */
export class Sgr {
  /** A field that was turned off is undefined here. */
  style: Mutable<Style>;
  /** What it sets after its last reset. */
  sets: Mutable<Style> = {};
  clears: readonly StyleField[] = [];
  resets = false;
  /** It has a parameter that a component cannot hold. */
  dropsSome = false;

  constructor(parameters: string, before: Style) {
    this.style = { ...before };
    const rest = parameters.split(";").values();
    for (const parameter of rest) {
      const [code, ...own] = withoutColorSpace(parameter).split(":");
      // Arguments follow either colons inside the parameter, or semicolons after it.
      const next = own.length > 0 ? () => toNumber(own.shift()) : () => toNumber(rest.next().value);
      this.apply(Number(code), toNumber(own[0]), next);
    }
  }

  /** `variant` is the number after a colon, as in `4:0`, which ends an underline. */
  private apply(code: number, variant: number | undefined, next: NextArgument): void {
    const decoration = TURNS_ON.get(code) ?? TURNS_OFF.get(code);
    if (code === RESET) return this.reset();
    if (code === DEFAULT_FOREGROUND) return this.clear("color");
    if (decoration && TURNS_ON.has(code) && variant !== 0) return this.set({ [decoration]: true });
    if (decoration) return this.clear(decoration);

    const color = code === FOREGROUND ? extendedColor(next) : NAMED.get(code);
    if (color) return this.set({ color });
    // Its arguments must not be taken for parameters.
    if (OTHER_COLORS.includes(code)) extendedColor(next);
    if (!HARMLESS.includes(code)) this.dropsSome = true;
  }

  private set(part: Style): void {
    Object.assign(this.style, part);
    Object.assign(this.sets, part);
  }

  private clear(field: StyleField): void {
    this.style[field] = undefined;
    this.sets[field] = undefined;
    if (!this.clears.includes(field)) this.clears = [...this.clears, field];
  }

  private reset(): void {
    this.style = {};
    this.sets = {};
    this.clears = STYLE_FIELDS;
    this.resets = true;
  }
}
