// A run's colour, decorations and shadow as the attributes of its span. Each class has a rule in style.css.
import type { Call } from "../../core/context.js";
import { channelsOf, hexColor, isNamedColor, rgbOf } from "../../model/color.js";
import { DECORATIONS, type Style } from "../../model/style.js";
import type { Attributes } from "./output.js";

function classNamesOf(style: Style): string[] {
  const names: string[] = DECORATIONS.filter((name) => style[name]);
  if (style.color && isNamedColor(style.color)) names.unshift(style.color);
  return names.map((name) => `mc-${name.replace("_", "-")}`);
}

function decorationRules(style: Style, call: Call): string[] {
  const rules: string[] = [];
  if (style.bold) rules.push("font-weight:bold");
  if (style.italic) rules.push("font-style:italic");
  const lines = [style.underlined && "underline", style.strikethrough && "line-through"].filter(Boolean);
  if (lines.length > 0) rules.push(`text-decoration:${lines.join(" ")}`);
  if (style.obfuscated) {
    rules.push("filter:blur(.2em)");
    call.lose("decoration", "obfuscated text is blurred instead: html needs a script to scramble it");
  }
  return rules;
}

function shadowRule(shadowColor: number): string {
  const alpha = Number(((shadowColor >>> 24) / 255).toFixed(3));
  if (alpha === 0) return "text-shadow:none";
  return `text-shadow:.125em .125em rgba(${channelsOf(shadowColor).join(",")},${alpha})`;
}

/** Undefined if the text needs no span. */
export function styleAttributes(style: Style, usesClasses: boolean, call: Call): Attributes | undefined {
  const { color, shadowColor } = style;
  const rules: string[] = [];
  const colorHasClass = usesClasses && color && isNamedColor(color);
  if (color && !colorHasClass) rules.push(`color:${hexColor(rgbOf(color)).toLowerCase()}`);
  if (!usesClasses) rules.push(...decorationRules(style, call));
  if (shadowColor !== undefined) rules.push(shadowRule(shadowColor));
  const className = usesClasses ? classNamesOf(style) : [];
  if (className.length === 0 && rules.length === 0) return undefined;
  const attributes: Attributes = {};
  if (className.length > 0) attributes.className = className;
  if (rules.length > 0) attributes.style = rules.join(";");
  return attributes;
}

/** The attributes of a span in which a browser collapses no white space. */
export const spaceAttributes = (usesClasses: boolean): Attributes =>
  usesClasses ? { className: ["mc-spaces"] } : { style: "white-space:pre-wrap" };
