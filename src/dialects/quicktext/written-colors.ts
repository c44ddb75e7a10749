import { hexDigitsLike, nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { isHexColor, type Color } from "../../model/color.js";
import { colorsInTag, type TagColorSyntax } from "../tag-colors.js";
import { colorOf, colorOrAlias } from "./arguments.js";

function colorOfArgument(text: string, tag: string): Color | undefined {
  switch (tag) {
    case "color":
    case "colour":
    case "c":
      return colorOrAlias(text);
    case "gradient":
    case "gr":
    case "hard_gradient":
    case "hgr":
      return colorOf(text);
    case "shadow":
    case "shadow_color":
      // Any other number of digits includes an opacity.
      return text.startsWith("#") && !isHexColor(text) ? undefined : colorOrAlias(text);
    default:
      return undefined;
  }
}

/** `</c>` closes a tag such as `<#ff8800>` and no named one, so such a tag stays hex. */
function spell(written: string, color: Color, isName: boolean): string[] {
  return isName && written.startsWith("#") ? [`#${hexDigitsLike(written, color)}`] : nameOrHex(written, color);
}

const SYNTAX: TagColorSyntax = { colorOfName: colorOrAlias, colorOfArgument, spell };

export const quickTextColors = (node: AnalyzedNode, input: string): WrittenColor[] => colorsInTag(node, input, SYNTAX);
