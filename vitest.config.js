import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));
const project = (name, test) => ({ extends: true, test: { name, ...test } });

export default defineConfig({
  resolve: {
    alias: [
      { find: /^inksac$/, replacement: source("index.ts") },
      { find: /^inksac\/(\w+)$/, replacement: source("entries/$1.ts") },
    ],
  },
  test: {
    // Generous, because no test is a measure of speed.
    testTimeout: 120_000,
    chaiConfig: { truncateThreshold: 500 },
    hookTimeout: 300_000,
    projects: [
      project("unit", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/browser/**", "test/editors/**", "test/package/**", "test/samples/**", "test/snakeyaml/**"],
      }),
      project("package", { include: ["test/package/*.test.ts"] }),
      project("samples", { include: ["test/samples/*.test.ts"] }),
      project("snakeyaml", { include: ["test/snakeyaml/*.test.ts"] }),
      project("browser", { include: ["test/browser/*.test.ts"], expect: { poll: { timeout: 10_000 } } }),
      project("editors", {
        include: ["test/editors/*.test.ts"],
        // One test restarts the language server and reloads the window, with a dozen waits on the way.
        testTimeout: 300_000,
        expect: { poll: { timeout: 60_000 } },
      }),
      project("fuzz", {
        include: ["test/fuzz/*.test.ts"],
        env: { FUZZ_RUNS: process.env.FUZZ_RUNS ?? "60000" },
        testTimeout: 0,
      }),
    ],
  },
});
