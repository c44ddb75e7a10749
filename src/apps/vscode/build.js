// Builds inksac.vsix. It needs dist/, for the schema of inksac.yml and the list of file extensions.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { buildSync } from "esbuild";
import { openDocument } from "../../../dist/src/entries/editor.js";
import { FILE_EXTENSIONS } from "../../../dist/src/files/file-type.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { version, license } = readJson("package.json");

// A file that is one message has its dialect's name as its extension.
const fileExtensions = [...FILE_EXTENSIONS, "mcmeta", ...openDocument("").dialects()];

/** Bundles the client and the server, and returns the paths of the modules in them. */
function bundle(outdir) {
  const { metafile } = buildSync({
    entryPoints: { extension: "src/apps/vscode/extension.ts", server: "src/apps/language-server/main.ts" },
    outdir,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    minify: true,
    metafile: true,
    external: ["vscode"],
    platform: "node",
    target: "node20",
    // The `main` of jsonc-parser is a UMD file, whose imports a bundler cannot follow.
    mainFields: ["module", "main"],
    define: {
      PACKAGE_VERSION: JSON.stringify(version),
      FILE_EXTENSIONS: JSON.stringify(fileExtensions),
    },
  });
  return Object.keys(metafile.inputs);
}

function licenseOf(packageFolder) {
  const { name, version } = readJson(join(packageFolder, "package.json"));
  const file = readdirSync(packageFolder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `===== ${name} ${version} =====\n\n${readFileSync(join(packageFolder, file), "utf8").trim()}\n`;
}

function licensesOf(modules) {
  const packageFolders = modules.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(packageFolders)].sort().map(licenseOf).join("\n");
}

const folder = mkdtempSync(join(tmpdir(), "inksac-vsix-"));
try {
  const modules = bundle(folder);
  writeFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), licensesOf(modules));
  copyFileSync("LICENSE", join(folder, "LICENSE.txt"));
  copyFileSync("src/apps/vscode/README.md", join(folder, "README.md"));
  copyFileSync("dist/inksac.schema.json", join(folder, "inksac.schema.json"));
  const manifest = { ...readJson("src/apps/vscode/manifest.json"), version, license, files: readdirSync(folder) };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, undefined, 2));
  await createVSIX({
    cwd: folder,
    packagePath: resolve("inksac.vsix"),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(folder, { recursive: true });
}
