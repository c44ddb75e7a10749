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

function recogniseCommand(text: string): Recognised | undefined {
  const [, tellrawTarget, titleTarget, output = "tellraw", argument] = COMMAND.exec(text) ?? [];
  if (!argument) return undefined;
  const formats = argument.includes('"rawtext"') ? ["bedrock"] : ["json", "snbt"];
  const from = formats.find((name) => attempt(() => parse(argument, name)).result);
  if (!from) return undefined;
  const target = (tellrawTarget ?? titleTarget)!;
  return { what: `a ${output} command`, changes: { from, text: argument.trim(), output, target } };
}

function recogniseMotd(text: string): Recognised | undefined {
  if (!/^motd\s*=/m.test(text)) return undefined;
  const motd = attempt(() => convert(text, { from: "motd", to: "section", hex: "x" })).result;
  if (!motd) return undefined;
  return { what: "the motd= line of server.properties", changes: { from: "section", text: motd, output: "motd" } };
}

function recogniseDialect({ from, text }: State, dialects: readonly string[]): Recognised | undefined {
  const detected = attempt(() => detectFormat(text)).result;
  if (!detected || detected.candidates.includes(from)) return undefined;
  const { format } = detected;
  return format !== "plain" && dialects.includes(format) ? { what: format, changes: { from: format } } : undefined;
}

export function recognise(state: State, dialects: readonly string[]): Recognised | undefined {
  return recogniseCommand(state.text) ?? recogniseMotd(state.text) ?? recogniseDialect(state, dialects);
}
