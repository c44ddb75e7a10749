import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { casesOf, look } from "../helpers.js";

/** A browser bundle of the built package. */
function bundleOf(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput > 0 ? [path] : [],
  );
  const dialects = new Set(
    held.flatMap(
      (path) =>
        /(?:dialects|grammars)\/(allay|minimessage|scroll|legacy|sponge|minedown|quicktext|discord)/.exec(path)?.[1] ??
        [],
    ),
  );
  return { code: outputFiles[0].text, held, dialects: [...dialects] };
}

const bundle = (format) =>
  bundleOf(`import { parse } from "inksac/${format}"; import { serialize } from "inksac/json";
    globalThis.toJson = (text, options) => serialize(parse(text, options), { validate: false });`);

test("MiniMessage to JSON is at most 41 KB gzipped", () =>
  expect(gzipSync(bundle("minimessage").code).length).toBeLessThanOrEqual(41_000));

test("an instance of MiniMessage, both legacy forms, JSON and HTML is at most 75 KB gzipped, and works", () => {
  const names = ["minimessage", "ampersand", "section", "json", "html"];
  const { code, dialects } = bundleOf(`import { createInksac } from "inksac/core";
    ${names.map((name) => `import { format as ${name} } from "inksac/${name}";`).join("\n")}
    globalThis.chat = createInksac({ formats: [${names}] });`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(75_000);
  expect(dialects.toSorted()).toEqual(["legacy", "minimessage"]);
  expect(runInNewContext(`${code}; chat`).convert("&cHi", { from: "ampersand", to: "minimessage" })).toBe("<red>Hi");
});

test("the main entry has no file tools", () => {
  const { held } = bundleOf('import * as inksac from "inksac"; globalThis.inksac = inksac;');
  expect(held.filter((path) => path.includes("/files/"))).toEqual([]);
});

test("only pictures need the pixel font", () => {
  const fontIn = (entry) =>
    bundleOf(`import * as all from "${entry}"; globalThis.all = all;`).held.some((path) => path.includes("/font/"));
  expect(["inksac/svg", "inksac/layout", "inksac/html"].map(fontIn)).toEqual([true, false, false]);
});

test("the file tools bundle for a browser, and work without Node", () => {
  const { code } = bundleOf('import { migrateFile } from "inksac/files"; globalThis.migrateFile = migrateFile;');
  const migrateFile = runInNewContext(`${code}; migrateFile`, { TextEncoder, TextDecoder });
  expect(migrateFile("a: '&cb'", { type: "yaml", from: "ampersand", to: "allay" }).output).toBe("a: '[b](red)'");
});

test("the editor bundles for a browser, and works without Node", () => {
  const { code, held } = bundleOf('import { openDocument } from "inksac/editor"; globalThis.open = openDocument;');
  expect(held.filter((path) => path.includes("vscode"))).toEqual([]);
  const open = runInNewContext(`${code}; open`, { TextEncoder, TextDecoder });
  expect(open("a: '&cHi'", { path: "messages.yml" }).styles()).toEqual([{ start: 6, end: 8, color: "#ff5555" }]);
});

test.each([
  ["minimessage", "minimessage", "minimessage-recent"],
  ["allay", "allay", "allay"],
  ["scroll", "scroll", "scroll"],
  ["sponge", "sponge", "sponge"],
  ["ampersand", "legacy", "legacy"],
  ["minedown", "minedown", "minedown"],
  ["quicktext", "quicktext", "quicktext"],
  ["discord", "discord", "discord"],
])("a bundle for %s holds no other dialect, and works without Node", (format, dialect, file) => {
  const { code, dialects } = bundle(format);
  expect(dialects).toEqual([dialect]);
  const toJson = runInNewContext(`${code}; toJson`);
  for (const { input, options, expect: wanted } of casesOf(file).filter(
    (found) => found.from === format && "component" in found.expect,
  )) {
    expect(look(JSON.parse(toJson(input, options)))).toBe(look(wanted.component));
  }
});
