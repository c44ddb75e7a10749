import { gunzipSync, gzipSync } from "node:zlib";
import { checkFiles, migrateFiles } from "inksac/files";
import nbt from "prismarine-nbt";
import { describe, expect, test } from "vitest";
import { inputs, mcmeta } from "./run-pack.js";

const PATH = "data/a/structure/shop.nbt";
const OLD = `give @p stick[custom_name='{"text":"Wand","bold":true}']`;
const NEW = 'give @p stick[custom_name={text:"Wand",bold:true}]';
const [BEFORE_CHANGE, AFTER_CHANGE] = [4189, 4325];

function tagOf(value) {
  if (typeof value === "string") return nbt.string(value);
  if (typeof value === "number") return nbt.int(value);
  if (!Array.isArray(value))
    return nbt.comp(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tagOf(item)])));
  const tags = value.map(tagOf);
  return nbt.list({ type: tags[0].type, value: tags.map((tag) => tag.value) });
}

/** The unpacked bytes of a structure whose blocks have this data. */
const plain = (blocks, DataVersion = BEFORE_CHANGE) =>
  nbt.writeUncompressed({ ...tagOf({ DataVersion, blocks: blocks.map((data) => ({ nbt: data })) }), name: "" });
const structure = (...parts) => gzipSync(plain(...parts));

const packWith = (content, { format = 61, path = PATH } = {}) =>
  inputs({ "pack.mcmeta": mcmeta(format), [path]: content });
const migrate = (content, { version = "1.21.5", ...pack } = {}) =>
  [...migrateFiles(packWith(content, pack), { version })][1];
const check = (content, { version, ...pack } = {}) => [...checkFiles(packWith(content, pack), { version })][1];
const DOWN = { format: 71, version: "1.21.4" };

const warning = (words) => ({ severity: "warning", code: "file/not-read", message: expect.stringContaining(words) });
const click = (value, action = "run_command") => ({ text: "Buy", clickEvent: { action, value } });
const sign = (...messages) => ({ id: "minecraft:sign", front_text: { messages } });

describe("a command is migrated, and nothing else changes,", () => {
  const book = (command) => {
    const page = JSON.stringify(
      ["", click(`/${command}`), click("/spawn"), { text: "", extra: [click(`/${command}`)] }],
      null,
      1,
    );
    return { Book: { components: { "minecraft:written_book_content": { pages: [{ raw: page }] } } } };
  };
  test.each([
    ["in command blocks", (command) => [{ Command: "" }, { Command: `/${command}` }, { Command: "say hi" }]],
    ["in a click on a sign", (command) => [sign('""', JSON.stringify(click(command)))]],
    ["in a click on a sign before 1.20", (command) => [{ Text1: JSON.stringify(click(command)) }]],
    ["in several clicks of a page", (command) => [book(command), { Command: command }]],
    ["after one that ends in a backslash", (command) => [{ Command: "say \\ " }, { Command: command }]],
  ])("%s", (_, blocksWith) => {
    const { output, findings } = migrate(structure(blocksWith(OLD)));
    expect([gunzipSync(output), findings]).toEqual([plain(blocksWith(NEW)), []]);
    expect(migrate(output)).toMatchObject({ changed: 0, findings: [] });
    expect(check(structure(blocksWith(OLD)), { version: "1.21.5" }).findings[0].code).toBe("check/outdated");
    expect(check(structure(blocksWith(OLD))).findings).toEqual([]);
  });

  test("in a click that 1.21.5 saved", () => {
    const blocksWith = (command) => [sign({ text: "Buy", click_event: { action: "run_command", command } })];
    const { output } = migrate(structure(blocksWith(OLD), AFTER_CHANGE));
    expect(gunzipSync(output)).toEqual(plain(blocksWith(NEW), AFTER_CHANGE));
  });
});

describe("what is not looked at is named:", () => {
  const json = JSON.stringify(click(OLD));
  test.each([
    ["a command with a line break", { Command: OLD.replace(",", ",\n") }, "has a line break"],
    ["a command with a final backslash", { Command: `execute as @e[nbt={CustomName:'"A"'}] run say \\` }, "backslash"],
    ["a suggested command", sign(JSON.stringify(click('/tellraw @a {"text":"', "suggest_command"))), "suggested"],
    ["JSON text in a marker", { id: "minecraft:marker", data: { title: json } }, "custom data"],
    ["JSON text in an item's custom data", { components: { "minecraft:custom_data": { a: [json] } } }, "custom data"],
  ])("%s", (_, block, words) => {
    for (const run of [migrate, check])
      expect(run(structure([block]), { version: "1.21.5" })).toMatchObject({ changed: 0, findings: [warning(words)] });
  });

  test("a structure with text that is too large to be searched", () => {
    const blocks = [sign("Shop"), ...Array(110).fill({ padding: "x".repeat(60_000) })];
    expect(migrate(structure(blocks, AFTER_CHANGE), DOWN).findings).toMatchObject([warning("too large")]);
  });

  test("text that is too new for the release", () => {
    for (const block of [sign("", "Shop"), { CustomName: { translate: "a" } }])
      expect(migrate(structure([block], AFTER_CHANGE), DOWN).findings).toMatchObject([warning("1.21.4")]);
  });

  test.each([
    ["a structure in SNBT", "data/a/structure/shop.snbt", '{blocks:[{nbt:{Command:"say hi"}}]}'],
    ["a structure outside a pack's data", "generated/a/structures/shop.nbt", structure([{ Command: OLD }])],
  ])("%s", (reason, path, content) => {
    for (const run of [migrate, check])
      expect(run(content, { path })).toMatchObject({ passedOver: reason, findings: [warning(reason)] });
  });

  const sound = structure([{ Command: OLD }]);
  test.each([
    ["is not gzipped", gunzipSync(sound), "file/syntax"],
    ["is cut", sound.subarray(0, -20), "file/syntax"],
    ["has a wrong checksum", Buffer.from(sound).fill(0, sound.length - 8, sound.length - 4), "file/syntax"],
    ["does not decode", gzipSync(gunzipSync(sound).subarray(0, -2)), "nbt/syntax"],
    ["is too large", gzipSync(Buffer.alloc(2 ** 25 + 1)), "limit/file"],
  ])("a structure that %s", (_, content, code) => {
    for (const run of [migrate, check])
      expect(run(content)).toMatchObject({ changed: 0, error: { code }, passedOver: expect.any(String) });
  });
});

test.each([
  ["a command with a line break and no text", structure([{ Command: "say a\nb" }]), {}],
  ["a suggested command without text", structure([sign(JSON.stringify(click("/msg ", "suggest_command")))]), {}],
  ["text that the game upgrades", structure([sign('{"text":"Shop"}')]), {}],
  [
    "a spawner's text",
    structure([{ id: "a", SpawnPotentials: [{ data: { entity: { CustomName: '{"text":"A"}' } } }] }]),
    {},
  ],
  ["custom data in a pack of 1.21.5", structure([{ id: "a", data: { b: '{"text":"A"}' } }]), { format: 71 }],
  ["a blank sign when going down", structure([sign("", "")], AFTER_CHANGE), DOWN],
  ["old text when going down", structure([sign('"Shop"')]), DOWN],
  ["a structure in SNBT without commands", "{blocks:[]}", { path: "data/a/structure/b.snbt" }],
  ["SNBT that is no structure", '{Command:"say hi"}', { path: "config/quests.snbt" }],
])("there is no warning for %s", (_, content, options) => {
  const { findings, error, changed } = migrate(content, options);
  expect([findings, error, changed]).toEqual([[], undefined, 0]);
});

test("a structure may have padding after its checksum, but not a wrong checksum", () => {
  const sound = structure([{ Command: OLD }]);
  const { output } = migrate(Buffer.concat([sound, Buffer.alloc(3)]));
  expect(gunzipSync(output)).toEqual(plain([{ Command: NEW }]));

  const damaged = Buffer.from(sound);
  damaged[damaged.length - 8] ^= 1;
  expect(migrate(damaged).error.message).toContain("checksum");
});
