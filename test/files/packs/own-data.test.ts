import { describe, expect, test } from "vitest";
import { at, migrateMain, packOf } from "./functions.js";
import { checkPack, migratePack } from "./run-pack.js";

const set = (path, value) => `data modify storage a:s ${path} set value ${value}`;
const show = (path) => `tellraw @a {"nbt":"${path}","storage":"a:s","interpret":true}`;
const up = (main, functions, options) => migrateMain(61, "1.21.5", { main, ...functions }, options);
const down = (main, functions) => migrateMain(71, "1.21.4", { main, ...functions });

describe("data that only resembles text stays in its own release, and has no finding", () => {
  test.each([
    ["a flag under the key of a name", 61, "1.21.4", [set("options", "{CustomName:1b}")]],
    ["a record under the key of a name", 71, "1.21.5", [set("options", "{CustomName:{shown:1b}}")]],
    ["a number among components", 71, "1.21.5", [set("prices", "{components:{item_name:3}}")]],
    ["an old item's own keys", 26, "1.20.4", ["give @s stick{custom_name:1b,Text1:5,mine:{CustomName:2}}"]],
    ["a record of a score", 71, "1.21.5", [set("r", `'{"score":5}'`), show("r")]],
    ["a record of a player", 61, "1.21.4", [set("r", `'{"player":"Kim"}'`), show("r")]],
    ["a record with an event", 71, "1.21.5", [set("r", '{id:3,clickEvent:{action:"buy"}}')]],
    ["text for a later release", 61, "1.21.4", [set("t", '{text:"a",hover_event:{action:"show_text",value:"b"}}')]],
    ["a style that is merged", 71, "1.21.5", ['data merge entity @s {text:{color:"red"}}']],
    ["a style that is merged at a path", 71, "1.21.5", ["data modify entity @s CustomName merge value {bold:true}"]],
    ["a quote in a score holder", 71, "1.21.5", [`scoreboard players display name it's kills {text:"a"}`]],
  ])("%s", (_, format, version, main) => {
    const files = packOf(format, { main });
    expect(migratePack(files, version)).toEqual({ files, findings: [] });
    expect(checkPack(files)).toEqual([]);
  });
});

describe("a key that a macro completes", () => {
  test.each([
    ["tip_$(n)", "tip_1"],
    ["$(n)_tip", "first_tip"],
  ])("%s fits only keys such as %s", (pattern, key) => {
    const { lines } = down([set(key, '"Dig"'), set("mode", '"fast"'), `$${show(pattern)}`]);
    expect(lines.slice(0, 2)).toEqual([set(key, `'{"text":"Dig"}'`), set("mode", '"fast"')]);
  });

  test("is reported going down if a key beside it is text", () => {
    expect(down([`$${set("tips.$(n)", '"Dig"')}`, show("tips.first")]).findings).toEqual([at(1, "not known")]);
  });
});

describe("copies", () => {
  test("a marker's data is followed through a copy of the whole marker", () => {
    const marker = (value) => `summon marker ~ ~ ~ {data:{label:${value}}}`;
    const rest = ["data modify storage a:s m set from entity @s", show("m.data.label")];
    expect(down([marker('"Hi"'), ...rest]).lines[0]).toBe(marker(`'{"text":"Hi"}'`));
  });

  test("a loot function copies from a storage to an item", () => {
    const ops = [{ source: "t", target: "label", op: "replace" }];
    const modifier = { function: "copy_custom_data", source: { type: "storage", source: "a:s" }, ops };
    const files = { "data/a/item_modifier/m.json": JSON.stringify(modifier) };
    const name = 'data modify entity @s CustomName set from entity @s Item.components."minecraft:custom_data".label';
    expect(up([set("t", `'"Hi"'`), name], {}, { files }).lines[0]).toBe(set("t", '"Hi"'));
  });

  test("a loot function's read of a sign's old line is moved", () => {
    const path = "data/a/item_modifiers/m.json";
    const modifier = (source) =>
      JSON.stringify({ function: "copy_nbt", source: "block_entity", ops: [{ source, target: "a", op: "replace" }] });
    const { files } = migratePack({ ...packOf(10, {}), [path]: modifier("Text2") }, "1.20");
    expect(files[path]).toBe(modifier("front_text.messages[1]"));
  });

  test.each([[set("sign", `{Text1:'"a"'}`)], [set("sign.Text1", `'"a"'`)]])(
    "an old line that is stored for a sign is reported: %s",
    (write) => {
      const main = [write, "data modify block 0 0 0 {} merge from storage a:s sign"];
      expect(migrateMain(10, "1.20", { main })).toEqual({ lines: main, findings: [at(1, "front_text")] });
    },
  );
});

describe("going up", () => {
  const tell = { tell: ["$tellraw @a $(t)"] };

  test.each([
    ["shown as it is", 'tellraw @a {"nbt":"t","storage":"a:s"}'],
    ["copied to the game", "data modify entity @s Tags append from storage a:s t"],
  ])("JSON that is pasted stays a string if it is also %s", (_, other) => {
    const main = [set("t", `'{"text":"a"}'`), "function a:tell with storage a:s", other];
    expect(up(main, tell)).toEqual({ lines: main, findings: [] });
  });

  test.each([
    ["is cut", "data modify storage a:s word set string storage a:s t 9 -2", at(2, "cuts")],
    ["is pasted", "function a:tell with storage a:s", at(1, "without its quotes")],
  ])("the copy of a name is reported if it %s", (_, use, finding) => {
    expect(up(["data modify storage a:s t set from entity @s CustomName", use], tell).findings).toEqual([finding]);
  });

  test("a path through an old event is reported", () => {
    expect(up([set("t.clickEvent.value", '"/home"')]).findings).toEqual([at(1, "name of an event")]);
  });
});

describe("going down", () => {
  test("a function's arguments are not one component", () => {
    const main = ['function a:tell {text:"Hi",color:"red"}'];
    const tell = ['$tellraw @a {"text":"$(text)","color":"$(color)"}'];
    expect(down(main, { tell })).toEqual({ lines: main, findings: [] });
  });

  test.each([
    ["data modify entity @s CustomName set from entity @s Item.id", "bare value"],
    ["data modify entity @s CustomName set string storage a:s word 0 3", "bare value"],
    ['data merge entity @s {text:{color:"red"}}', "no parts"],
    ['$data modify entity @s $(path) set value {text:"a",color:"red"}', "not known"],
  ])("%s is reported", (command, words) => {
    expect(down([command])).toEqual({ lines: [command], findings: [at(1, words)] });
  });

  test.each([
    ['$title @a $(slot) {text:"a"}', '$title @a $(slot) {"text":"a"}'],
    ["$team modify red $(option) never", "$team modify red $(option) never"],
    ['$data modify $(who) CustomName set value "a"', `$data modify $(who) CustomName set value '{"text":"a"}'`],
    ['msg @a[nbt={CustomName:"a"}] {text:"b"}', `msg @a[nbt={CustomName:'{"text":"a"}'}] {text:"b"}`],
  ])("%s", (before, after) => {
    expect(down([before])).toEqual({ lines: [after], findings: [] });
  });
});

describe("on the way to 26.1", () => {
  test("a macro that decides on interpret stays", () => {
    const main = [set("t", '"a"'), '$tellraw @a {nbt:"t",storage:"a:s",interpret:$(how)}'];
    expect(migrateMain(94, "26.1", { main })).toEqual({ lines: main, findings: [at(2, "26.1")] });
  });

  test("old JSON that is shown as it is does not become text", () => {
    const main = [set("t", `'{"text":"a"}'`), 'tellraw @a {"nbt":"t","storage":"a:s"}'];
    expect(migrateMain(61, "26.1", { main }).lines).toEqual(main);
  });
});
