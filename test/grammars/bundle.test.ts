import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const GRAMMAR_PATH =
  /grammars\/(?:public\/)?(allay|discord|json|legacy|minedown|minimessage|quicktext|scroll|snbt|sponge)/;

function bundleOf(name) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `import { ${name} } from "inksac/grammars"; globalThis.grammar = ${name};`, resolveDir: "." },
    bundle: true,
    minify: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput > 0 ? (GRAMMAR_PATH.exec(path)?.[1] ?? []) : [],
  );
  return { code: outputFiles[0].text, held: [...new Set(held)].sort() };
}

test.each([
  ["allay", ["allay", "json"], 13],
  ["ampersand", ["legacy"], 12],
  ["discord", ["discord"], 12],
  ["minedown", ["minedown"], 12],
  ["minimessage", ["minimessage"], 12],
  ["quicktext", ["quicktext"], 12],
  ["scroll", ["scroll"], 12],
  ["section", ["legacy"], 12],
  ["snbt", ["snbt"], 13],
  ["sponge", ["sponge"], 12],
])("a bundle of %s holds only %j, in at most %i KB gzipped", (name, wanted, kilobytes) => {
  const { code, held } = bundleOf(name);
  expect(held).toEqual(wanted);
  expect(gzipSync(code).length).toBeLessThanOrEqual(1000 * kilobytes);
  const { message, value } = runInNewContext(`${code}; grammar`);
  expect((message ?? value)._("text", 0)).toMatchObject({ status: true, index: 4 });
});
