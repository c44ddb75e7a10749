import { describe, expect, test } from "vitest";
import { at, migrateMain, packOf } from "./functions.js";
import { checkPack, migratePack } from "./run-pack.js";

const set = (path, value) => `data modify storage a:s ${path} set value ${value}`;
const show = (path) => `tellraw @a {"nbt":"${path}","storage":"a:s","interpret":true}`;
const copy = (path, to) => `data modify ${to} set from storage a:s ${path}`;
const LORE = 'entity @s Item.components."minecraft:lore"';

describe("a working pack stays as it is in its own release, and has no finding", () => {
  test.each([
    ["a record that is shown", 61, "1.21.4", [set("job", '{player:"Kim",wait:5}'), show("job")]],
    ["a compound that is shown", 61, "1.21.4", [set("icon", '{text:"*"}'), show("icon")]],
    ["a list read whole and by index", 61, "1.21.4", [set("l", `['"a"','"b"']`), show("l"), show("l[0]")]],
    ["a piece of JSON", 61, "1.21.4", [set("piece", `'{"text":'`), show("piece")]],
    [
      "a scratch list",
      71,
      "1.21.5",
      [set("l", '["Old"]'), copy("l", LORE), set("l", '[{id:"egg",count:1}]'), copy("l", "block ~ ~ ~ Items")],
    ],
    [
      "JSON that a macro pastes",
      71,
      "1.21.5",
      [set("t", `'{"text":"a"}'`), show("t"), "function a:say with storage a:s"],
    ],
    ["a key with an old event's name", 71, "1.21.5", [set("row", '{clickEvent:"none"}')]],
  ])("%s", (_, format, version, main) => {
    const files = packOf(format, { main, say: ["$tellraw @a $(t)"] });
    expect(migratePack(files, version)).toEqual({ files, findings: [] });
    expect(checkPack(files)).toEqual([]);
  });
});

describe("going up", () => {
  const up = (main, options) => migrateMain(61, "1.21.5", { main }, options);

  test("only the JSON at a scratch path is text", () => {
    const rest = [copy("v", "entity @s CustomName"), set("v", '"egg"'), copy("v", "entity @s Item.id")];
    expect(up([set("v", `'"Cook"'`), ...rest])).toEqual({ lines: [set("v", '"Cook"'), ...rest], findings: [] });
  });

  test("a list's elements are text if they are read by index, and not if it is only shown whole", () => {
    const list = set("l", `['{"text":"a","bold":true}']`);
    expect(up([list, show("l"), show("l[0]")]).lines[0]).toBe(set("l", '[{text:"a",bold:true}]'));
    expect(up([list, show("l")])).toEqual({ lines: [list, show("l")], findings: [at(1, "not known")] });
  });

  test("a storage whose id has an empty path can be declared", () => {
    const command = (value) => `data modify storage a: name set value ${value}`;
    expect(up([command(`'"Hi"'`)], { textPaths: ["a: name"] }).lines).toEqual([command('"Hi"')]);
  });

  test("a predicate goes on matching the text in an item's custom data", () => {
    const path = "data/a/predicate/titled.json";
    const predicate = (title) => JSON.stringify({ predicate: { predicates: { custom_data: { title } } } });
    const main = [
      `give @s egg[custom_data={title:'{"text":"Egg"}'}]`,
      'data modify entity @s CustomName set from entity @s SelectedItem.components."minecraft:custom_data".title',
    ];
    const { files } = migratePack({ ...packOf(61, { main }), [path]: predicate('{"text":"Egg"}') }, "1.21.5");
    expect(files["data/a/function/main.mcfunction"]).toContain('custom_data={title:"Egg"}');
    expect(files[path]).toBe(predicate("Egg"));
  });

  test("a record in JSON is not text", () => {
    const main = [set("r", `'{"player":"Kim","wait":5}'`), show("r")];
    expect(up(main).lines).toEqual(main);
  });

  test("stored text shows further paths to be text", () => {
    const outer = set("outer", `'{"storage":"a:s","nbt":"inner","interpret":true}'`);
    expect(up([set("inner", `'"Hi"'`), outer, show("outer")]).lines[0]).toBe(set("inner", '"Hi"'));
  });

  test("JSON that is also needed as a string is left, unless its path is declared", () => {
    const page = 'entity @s Item.components."minecraft:writable_book_content".pages[0].raw';
    const main = [set("p", `'"Hi"'`), show("p"), copy("p", page)];
    expect(up(main)).toEqual({ lines: main, findings: [at(1, "text-paths")] });
    expect(up(main, { textPaths: ["a:s p"] }).lines[0]).toBe(set("p", '"Hi"'));
  });
});

describe("going down", () => {
  const down = (main, options) => migrateMain(71, "1.21.4", { main, give: ["$give @s $(v)"] }, options);

  test("a value that is only text becomes JSON, and so does a filter for it", () => {
    const { lines, findings } = down([set("v", '"Hi"'), 'execute if data storage a:s {v:"Hi"}', show("v")]);
    expect(lines.slice(0, 2)).toEqual([set("v", `'{"text":"Hi"}'`), `execute if data storage a:s {v:'{"text":"Hi"}'}`]);
    expect(findings).toEqual([]);
  });

  test("lore that is built line by line is converted line by line", () => {
    const append = (value) => `data modify storage a:s l append value ${value}`;
    expect(down([set("l", '["a"]'), append('{text:"b"}'), copy("l", LORE)])).toEqual({
      lines: [set("l", `['{"text":"a"}']`), append(`'{"text":"b"}'`), copy("l", LORE)],
      findings: [],
    });
  });

  test("the text in a record is converted, and the record stays one", () => {
    expect(down([set("r", '{text:"Hi",id:3}'), show("r.text")]).lines[0]).toBe(set("r", `{text:'{"text":"Hi"}',id:3}`));
  });

  test.each([
    ["copied to another place of the game", copy("v", "entity @s Item.id")],
    ["copied to where it is not shown", copy("v", "storage a:other kept")],
    ["pasted into a command", "function a:give with storage a:s"],
    ["counted", "data get storage a:s v"],
    ["shown as it is", 'tellraw @a {"nbt":"v","storage":"a:s"}'],
    ["cut", "data modify storage a:s first set string storage a:s v 0 1"],
    ["given a number", set("v", "3")],
  ])("strings are left, and reported once, at a path that is also %s", (_, other) => {
    const main = [set("v", '"Cook"'), set("v", '"egg"'), show("v"), other];
    expect(down(main)).toEqual({ lines: main, findings: [at(1, "other data")] });
    expect(down(main, { textPaths: ["a:s v"] }).lines[0]).toBe(set("v", `'{"text":"Cook"}'`));
  });

  test.each([
    ["append", 'data modify storage a:s v append value {text:"b"}'],
    ["a path", set("v.color", '"red"')],
    ["a merge at the path", 'data modify storage a:s v merge value {color:"red"}'],
    ["a merge at the root", 'data merge storage a:s {v:{color:"red"}}'],
    ["a filter", "execute if data storage a:s v{bold:true}"],
  ])("text that is reached in parts by %s is left, even if it is declared", (_, part) => {
    const main = [set("v", '[{text:"a"}]'), part, show("v")];
    expect(down(main, { textPaths: ["a:s v"] })).toEqual({ lines: main, findings: [at(1, "in parts")] });
  });

  test("a list that starts empty is reported where it grows", () => {
    const main = [set("v", "[]"), 'data modify storage a:s v append value "b"', show("v")];
    expect(down(main)).toEqual({ lines: main, findings: [at(2, "in parts")] });
  });

  test("a bare string of the game that is stored and then shown is reported", () => {
    const main = ["data modify storage a:s v set from entity @s SelectedItem.id", show("v")];
    expect(down(main)).toEqual({ lines: main, findings: [at(1, "bare value")] });
  });

  test("a second run does not take what the first one left for old text", () => {
    const names = Array(30).fill('summon pig ~ ~ ~ {CustomName:"a"}');
    const left = set("x", '{text:"a",hover_event:{action:"show_text",value:"b"}}');
    expect(down([left, ...names]).lines[0]).toBe(left);
  });

  test("a styled component whose use is not known is reported", () => {
    const main = [set("x", '{text:"a",color:"red"}'), set("y", '{text:"a"}')];
    expect(down(main)).toEqual({ lines: main, findings: [at(1, "not known")] });
  });
});
