import { migrateFiles } from "inksac/files";
import { expect, test } from "vitest";
import { checkPack, inputs, mcmeta, migratePack } from "./run-pack.js";

const LEFTOVER = `give @s stick[custom_name='{"text":"Wand","color":"aqua"}']\n`;
const OLD_EVENT = 'tellraw @s {"text":"Map","hoverEvent":{"action":"show_text","contents":"North"}}\n';
const MODERN = 'give @s stick[custom_name={text:"Rod",color:"red"}]\n';
const QUOTATION = `give @s paper[lore=['"Mind the step"']]\n`;
const UNKNOWN_USE = `data modify storage other:input line set value '{"text":"Hi"}'\n`;

const pathOf = (name) => `data/town/function/${name}.mcfunction`;
const packOf = (functions) => ({
  "pack.mcmeta": mcmeta(81),
  ...Object.fromEntries(Object.entries(functions).map(([name, content]) => [pathOf(name), content])),
});
const codesOf = (findings) => findings.map(({ path, code }) => [path, code]);

test.each([LEFTOVER, OLD_EVENT])("a pack whose text is all old is converted whole, and told so once: %s", (old) => {
  const pack = packOf({ a: old, b: old, c: QUOTATION, d: UNKNOWN_USE });
  const { files, findings } = migratePack(pack, "1.21.7");
  const fromOld = migratePack({ ...pack, "pack.mcmeta": mcmeta(61) }, "1.21.7").files;
  expect(files).toEqual({ ...fromOld, "pack.mcmeta": mcmeta(81) });
  expect(files[pathOf("c")]).not.toContain("'");
  expect(codesOf(findings)).toEqual([
    ["pack.mcmeta", "migrate/older-text"],
    [pathOf("d"), "migrate/unsafe"],
  ]);
  expect(migratePack(files, "1.21.7").files).toEqual(files);
  expect(checkPack(pack).filter(({ code }) => code === "migrate/older-text")).toHaveLength(1);
});

test("it stays as it is for the release that its text is for", () => {
  const pack = packOf({ a: LEFTOVER + LEFTOVER, b: QUOTATION });
  expect(migratePack(pack, "1.21.4").files).toEqual(pack);
});

test("it is told at a function if pack.mcmeta is only there for the sake of that", () => {
  const files = inputs(packOf({ a: LEFTOVER, b: LEFTOVER })).map((file) => ({
    ...file,
    role: file.path === pathOf("b") ? "named" : "context",
  }));
  expect([...migrateFiles(files, { version: "1.21.7" })]).toMatchObject([
    { findings: [{ code: "migrate/older-text" }] },
  ]);
});

test("a named source release is believed", () => {
  const pack = packOf({ a: LEFTOVER + LEFTOVER, b: QUOTATION });
  const { files, findings } = migratePack(pack, "1.21.7", { fromVersion: "1.21.5" });
  expect([files[pathOf("b")], findings]).toEqual([QUOTATION, []]);
});

test("a newer pack with leftovers keeps the quotation marks of its other files, without a word", () => {
  const { files, findings } = migratePack(packOf({ a: LEFTOVER + LEFTOVER, b: MODERN + MODERN + QUOTATION }), "1.21.7");
  expect(files[pathOf("a")]).not.toContain("'");
  expect([files[pathOf("b")], findings]).toEqual([MODERN + MODERN + QUOTATION, []]);
});

test.each([
  ["beside a leftover", { a: MODERN.repeat(5), b: QUOTATION + LEFTOVER }],
  ["where most text is old", { a: LEFTOVER.repeat(3) + MODERN, b: QUOTATION }],
  ["where one leftover is all the evidence", { a: LEFTOVER, b: QUOTATION }],
])("quotation marks are left and reported %s", (_, functions) => {
  const { files, findings } = migratePack(packOf(functions), "1.21.7");
  expect(files[pathOf("b")]).toContain(QUOTATION);
  expect(codesOf(findings)).toEqual([[pathOf("b"), "migrate/unsafe"]]);
  expect(migratePack(files, "1.21.7").files).toEqual(files);
});

test("a command with a leftover is converted whole or not at all", () => {
  const withLore = (line) => `give @s stick[lore=['{"text":"Old","bold":true}',${line}]]\n`;
  const migrated = (command) => migratePack(packOf({ a: MODERN, b: command }), "1.21.7").files[pathOf("b")];
  expect(migrated(withLore(`'""'`))).not.toContain("'");
  expect(migrated(withLore(`'"Or so"'`))).toBe(withLore(`'"Or so"'`));
});

test("old text in an overlay for old releases is no evidence", () => {
  const pack = {
    ...packOf({ b: QUOTATION }),
    "pack.mcmeta": mcmeta(81, { overlays: { entries: [{ directory: "old", formats: [48, 61] }] } }),
    [`old/${pathOf("a")}`]: LEFTOVER.repeat(3),
  };
  expect(migratePack(pack, "1.21.7")).toEqual({ files: pack, findings: [] });
});
