// Builds dist/: ES modules with types, entries for `require`, and the command line.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative } from "node:path";
import { buildSync } from "esbuild";

const { exports, version } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });

// `require` loads the same modules, so there is one InksacError class. Only the types need a CommonJS copy.
for (const folder of ["src", "grammars"]) {
  cpSync(`dist/${folder}`, `dist/cjs/${folder}`, { recursive: true, filter: (path) => !path.endsWith(".js") });
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
for (const entry of Object.values(exports).filter((conditions) => conditions.require)) {
  const target = relative(dirname(entry.require.default), entry.import.default).replaceAll("\\", "/");
  writeFileSync(entry.require.default, `module.exports = require("${target}");\n`);
}

// One CommonJS file starts in a fraction of the time that a hundred modules take.
buildSync({
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.cjs",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  supported: { "dynamic-import": false },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
});
chmodSync("dist/cli.cjs", 0o755);
for (const folder of ["dist/src/cli", "dist/cjs/src/cli"]) rmSync(folder, { recursive: true });
