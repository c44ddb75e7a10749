// Builds dist/: ES modules with types, entries for `require`, and the command line.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";

const require = createRequire(import.meta.url);
const { exports, version } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc")], { stdio: "inherit" });

// `require` loads the same modules, so there is one InksacError class. Only the types need a CommonJS copy.
cpSync("dist/src", "dist/cjs/src", { recursive: true, filter: (path) => !path.endsWith(".js") });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
for (const entry of Object.values(exports).filter((conditions) => conditions.require)) {
  const target = relative(dirname(entry.require.default), entry.import.default).replaceAll("\\", "/");
  // Each name is spelled out, so that Node finds it when this file is itself imported.
  const names = Object.keys(await import(entry.import.default));
  const lines = [`const entry = require("${target}");`, ...names.map((name) => `exports.${name} = entry.${name};`)];
  writeFileSync(entry.require.default, `${lines.join("\n")}\n`);
}

// Parsimmon is CommonJS, so no bundler can drop the parts of it that the grammars never call, and they are a fifth of a
// small bundle. Browsers get its own functions with only the used ones exported.
const parsimmonFile = require.resolve("parsimmon");
const parsimmon = ts.createSourceFile(parsimmonFile, readFileSync(parsimmonFile, "utf8"), ts.ScriptTarget.Latest);
const functions = parsimmon.statements.filter(ts.isFunctionDeclaration).map((node) => node.getText(parsimmon));
buildSync({
  stdin: { contents: `${functions.join("\n")}\nParsimmon.lazy = lazy;\nexport default Parsimmon;` },
  outfile: "dist/parsimmon.js",
  bundle: true,
  format: "esm",
  banner: { js: `/* From Parsimmon 1.18.1.\n\n${readFileSync(require.resolve("parsimmon/LICENSE"), "utf8")}*/` },
});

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
