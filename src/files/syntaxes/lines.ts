import { tryOrUndefined } from "../../core/catch-error.js";
import { SECTION_ESCAPE } from "../encoding.js";
import { LINE } from "../lines.js";
import type { Spelling, Value } from "./value.js";
import { scanYaml } from "./yaml.js";

function spellingOf(source: string): Spelling {
  const escapesSections = !source.includes("§") && source.search(SECTION_ESCAPE) >= 0;
  return {
    escape: new RegExp(SECTION_ESCAPE.source, "y"),
    encode(text) {
      if (/[\r\n]/.test(text)) return undefined;
      return escapesSections ? text.replaceAll("§", "\\u00A7") : text;
    },
  };
}

/** `lead` matches what comes before a line's value. Its groups, if it has any, are the indentation and the key. */
function scanLines(source: string, lead: RegExp, comment?: RegExp): Value[] {
  const spelling = spellingOf(source);
  const values: Value[] = [];
  for (const { 0: line, index } of source.matchAll(LINE)) {
    if (line === "" || comment?.test(line)) continue;
    const found = lead.exec(line);
    const [before = "", indentation = "", key] = found ?? [];
    const keyStart = index + indentation.length;
    values.push({
      key: key ?? "",
      keySpan: key === undefined ? undefined : { start: keyStart, end: keyStart + key.length },
      text: line.slice(before.length).replace(SECTION_ESCAPE, "§"),
      start: index + before.length,
      end: index + line.length,
      spelling,
      frozen: found ? undefined : "its line has no key, so it may not be read at all",
    });
  }
  return values;
}

export const scanText = (source: string): Value[] => scanLines(source, /^/);

const COMMENT = /^\s*(?:#|\/\/)/;
/** The game takes spaces at the start of a line as part of the key. */
const KEY_AND_EQUALS = /^()([^=]*)=/;
const KEY_AND_COLON = /^(\s*)([^\s:]+):[ \t]*/;

function hasMostlyColons(source: string): boolean {
  const count = (pattern: RegExp): number => source.match(pattern)?.length ?? 0;
  return count(/^[ \t]*[^\s#=:]+:(?:\s|$)/gm) > count(/^[^\s#=]+[ \t]*=/gm);
}

/** The values of a file of `key: value` lines, if it is meant as YAML. */
function scanIfYaml(source: string): Value[] | undefined {
  const hasYamlForms = /^[ \t]*[^\s#=:]+:(?: +["'|>[]|[ \t]*\r?\n[ \t-]+\S)/m.test(source);
  if (!hasYamlForms) return undefined;
  const values = tryOrUndefined(() => scanYaml(source));
  // YAML would take the code in `key: &cText` for an anchor, so a flat file with such lines is read line by line.
  const isFlatWithCodes = values?.some(({ anchor }) => anchor) && !/^[ \t]+[^\s#]/m.test(source);
  return isFlatWithCodes ? undefined : values;
}

/** The game's `key=value`. Plugins give the same extension to YAML, and to `key: value` lines that are not YAML. */
export function scanLang(source: string): Value[] {
  if (!hasMostlyColons(source)) return scanLines(source, KEY_AND_EQUALS, COMMENT);
  return scanIfYaml(source) ?? scanLines(source, KEY_AND_COLON, COMMENT);
}
