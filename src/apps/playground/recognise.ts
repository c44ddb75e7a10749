// What pasted text is, if it is not in the dialect that is chosen.
import { convert, detectFormat, parse } from "inksac";
import { attempt } from "./attempt.js";
import type { State } from "./state.js";

export interface Recognised {
  readonly what: string;
  readonly changes: Partial<State>;
}

const TARGET = /(@[a-z](?:\[(?:"[^"]*"|\[[^\]]*\]|[^\]"[])*\])?|[\w.-]+)/.source;
const COMMAND = new RegExp(
  `^\\s*/?(?:execute .*? run )?(?:minecraft:)?(?:tellraw ${TARGET}|title ${TARGET} (title|subtitle|actionbar)) ([^]+)`,
);

export function recognise({ from, text }: State, dialects: readonly string[]): Recognised | undefined {
  const [, teller, titler, output = "tellraw", argument] = COMMAND.exec(text) ?? [];
  const formats = argument?.includes('"rawtext"') ? ["bedrock"] : ["json", "snbt"];
  const format = argument && formats.find((name) => attempt(() => parse(argument, name)).result);
  if (format)
    return {
      what: `a ${output} command`,
      changes: { from: format, text: argument.trim(), output, target: (teller ?? titler)! },
    };

  const motd =
    /^motd\s*=/m.test(text) && attempt(() => convert(text, { from: "motd", to: "section", hex: "x" })).result;
  if (motd)
    return { what: "the motd= line of server.properties", changes: { from: "section", text: motd, output: "motd" } };

  const found = attempt(() => detectFormat(text)).result;
  const isOther =
    found && found.format !== "plain" && dialects.includes(found.format) && !found.candidates.includes(from);
  return isOther ? { what: found.format, changes: { from: found.format } } : undefined;
}
