import { describe, expect, test } from "vitest";
import { at, migrateMain, packOf } from "./functions.js";
import { checkPack } from "./run-pack.js";

const call = (value, id = "a:lib/use") => `function ${id} {x:${value}}`;

describe("going up", () => {
  const up = (main, line, options) => migrateMain(61, "1.21.5", { main: [main], "lib/use": [line] }, options);

  test.each([
    ["$tellraw @a $(x)", `'{"text":"a","bold":true}'`, '{text:"a",bold:true}'],
    ['$tellraw @a ["",$(x)]', `'"a"'`, '{text:"a"}'],
    ["$give @s $(x)", String.raw`'bow[custom_name=\'"a"\'] 2'`, `'bow[custom_name="a"] 2'`],
    ["$give @s bow[$(x)]", String.raw`'custom_name=\'"a"\''`, `'custom_name="a"'`],
    ["$give @s bow[lore=$(x)]", `['"a"']`, '["a"]'],
    ["$setblock ~ ~ ~ $(x)", String.raw`'chest{CustomName:\'"a"\'}'`, `'chest{CustomName:"a"}'`],
    ["$summon pig ~ ~ ~ $(x)", String.raw`'{CustomName:\'"a"\'}'`, `'{CustomName:"a"}'`],
    ["$execute as @a run $(x)", String.raw`'give @s bow[item_name=\'"a"\']'`, `'give @s bow[item_name="a"]'`],
  ])("%s", (line, before, after) => {
    expect(up(call(before), line)).toEqual({ lines: [call(after)], findings: [] });
  });

  test.each([
    ["inside quotes", `$summon pig ~ ~ ~ {CustomName:'$(x)'}`],
    ["as a list of children", '$tellraw @a {"text":"","extra":$(x)}'],
    ["in a second way", '$tellraw @a [$(x),"$(x)"]'],
  ])("JSON that is pasted %s is left", (_, line) => {
    const main = call(`'[{"text":"a"}]'`);
    expect(up(main, line).lines).toEqual([main]);
  });

  test("arguments come from a storage, through a tag, and by a call that a macro completes", () => {
    const [before, after, line] = [`'"a"'`, '{text:"a"}', "$tellraw @a $(x)"];
    const stored = (value) => `data modify storage a:s in.x set value ${value}\nfunction a:lib/use with storage a:s in`;
    expect(up(stored(before), line).lines.join("\n")).toBe(stored(after));
    const files = { "data/a/tags/function/all.json": '{"values":[{"id":"a:lib/use"}]}' };
    expect(up(call(before, "#a:all"), line, { files }).lines).toEqual([call(after, "#a:all")]);
    expect(up(`$${call(before, "a:lib/$(name)")}`, line).lines).toEqual([`$${call(after, "a:lib/$(name)")}`]);
  });

  test("the macros of another function say nothing of an argument", () => {
    const main = call(`'"a"'`, "a:other");
    expect(up(main, "$tellraw @a $(x)")).toEqual({ lines: [main], findings: [at(1, "not known")] });
  });

  test("check has nothing to say of JSON that is only pasted, and finds an old event in it", () => {
    const check = (json) =>
      checkPack(packOf(61, { main: [call(`'${json}'`)], "lib/use": ["$tellraw @a $(x)"] }), { version: "1.21.5" });
    expect(check('{"text":"a"}')).toEqual([]);
    const [finding] = check('{"text":"a","hoverEvent":{"action":"show_text","contents":"b"}}');
    expect(finding.message).toContain("hover_event");
  });

  test("an old item is reported in a pack whose text is only inferred to be old", () => {
    const oldItem = call(String.raw`'bow[custom_name=\'{"text":"a"}\']'`);
    const oldName = `summon pig ~ ~ ~ {CustomName:'{"text":"a"}'}`;
    const functions = { main: [oldItem], names: [oldName, oldName], "lib/use": ["$give @s $(x)"] };
    expect(migrateMain(71, "1.21.5", functions).lines).toEqual([oldItem]);
    expect(migrateMain(71, "1.21.5", functions).findings).toEqual([at(1, "--from-version")]);
    const { lines } = migrateMain(71, "1.21.5", functions, { fromVersion: "1.21.4" });
    expect(lines).toEqual([call(`'bow[custom_name="a"]'`)]);
  });
});

describe("going down", () => {
  const down = (main, line) => migrateMain(71, "1.21.4", { main: [main], "lib/use": [line] });

  test.each([
    ["$tellraw @a $(x)", '{text:"a",bold:true}', `'{"text":"a","bold":true}'`],
    ["$tellraw @a $(x)", `'{text:"a",bold:1b}'`, `'{"text":"a","bold":true}'`],
    ["$give @s $(x)", `'bow[custom_name={text:"a"}]'`, String.raw`'bow[custom_name=\'{"text":"a"}\']'`],
  ])("%s with %s", (line, before, after) => {
    expect(down(call(before), line)).toEqual({ lines: [call(after)], findings: [] });
  });

  test("a component that is pasted where a string of JSON must stand is left", () => {
    const main = call('{text:"a"}');
    expect(down(main, "$give @s bow[custom_name=$(x)]")).toEqual({ lines: [main], findings: [at(1, "pastes")] });
  });
});
