// Changes to a whole component, for components that are built in code.
import { write } from "../core/call.js";
import { invalidOption } from "../core/context.js";
import { gradientPalette } from "../dialects/minimessage/ramp.js";
import { paintedTree } from "../dialects/painting/paint.js";
import { linkAddresses } from "../model/autolink.js";
import { colorFrom, rgbOf, type Color } from "../model/color.js";
import { textOf, type Component } from "../model/component.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";

/**
 * Text or a component in a gradient of two colours or more, exactly as MiniMessage's `<gradient>` paints it. A part
 * that has a colour keeps it.
 *
 * @example
 * ```ts
 * import { gradient, serialize } from "inksac";
 *
 * serialize(gradient("Sky", ["#000000", "white"]), "ampersand"); // => "&0S&#808080k&fy"
 * ```
 */
export function gradient(content: Component | string, colors: readonly Color[]): Component {
  const known = Array.isArray(colors)
    ? colors.map((color: Color) => typeof color === "string" && colorFrom(color))
    : [];
  if (known.length < 2 || !known.every(Boolean))
    invalidOption("the colours", colors, "a list of two or more names or #rrggbb");
  const palette = gradientPalette({ stops: known.map((color) => rgbOf(color as Color)), phase: 0 });
  return write(
    (root, _, call) => {
      const runs = runsOf(root);
      return paintedTree(runs, { painters: [{ palette, start: 0, end: runs.length }] }, call);
    },
    typeof content === "string" ? textOf(content) : content,
    {},
  );
}

/**
 * A component's lines, each with the styles and events that it had.
 *
 * @example
 * ```ts
 * import { parse, serialize, splitLines } from "inksac";
 *
 * splitLines(parse("<red>a<br>b", "minimessage")).map((line) => serialize(line, "ampersand")); // => ["&ca", "&cb"]
 * ```
 */
export function splitLines(component: Component): Component[] {
  return write((root) => splitAt(root, /\r?\n/), component, {});
}

/**
 * A copy in which each bare `http` and `https` address opens itself when it is clicked. Text that has a click keeps it.
 *
 * @example
 * ```ts
 * import { autolink, literal, serialize } from "inksac";
 *
 * serialize(autolink(literal("See https://a.org.")), "allay"); // => 'See [https://a.org](link="https://a.org").'
 * ```
 */
export function autolink(component: Component): Component {
  return write(linkAddresses, component, {});
}
