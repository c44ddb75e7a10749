// npm run bench -- [--only peers|scaling|cli] [CASES.jsonl ...]
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const ownCases = ["minimessage", "legacy"].map(
  (name) => new URL(`../conformance/cases/${name}.jsonl`, import.meta.url),
);
const cases = (positionals.length > 0 ? positionals : ownCases).flatMap((file) =>
  readFileSync(file, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line)),
);

const parts = {
  peers: async () => (await import("./peers.js")).comparePeers(cases),
  scaling: async () => (await import("./scaling.js")).showScaling(),
  cli: async () => (await import("./cli.js")).measureCommandLine(),
};

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const [name, run] of Object.entries(parts)) if ((values.only ?? name) === name) await run();
