import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { casesOf, look } from "../helpers.js";

/** A browser bundle of the built package that reads one format and writes JSON. */
function bundle(format) {
  const contents = `import { parse } from "inksac/${format}"; import { serialize } from "inksac/json";
    globalThis.toJson = (text, options) => serialize(parse(text, options), { validate: false });`;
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
    held.flatMap((path) => /(?:dialects|grammars)\/(allay|minimessage|scroll|legacy|sponge)/.exec(path)?.[1] ?? []),
  );
  return { code: outputFiles[0].text, dialects: [...dialects] };
}

test("MiniMessage to JSON is at most 20 KB gzipped", () =>
  expect(gzipSync(bundle("minimessage").code).length).toBeLessThanOrEqual(20_000));

test.each([
  ["minimessage", "minimessage", "minimessage-recent"],
  ["allay", "allay", "allay"],
  ["scroll", "scroll", "scroll"],
  ["sponge", "sponge", "sponge"],
  ["ampersand", "legacy", "legacy"],
])("a bundle for %s holds no other dialect, and works without Node", (format, dialect, file) => {
  const { code, dialects } = bundle(format);
  expect(dialects).toEqual([dialect]);
  const toJson = runInNewContext(`${code}; toJson`);
  for (const { input, options, expect: wanted } of casesOf(file).filter(
    (found) => found.from === format && !found.expect.error,
  )) {
    expect(look(JSON.parse(toJson(input, options)))).toBe(look(wanted.component));
  }
});
