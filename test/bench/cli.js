import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, median, milliseconds, printTable } from "./measure.js";

const CONVERT = [CLI, "convert", "--from", "minimessage", "--to", "json"];

function node(args, options) {
  const result = spawnSync(process.execPath, args, options);
  if (result.status !== 0) throw new Error(`node ${args.join(" ")} failed: ${result.stderr}`);
  return result;
}

function startUp() {
  const commands = [
    ["-e", "0"],
    [...CONVERT, "--text", "<red>Hi"],
  ];
  const rounds = Array.from({ length: 25 }, () => commands.map((args) => milliseconds(() => node(args, { env: {} }))));
  return commands.map((_, i) => median(rounds.map((times) => times[i])));
}

function millionLines() {
  const folder = mkdtempSync(join(tmpdir(), "inksac-"));
  const [input, probe] = [join(folder, "in.txt"), join(folder, "peak.cjs")];
  writeFileSync(
    input,
    Array.from({ length: 1e6 }, (_, i) => `<gray>[<gold>Shop</gold>] Sold <b>${i}</b> items\n`).join(""),
  );
  // On Linux a child starts with its parent's peak, so the child samples its own size instead.
  writeFileSync(
    probe,
    'let peak = 0; setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10).unref(); process.on("exit", () => console.error("peak", peak));',
  );
  const output = openSync(join(folder, "out.txt"), "w");
  let said;
  const time = milliseconds(
    () => (said = node(["-r", probe, ...CONVERT, "--lines", input], { stdio: ["ignore", output, "pipe"] }).stderr),
  );
  closeSync(output);
  rmSync(folder, { recursive: true });
  return [time / 1000, /peak (\d+)/.exec(said)[1] / 1e6];
}

export function measureCommandLine() {
  const [bare, one] = startUp();
  const [seconds, megabytes] = millionLines();
  printTable(
    "The command line",
    ["Job", "Result"],
    [
      ["node -e 0", `${bare.toFixed(0)} ms`],
      ["convert, one message", `${one.toFixed(0)} ms`],
      ["convert --lines, a million lines", `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB at most`],
    ],
  );
}
