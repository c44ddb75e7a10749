import { describe, expect, test } from "vitest";
import { at, migrateMain, packOf } from "./functions.js";
import { checkPack } from "./run-pack.js";

describe("a sign's old lines", () => {
  const migrate = (...main) => migrateMain(10, "1.20", { main });

  test.each([
    (line) => `data modify entity @s CustomName set from block 0 0 0 ${line}`,
    (line) => `data modify block 0 0 0 ${line} set value '"a"'`,
    (line) => `execute if data block 0 0 0 ${line} run say yes`,
    (line) => `tellraw @a {"nbt":"${line}","block":"0 0 0","interpret":true}`,
  ])("move in a path from the block (%#)", (command) => {
    expect(migrate(command("Text3"))).toEqual({ lines: [command("front_text.messages[2]")], findings: [] });
  });

  test.each([
    [["data remove block 0 0 0 Text1"]],
    [["data get entity @s Item.tag.BlockEntityTag.Text1"]],
    [["data get storage a:s sign.Text1", "data modify storage a:s sign set from block 0 0 0"]],
  ])("are reported in %s", (main) => {
    expect(migrate(...main)).toEqual({ lines: main, findings: [at(1, "front_text")] });
  });

  test("a key of the pack's own may have their name", () => {
    expect(migrate("data get storage a:s menu.Text1").findings).toEqual([]);
  });
});

test.each([
  [15, "1.20.5", "data modify entity @s CustomName set from entity @s SelectedItem.tag.display.Name", "tag"],
  [15, "1.20.5", "data modify entity @s Item.tag.display.Name set from entity @s CustomName", "tag"],
  [15, "1.19.4", "data modify entity @s CustomName set from block 0 0 0 front_text.messages[0]", "two sides"],
  [71, "1.21.4", 'data modify entity @s CustomName.color set value "red"', "no parts"],
  [71, "1.21.4", "execute store success entity @s text.bold byte 1 run time query day", "no parts"],
  [71, "1.21.4", "function a:greet with entity @s CustomName", "no parts"],
  [71, "1.21.4", 'execute if data entity @s CustomName{text:"a"}', "no parts"],
  [71, "1.21.4", "data modify block 0 0 0 front_text.messages[0] merge value {bold:true}", "no parts"],
])("from format %i, %s has no such path to text: %s", (format, version, command, words) => {
  const { lines, findings } = migrateMain(format, version, { main: [command] });
  expect(lines).toEqual([command]);
  expect(findings[0]).toEqual(at(1, words));
});

test("going down, a path into the copy of a name is reported", () => {
  const main = ["data modify storage a:s name set from entity @s CustomName", "data get storage a:s name.text"];
  expect(migrateMain(71, "1.21.4", { main })).toEqual({ lines: main, findings: [at(2, "in parts")] });
});

describe("an nbt component without interpret, on the way to 26.1", () => {
  const WRITES = [
    'data modify storage a:s english set value {hello:"Hello",count:3}',
    "data modify storage a:s words set from storage a:s english",
    'data modify storage a:s either set value "none"',
    "execute store result storage a:s either int 1 run time query day",
    "data modify storage a:s item set from entity @s SelectedItem",
  ];
  const migrate = (text, format = 94) => migrateMain(format, "26.1", { main: [`tellraw @a ${text}`], writes: WRITES });

  test.each([
    ['{storage:"a:s",nbt:"words.hello"}', '{storage:"a:s",nbt:"words.hello",interpret:true}'],
    ['{storage:"a:s",nbt:"words.hello",interpret:false}', '{storage:"a:s",nbt:"words.hello",interpret:true}'],
    ['["",{"nbt":"words.count","storage":"a:s"}]', '["",{"nbt":"words.count","plain":true,"storage":"a:s"}]'],
  ])("%s keeps its look", (before, after) => {
    expect(migrate(before)).toEqual({ lines: [`tellraw @a ${after}`], findings: [] });
  });

  test.each([
    '{storage:"a:s",nbt:"either"}',
    '{storage:"a:s",nbt:"item.id"}',
    '{storage:"a:s",nbt:"never"}',
    '{entity:"@s",nbt:"Health"}',
  ])("%s may be a string or not, and is reported", (text) => {
    expect(migrate(text)).toEqual({ lines: [`tellraw @a ${text}`], findings: [at(1, "interpret:true")] });
  });

  test("in a pack that claims 26.1 too, only a string is reported", () => {
    const main = ['tellraw @a {storage:"a:s",nbt:"words.hello"}', 'tellraw @a {entity:"@s",nbt:"Health"}'];
    const mcmeta = JSON.stringify({ pack: { min_format: 94, max_format: 101, description: "A" } });
    const findings = checkPack({ ...packOf(94, { main, writes: WRITES }), "pack.mcmeta": mcmeta });
    expect(findings.map(({ line, severity }) => [line, severity])).toEqual([[1, "warning"]]);
  });

  test("a pack for 26.1 may mean to show SNBT", () => {
    const text = '{storage:"a:s",nbt:"words.hello"}';
    expect(migrate(text, 101)).toEqual({ lines: [`tellraw @a ${text}`], findings: [] });
    expect(checkPack(packOf(101, { main: [`tellraw @a ${text}`], writes: WRITES }))).toEqual([]);
  });
});
