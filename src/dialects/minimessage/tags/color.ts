import { COLORS, isHexColor } from "../../../model/color.js";
import { colorStyle } from "../../../model/style.js";
import { colorArgument, notA } from "../arguments.js";
import { styleEffect, type Tag } from "../tag.js";

/** It also reads every name that starts with `#`. */
export const color: Tag = {
  group: "color",
  names: [...COLORS.map(({ name }) => name), "grey", "dark_grey", "color", "colour", "c"],
  read(args, name) {
    if (name.length === 7 && isHexColor(name)) return styleEffect({ color: name });
    // Only `color`, `colour` and `c` start with this letter.
    const text = name.startsWith("c") ? args[0] : name;
    const value = text && colorArgument(text.toLowerCase());
    return value ? styleEffect(colorStyle(value)) : notA("a colour", text);
  },
};
