import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.cjs");

/** Runs the built command line. `args` is a list, or a string that is cut at its spaces. */
export function inksac(args, { input = "", cwd, env } = {}) {
  const words = Array.isArray(args) ? args : args.split(" ");
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
    input,
    cwd,
    env: { ...process.env, NO_COLOR: "", ...env },
    maxBuffer: 2 ** 26,
  });
  return { status, out: stdout.toString(), err: stderr.toString(), bytes: stdout };
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "inksac-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
