// The `motd=` line of server.properties: a Java properties value that holds legacy text.
import type { Call } from "../core/context.js";
import type { SyntaxNode } from "../core/syntax.js";
import { textOf, type Component } from "../model/component.js";
import { applySectionCodes } from "./section-codes.js";

const LINE = /^[ \t\f]*motd(?:[ \t\f]*[=:]|[ \t\f])[ \t\f]*((?:[^\\\r\n]+|\\\r\n|\\[^])*)/gm;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(?:\r\n?|\n)[ \t\f]*|([^]))/g;
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f" };

/** It takes the line or the whole file. Of two lines the last counts. */
export function readMotd(input: string, _: unknown, call: Call): Component {
  const value =
    [...input.matchAll(LINE)].at(-1)?.[1] ?? call.fail("motd/missing", "there is no line that starts with motd=");
  const text = value.replace(ESCAPE, (_, unit?: string, letter: string = "") =>
    unit ? String.fromCharCode(parseInt(unit, 16)) : (CONTROLS[letter] ?? letter),
  );
  return applySectionCodes(textOf(text), true);
}

/** The escapes work whether the server reads the file as UTF-8 or as Latin-1. */
export function motdLine(text: string): string {
  const escape = (unit: string): string =>
    unit === "\\"
      ? "\\\\"
      : unit === "\n"
        ? "\\n"
        : `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return `motd=${text.replace(/^ |[^ -[\]-~]/g, escape)}`;
}

export function motdSyntax(input: string): SyntaxNode[] {
  return Array.from(
    input.matchAll(/^motd *[=:]|(?:§|\\u00a7)[\da-fk-orx]|\\(?:u[\da-f]{4}|[^])/gim),
    ({ 0: found, index }) => {
      const kind = found.includes("motd") ? "key" : /^(?:§|\\u00a7)./i.test(found) ? "tag" : "escape";
      return { kind, start: index, end: index + found.length };
    },
  );
}
