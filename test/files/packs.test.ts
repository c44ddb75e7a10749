import { gzipSync, unzipSync, zipSync } from "fflate";
import { checkFiles, migrateFiles } from "inksac/files";
import { parseUncompressed, simplify, writeUncompressed } from "prismarine-nbt";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";

const meta = (format, more) => JSON.stringify({ pack: { pack_format: format, description: "A" }, ...more });
const inputs = (files) => Object.entries(files).map(([path, content]) => ({ path, read: () => Buffer.from(content) }));

function migrated(files, version, options) {
  const results = [...migrateFiles(inputs(files), { version, ...options })];
  const outputs = results.flatMap(({ path, output }) => (output ? [[path, Buffer.from(output).toString()]] : []));
  return {
    files: { ...files, ...Object.fromEntries(outputs) },
    codes: results.flatMap(({ findings }) => findings.map(({ code }) => code)),
  };
}

const OLD = {
  "pack.mcmeta": meta(61),
  "data/a/function/set.mcfunction": `data modify storage a:b first set value '{"text":"Hi","bold":true}'\n`,
  "data/a/function/copy.mcfunction": "data modify storage a:c second set from storage a:b first\n",
  "data/a/function/show.mcfunction": 'tellraw @a {"nbt":"second","storage":"a:c","interpret":true}\n',
  "data/a/item_modifier/name.json":
    '{\n\t"function": "set_name",\n\t"name": {"text": "A", "clickEvent": {"action": "open_url", "value": "https://a.org"}}\n}\n',
};

test("text is followed through storages and files, up across 1.21.5 and down again", () => {
  const up = migrated(OLD, "1.21.5");
  expect(up).toEqual({
    codes: [],
    files: {
      ...OLD,
      "data/a/function/set.mcfunction": 'data modify storage a:b first set value {text:"Hi",bold:true}\n',
      "data/a/item_modifier/name.json": OLD["data/a/item_modifier/name.json"]
        .replace("clickEvent", "click_event")
        .replace('"value"', '"url"'),
    },
  });
  expect(migrated(up.files, "1.21.5")).toEqual(up);
  expect(migrated(up.files, "1.21.4", { fromVersion: "1.21.5" })).toEqual({ files: OLD, codes: [] });
});

test("check reports what migrate would change", () => {
  const found = (version) =>
    [...checkFiles(inputs(OLD), { version })].flatMap(({ findings }) => findings.map(({ code }) => code));
  expect([found(undefined), found("1.21.5")]).toEqual([[], ["check/outdated", "check/outdated"]]);
});

test("a change can be declined", () => {
  const { files } = migrated(OLD, "1.21.5", { accept: (_, path) => path.endsWith(".json") });
  expect(Object.keys(OLD).filter((path) => files[path] !== OLD[path])).toEqual(["data/a/item_modifier/name.json"]);
});

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));
const resultFor = (path, bytes) =>
  [...migrateFiles([{ path, read: () => bytes, role: "named" }], { version: "1.21.5" })].at(-1);

test("a zipped pack comes out as the folder does, with its other entries as they were", () => {
  const files = { ...OLD, "../outside.txt": "&cstays", "pack.png": "png" };
  const entries = Object.entries(unzipSync(resultFor("a.zip", zipOf(files)).output));
  expect(entries.map(([path, content]) => [path, Buffer.from(content).toString()])).toEqual(
    Object.entries(migrated(files, "1.21.5").files),
  );
});

test("a zip file that claims too much is refused before it is unpacked", () => {
  const bytes = Buffer.from(zipSync({ "pack.mcmeta": Buffer.from(meta(61)) }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf("PK\x01\x02", 0, "latin1") + 24);
  expect(resultFor("a.zip", bytes).error.code).toBe("limit/file");
  const many = Object.fromEntries(Array.from({ length: 50_001 }, (_, index) => [`f${index}`, ""]));
  expect(resultFor("a.zip", zipOf(many)).error.code).toBe("limit/file");
  expect(resultFor("a.zip", Buffer.from("no zip")).error.code).toBe("file/syntax");
});

test("the commands in a structure are migrated", () => {
  const command = 'tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/b"}}';
  const structure = writeUncompressed({
    type: "compound",
    name: "",
    value: { Command: { type: "string", value: command }, size: { type: "int", value: 3 } },
  });
  const files = inputs({ "pack.mcmeta": meta(61), "data/a/structure/b.nbt": gzipSync(structure) });
  const { output } = [...migrateFiles(files, { version: "1.21.5" })].at(-1);
  expect(simplify(parseUncompressed(gunzipSync(output)))).toEqual({
    Command: 'tellraw @a {text:"a",click_event:{action:"run_command",command:"/b"}}',
    size: 3,
  });
});
