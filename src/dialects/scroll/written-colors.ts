import { hexDigitsLike, nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorFrom, isHexColor, type Color } from "../../model/color.js";
import { colorsInTag, type TagColorSyntax } from "../tag-colors.js";
import { SCROLL_COLORS, scrollColorName } from "./colors.js";

const hexOf = (text: string): Color | undefined => (isHexColor(text) ? colorFrom(text) : undefined);

/** An argument takes only hex. */
const SYNTAX: TagColorSyntax = {
  colorOfName: (name) => SCROLL_COLORS.get(name) ?? hexOf(name),
  colorOfArgument: (text, tag) => (tag === "shadow" || tag === "transition" ? hexOf(text) : undefined),
  spell: (written, color, isName) =>
    isName ? nameOrHex(written, color, scrollColorName) : [`#${hexDigitsLike(written, color)}`],
};

export const scrollColors = (node: AnalyzedNode, input: string): WrittenColor[] => colorsInTag(node, input, SYNTAX);
