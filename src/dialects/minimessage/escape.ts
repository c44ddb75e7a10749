import type { Context } from "../../core/context.js";

/** What MiniMessage refuses anywhere in its input. */
export const SECTION_CODE = /§[\da-fk-or]/i;

/** A backslash needs an escape only before `<`, before another, or where markup or a masked placeholder may follow. */
export const escapeText = (text: string): string =>
  /[<\\]/.test(text) ? text.replace(/<|\\(?![^<\\\ue000-\uf8ff])/g, "\\$&") : text;

/** Takes out each `§` that `pattern` finds, since MiniMessage refuses a legacy code even after a backslash. */
export function withoutCodes(text: string, pattern: RegExp, context: Context): string {
  if (!text.includes("§")) return text;
  const rest = text.replace(/§+[^]?/g, (found) => (pattern.test(found) ? found.replaceAll("§", "") : found));
  if (rest !== text)
    context.lose("text", 'minimessage has no escape for a "§" that would be a code, so it is left out');
  return rest;
}

export const escapeMiniMessage = (text: string, context: Context): string =>
  escapeText(withoutCodes(text, /§(?:[\da-fk-or]|$)/i, context));

export function quoteArgument(value: string): string {
  if (/^(?!\/\/)[^\s:'"<>\\]+(?<!\/)$/.test(value)) return value;
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  return quote + value.replace(quote === "'" ? /'|\\(?![^'\\])/g : /\\(?![^\\])/g, "\\$&") + quote;
}
