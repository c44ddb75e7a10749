import { tryOrUndefined } from "../../core/catch-error.js";
import { SECTION_ESCAPE } from "../encoding.js";
import { LINE } from "../lines.js";
import type { Spelling, Value } from "./value.js";
import { scanYaml } from "./yaml.js";

/** `lead` matches what comes before a line's value, with its key as the first group. */
function scanLines(source: string, lead: RegExp, comment?: RegExp): Value[] {
  const escapesSections = !source.includes("§") && source.search(SECTION_ESCAPE) >= 0;
  const spelling: Spelling = {
    escape: new RegExp(SECTION_ESCAPE.source, "y"),
    encode: (text) => (/[\r\n]/.test(text) ? undefined : escapesSections ? text.replaceAll("§", "\\u00A7") : text),
  };
  const values: Value[] = [];
  for (const { 0: line, index } of source.matchAll(LINE)) {
    if (line === "" || comment?.test(line)) continue;
    const found = lead.exec(line);
    const length = found?.[0].length ?? 0;
    values.push({
      key: found?.[1] ?? "",
      text: line.slice(length).replace(SECTION_ESCAPE, "§"),
      start: index + length,
      end: index + line.length,
      spelling,
      frozen: found ? undefined : "its line has no key, so it may not be read at all",
    });
  }
  return values;
}

export const scanText = (source: string): Value[] => scanLines(source, /^/);

const COMMENT = /^\s*(?:#|\/\/)/;

/** The game's `key=value`. Plugins give the same extension to YAML, and to `key: value` lines that are not YAML. */
export function scanLang(source: string): Value[] {
  const count = (pattern: RegExp): number => source.match(pattern)?.length ?? 0;
  if (count(/^[ \t]*[^\s#=:]+:(?:\s|$)/gm) <= count(/^[^\s#=]+[ \t]*=/gm))
    return scanLines(source, /^([^=]*)=/, COMMENT);
  const hasYamlForms = /^[ \t]*[^\s#=:]+:(?: +["'|>[]|[ \t]*\r?\n[ \t-]+\S)/m.test(source);
  const yaml = hasYamlForms ? tryOrUndefined(() => scanYaml(source)) : undefined;
  const isFlatWithCodes = yaml?.some(({ anchor }) => anchor) && !/^[ \t]+[^\s#]/m.test(source);
  return yaml && !isFlatWithCodes ? yaml : scanLines(source, /^\s*([^\s:]+):[ \t]*/, COMMENT);
}
