// How a colour is written in place of another.
import { colorWithRgb, hexColor, rgbOf, type Color, type NamedColor } from "../model/color.js";

/** A colour's six digits, in capitals if those of the colour that it replaces are. */
export function hexDigitsLike(oldDigits: string, color: Color): string {
  const digits = hexColor(rgbOf(color)).slice(1);
  return /[A-F]/.test(oldDigits) ? digits : digits.toLowerCase();
}

/**
 * `#rrggbb`, and the colour's name if it is one of the game's. The form that `written` has comes first. `nameOf` is for
 * a dialect with names of its own.
 */
export function nameOrHex(written: string, color: Color, nameOf = (name: NamedColor): string => name): string[] {
  const wasHex = written.startsWith("#");
  const hex = `#${hexDigitsLike(wasHex ? written : "", color)}`;
  const named = colorWithRgb(rgbOf(color));
  if (!named) return [hex];
  return wasHex ? [hex, nameOf(named.name)] : [nameOf(named.name), hex];
}
