import { hexColor, rgbOf } from "../../../model/color.js";
import { colorArgument, notA, numberArgument } from "../arguments.js";
import { NO_ARGUMENTS, styleEffect, type Tag, type TagParts } from "../tag.js";

export const shadow: Tag = {
  group: "shadow",
  names: ["shadow", "!shadow"],
  read([text, opacity], name) {
    if (name === "!shadow") return text === undefined ? styleEffect({ shadowColor: 0 }) : NO_ARGUMENTS;
    if (text?.length === 9 && text.startsWith("#")) {
      if (!/^#[\da-f]{8}$/i.test(text)) return notA("#rrggbbaa", text);
      return styleEffect({ shadowColor: parseInt(text.slice(7) + text.slice(1, 7), 16) });
    }
    const color = text && colorArgument(text.toLowerCase());
    if (!color) return notA("a colour", text);
    const share = opacity === undefined ? 0.25 : numberArgument(opacity);
    if (share === undefined || share < 0 || share > 1) return notA("a number from 0 to 1", opacity);
    const alpha = Math.fround(Math.fround(share) * 255);
    return styleEffect({ shadowColor: ((alpha << 24) | rgbOf(color)) >>> 0 });
  },
};

export function writeShadow(argb: number): TagParts {
  if (argb === 0) return ["!shadow"];
  const alpha = (argb >>> 24).toString(16).padStart(2, "0");
  return ["shadow", hexColor(argb).toLowerCase() + alpha];
}
