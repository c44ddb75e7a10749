import type { Value } from "./value.js";

/** A file that is one message. Editors end a file with a line break, which is no part of the message. */
export function scanMessage(source: string): Value[] {
  const lineEnd = source.includes("\r\n") ? "\r\n" : "\n";
  const written = source.replace(/\r?\n$/, "");
  const spelling = { gap: /\r(?=\n)/y, encode: (text: string) => text.replaceAll("\n", lineEnd) };
  return [{ key: "", text: written.replaceAll("\r\n", "\n"), start: 0, end: written.length, spelling }];
}
