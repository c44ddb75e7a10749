// Legacy text has no escape. A marker that could start a code is made harmless instead, and that is reported.
import type { Context } from "../../core/context.js";

export function escapeSection(text: string, context: Context): string {
  if (text.includes("§")) context.lose("text", 'legacy text has no escape for "§", so it is left out');
  return text.replaceAll("§", "");
}

export function escapeAmpersand(text: string, context: Context): string {
  const given = escapeSection(text, context);
  const safe = given.replace(/&(?=[\da-fk-orx#]|$)/gi, "＆");
  if (safe !== given) context.lose("text", 'ampersand has no escape, so an "&" that could start a code becomes "＆"');
  return safe;
}
