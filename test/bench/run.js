// npm run bench -- [--only peers|scaling|values|layout|files|editor|server|cli] [CASES.jsonl ...]
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { codeMessages, tagMessages } from "./messages.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const casesIn = (file) =>
  readFileSync(file, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const ownCases = () => [
  ...tagMessages().map((input) => ({ from: "minimessage", input })),
  ...codeMessages().map((input) => ({ from: "ampersand", input })),
];
const cases = positionals.length > 0 ? positionals.flatMap(casesIn) : ownCases();

const parts = {
  peers: async () => (await import("./peers.js")).comparePeers(cases),
  scaling: async () => (await import("./scaling.js")).showScaling(),
  values: async () => (await import("./values.js")).measureValues(),
  layout: async () => (await import("./layout.js")).measureLayout(),
  files: async () => (await import("./files.js")).measureFiles(cases),
  editor: async () => (await import("./editor.js")).measureEditor(cases),
  server: async () => (await import("./server.js")).measureServer(),
  cli: async () => (await import("./cli.js")).measureCommandLine(),
};

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const [name, run] of Object.entries(parts)) if ((values.only ?? name) === name) await run();
