import { nameOrHex } from "../../core/color-spelling.js";
import type { AnalyzedNode } from "../../core/syntax.js";
import type { WrittenColor } from "../../core/written-color.js";
import { colorsInTag, type TagColorSyntax } from "../tag-colors.js";
import { colorArgument } from "./arguments.js";

const TAGS_WITH_COLORS = ["color", "colour", "c", "gradient", "transition", "shadow"];

/** A shadow's `#rrggbbaa` is no plain colour, and a picker would lose its opacity. */
const hasOpacity = (text: string): boolean => text.startsWith("#") && text.length > "#rrggbb".length;

const SYNTAX: TagColorSyntax = {
  colorOfName: (name) => colorArgument(name.toLowerCase()),
  colorOfArgument: (text, tag) =>
    TAGS_WITH_COLORS.includes(tag.toLowerCase()) && !hasOpacity(text) ? colorArgument(text.toLowerCase()) : undefined,
  spell: (written, color) => nameOrHex(written, color),
};

export const miniMessageColors = (node: AnalyzedNode, input: string): WrittenColor[] =>
  colorsInTag(node, input, SYNTAX);
