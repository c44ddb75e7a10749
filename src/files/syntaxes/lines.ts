import { SECTION_ESCAPE } from "../encoding.js";
import { LINE } from "../source-file.js";
import type { Spelling, Value } from "../value.js";

function scanLines(source: string, pattern: RegExp): Value[] {
  const escapesSections = !source.includes("§") && source.search(SECTION_ESCAPE) >= 0;
  const spelling: Spelling = {
    escape: new RegExp(SECTION_ESCAPE.source, "y"),
    encode: (text) => (/[\r\n]/.test(text) ? undefined : escapesSections ? text.replaceAll("§", "\\u00A7") : text),
  };
  return Array.from(source.matchAll(LINE)).flatMap(({ 0: line, index }) => {
    const found = pattern.exec(line);
    if (!found) return [];
    const raw = line.slice(found[0].length);
    return [
      {
        key: found[1] ?? "",
        text: raw.replace(SECTION_ESCAPE, "§"),
        start: index + found[0].length,
        end: index + line.length,
        spelling,
      },
    ];
  });
}

export const scanText = (source: string): Value[] => scanLines(source, /^/);
export const scanLang = (source: string): Value[] => scanLines(source, /^(?!#)([^=]*)=/);
