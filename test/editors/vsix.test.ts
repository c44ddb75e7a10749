// What the built inksac.vsix holds.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";

const entries = unzipSync(readFileSync("inksac.vsix"));
const textOf = (name) => strFromU8(entries[posix.join("extension", name)]);
const manifest = JSON.parse(textOf("package.json"));

test("it has the package's version and licence", () => {
  expect(manifest.version).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  expect(textOf("LICENSE.txt")).toBe(readFileSync("LICENSE", "utf8"));
});

test.each(["parsimmon", "js-yaml", "vscode-languageclient", "vscode-languageserver"])(
  "it has the licence of %s",
  (name) => {
    expect(textOf("THIRD-PARTY-LICENSES.txt")).toMatch(new RegExp(`===== ${name} [\\d.]+ =====[^=]*Copyright`));
  },
);

test("it gives the YAML extension the schema of inksac.yml", () => {
  const [{ fileMatch, url }] = manifest.contributes.yamlValidation;
  expect(fileMatch).toContain("inksac.yml");
  expect(textOf(url)).toBe(readFileSync("dist/inksac.schema.json", "utf8"));
});

test("it defines no language or grammar, and changes no default", () => {
  expect(Object.keys(manifest.contributes)).toEqual(["commands", "menus", "configuration", "yamlValidation"]);
});

test("nothing of it is in the npm package's dist", () => expect(existsSync("dist/src/apps/vscode")).toBe(false));
