import { colorOrGrey, hexColor, type Color } from "../../model/color.js";
import { show } from "../../model/error.js";
import { fullId, isId } from "../../model/ids.js";
import { isInt32 } from "../../model/nbt.js";

/** A name in lower case, or `#` and a hex number of which the low 24 bits count. */
export function colorArgument(text: string): Color | undefined {
  if (!text.startsWith("#")) return colorOrGrey(text);
  const value = /^#[\da-f]+$/i.test(text) ? parseInt(text.slice(1), 16) : Infinity;
  return value <= 0x7fffffff ? hexColor(value) : undefined;
}

export const idArgument = (text = ""): string | undefined => (isId(text) ? fullId(text) : undefined);

export const integerArgument = (text: string): number | undefined =>
  /^[+-]?\d+$/.test(text) && isInt32(+text) ? +text : undefined;

export const numberArgument = (text = ""): number | undefined =>
  /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text) ? +text : undefined;

export const isOff = (text: string | undefined): boolean => text === "false" || text === "off";

/** Why an argument is invalid: it is missing, or is not `what`. */
export const notA = (what: string, text: string | undefined): string =>
  text === undefined ? `it needs ${what}` : `${show(text)} is not ${what}`;
