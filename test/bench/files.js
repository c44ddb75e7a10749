import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { convert } from "inksac";
import { migrateFile } from "inksac/files";
import { load } from "js-yaml";
import { CLI, median, milliseconds, printTable, race } from "./measure.js";
import { WORST_CONFIGS } from "./worst-cases.js";

const TO_TAGS = { from: "ampersand", to: "minimessage" };
const MIGRATE = ["migrate", "--from", "ampersand", "--to", "minimessage"];

/** Sections of ten messages, each of which differs from all others. */
function yamlOf(messages, bytes) {
  const lines = [];
  for (let i = 0, size = 0; size < bytes; i++) {
    lines.push(
      `${i % 10 === 0 ? `section-${i}:\n` : ""}  key-${i}: ${JSON.stringify(`${messages[i % messages.length]} ${i}`)}\n`,
    );
    size += Buffer.byteLength(lines.at(-1));
  }
  return lines.join("");
}

/** Each function stores a text, and copies the one before it along a chain that only the last one shows. */
function packOf(count) {
  const functionOf = (i) => `data modify storage a:b texts.t${i} set value '{"text":"Stored ${i}","color":"red"}'
data modify storage a:b texts.t${i + 1} set from storage a:b texts.t${i}
tellraw @a[tag=t${i}] ["",{"text":"Go ${i}","clickEvent":{"action":"run_command","value":"/trigger go set ${i}"}}]
give @p stone[custom_name='{"text":"Key ${i}"}',lore=['"One"','{"text":"Two"}']]
execute as @a[scores={n=${i}}] at @s run particle flame ~ ~ ~
`;
  return {
    "pack.mcmeta": '{"pack":{"pack_format":61,"description":"A"}}',
    "data/a/function/show.mcfunction": `tellraw @a {"nbt":"texts.t${count}","storage":"a:b","interpret":true}`,
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`data/a/function/f${i}.mcfunction`, functionOf(i)])),
  };
}

/** Seconds for the command line on some files, in a heap of so many MB. */
function secondsFor(files, args, heap, rounds = 3) {
  const cwd = mkdtempSync(join(tmpdir(), "inksac-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  const run = () => {
    const { stderr } = spawnSync(process.execPath, [`--max-old-space-size=${heap}`, CLI, ...args, "."], {
      cwd,
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (!/[1-9]\d* values .* 0 errors/.test(stderr)) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  };
  const seconds = median(Array.from({ length: rounds }, () => milliseconds(run))) / 1000;
  rmSync(cwd, { recursive: true });
  return `${seconds.toFixed(2)} s`;
}

/** Linear growth shows as a row that does not rise. */
function measureWorstConfigs() {
  const sizes = [2_000, 20_000, 200_000];
  const run = (text) => migrateFile(text, { type: "json", ...TO_TAGS }).findings;
  const rows = WORST_CONFIGS.map(([name, make]) => {
    const jobs = sizes.map((size) => ({ inputs: Array(sizes.at(-1) / size).fill(JSON.stringify(make(size))), run }));
    return [name, ...race(jobs, 3, 1).map((time, i) => ((1000 * time) / sizes[i]).toFixed(1))];
  });
  printTable(
    "Worst configs to migrate, in ns a character",
    ["Input", ...sizes.map((size) => `${size / 1000} k`)],
    rows,
  );
}

export function measureFiles(cases) {
  const messages = cases.filter(({ from }) => from === "ampersand").map(({ input }) => input);
  const inputs = [yamlOf(messages, 1e6)];
  const loadAndConvert = (text) =>
    Object.values(load(text)).flatMap((section) => Object.values(section).map((value) => convert(value, TO_TAGS)));
  const [ours, floor] = race(
    [
      { inputs, run: (text) => migrateFile(text, { type: "yaml", ...TO_TAGS }).output },
      { inputs, run: loadAndConvert },
    ],
    9,
    3,
  );
  const upgrade = ["migrate", "--game-version", "1.21.5", "--check"];
  printTable(
    "Files",
    ["Job", "Result"],
    [
      ["migrateFile, 1 MB of YAML", `${(ours / 1000).toFixed(0)} ms`],
      ["js-yaml's load, and convert on each value", `${(floor / 1000).toFixed(0)} ms`],
      ["The first over the second", (ours / floor).toFixed(2)],
      ["migrate --check, 1 MB", secondsFor({ "a.yml": inputs[0] }, [...MIGRATE, "--check"], 384)],
      ["migrate --diff, 1 MB", secondsFor({ "a.yml": inputs[0] }, [...MIGRATE, "--diff"], 384)],
      [
        "migrate --write, 10 MB, in a 384 MB heap",
        secondsFor({ "a.yml": yamlOf(messages, 1e7) }, [...MIGRATE, "--write"], 384, 1),
      ],
      ["A pack of 600 functions, in a 256 MB heap", secondsFor(packOf(600), upgrade, 256)],
      ["A pack of 6,000 functions, in a 256 MB heap", secondsFor(packOf(6000), upgrade, 256)],
    ],
  );
  measureWorstConfigs();
}
