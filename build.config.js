// Builds dist/: ES modules with types, the schema of inksac.yml, a CommonJS copy of the modules, the stylesheet, the
// command line and the language server.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc")], { stdio: "inherit" });
// The apps are bundled, so their modules are not published.
rmSync("dist/src/apps", { recursive: true });

const { PROJECT_SCHEMA } = await import("./dist/src/files/project/schema.js");
writeFileSync("dist/inksac.schema.json", `${JSON.stringify(PROJECT_SCHEMA, undefined, 2)}\n`);

// For the loaders that cannot require an ES module, such as Jest's.
const COMMONJS = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023, esModuleInterop: true };
for (const path of readdirSync("dist", { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const [code, copy] = [readFileSync(join("dist", path), "utf8"), join("dist/cjs", path)];
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, path.endsWith(".js") ? ts.transpile(code, COMMONJS) : code);
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

copyFileSync("src/serializers/html/style.css", "dist/style.css");
// TypeScript refuses `import "inksac/style.css"` unless the file has types.
writeFileSync("dist/style.d.cts", "export {};\n");

// One CommonJS file starts in a fraction of the time that a hundred modules take.
buildSync({
  entryPoints: { cli: "src/apps/cli/main.ts", "language-server": "src/apps/language-server/main.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  supported: { "dynamic-import": false },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
});
chmodSync("dist/cli.cjs", 0o755);
