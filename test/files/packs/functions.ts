// A pack of functions, which are given by name in the namespace `a`, each as its lines.
import { expect } from "vitest";
import { mcmeta, migratePack } from "./run-pack.js";

const pathOf = (format, name) => `data/a/${format < 48 ? "functions" : "function"}/${name}.mcfunction`;

export const packOf = (format, functions) => ({
  "pack.mcmeta": mcmeta(format),
  ...Object.fromEntries(Object.entries(functions).map(([name, lines]) => [pathOf(format, name), lines.join("\n")])),
});

/** The lines of the function `main` afterwards, and its findings. It also expects a second run to change nothing. */
export function migrateMain(format, version, functions, { files, ...options } = {}) {
  const first = migratePack({ ...packOf(format, functions), ...files }, version, options);
  expect(migratePack(first.files, version, options).files).toEqual(first.files);
  const path = pathOf(format, "main");
  return {
    lines: first.files[path].split("\n"),
    findings: first.findings.filter((finding) => finding.path === path).map(({ line, message }) => [line, message]),
  };
}

/** Matches a finding of `migrateMain`. */
export const at = (line, words) => [line, expect.stringContaining(words)];
