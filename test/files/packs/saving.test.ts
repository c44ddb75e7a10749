import { migrateFiles } from "inksac/files";
import { expect, test } from "vitest";

test("a caller that saves each result at once gives no migrated file to the survey", () => {
  const disk = new Map([
    ["pack/pack.mcmeta", '{"pack":{"pack_format":48,"description":"Lobby"}}'],
    ["pack/data/lobby/function/a.mcfunction", `give @s stick[custom_name='{"text":"Wand"}']\n`],
    ["pack/data/lobby/function/b.mcfunction", `data modify storage lobby:main title set value '{"text":"Hi"}'\n`],
    ["pack/data/lobby/function/c.mcfunction", 'tellraw @a {"nbt":"title","storage":"lobby:main","interpret":true}\n'],
  ]);
  const saved = new Set();
  const readAfterSaving = [];
  const files = Array.from(disk.keys(), (path) => ({
    path,
    read() {
      if (saved.has(path)) readAfterSaving.push(path);
      return new TextEncoder().encode(disk.get(path));
    },
  }));
  for (const { path, output } of migrateFiles(files, { version: "1.21.5" })) if (output) saved.add(path);
  expect(saved.size).toBe(2);
  expect(readAfterSaving).toEqual([]);
});
