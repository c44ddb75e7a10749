import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../src/files/edits.js";
import { checkPack, mcmeta, migratePack } from "./run-pack.js";

const FUNCTION = "data/a/function/b.mcfunction";
const MODIFIER = "data/a/item_modifier/b.json";
const UP = { format: 61, version: "1.21.5" };
const DOWN = { format: 71, version: "1.21.4" };
const OLD = { format: 61, version: "1.21.4" };
const NEW = { format: 71, version: "1.21.5" };
const raw = String.raw;

const packOf = (content, format) => ({
  "pack.mcmeta": mcmeta(format),
  [content.startsWith("{") ? MODIFIER : FUNCTION]: content,
});

function migrated(content, { format, version }) {
  const { files, findings } = migratePack(packOf(content, format), version);
  return { output: files[MODIFIER] ?? files[FUNCTION], findings };
}

function expectRewritten(way, before, after) {
  expect(migrated(before, way)).toEqual({ output: after, findings: [] });
  expect(migrated(after, way).output).toBe(after);
}

function expectLeft(way, content, message, severity = "warning") {
  const findings = [{ severity, message: expect.stringContaining(message) }];
  expect(migrated(content, way)).toMatchObject({ output: content, findings });
}

const OLD_HOVER = '"hoverEvent":{"action":"show_text","contents":"b"}';
const NEW_HOVER = '"hover_event":{"action":"show_text","value":"b"}';
const OLD_CLICK = '"clickEvent":{"action":"run_command","value":"/c"}';
const NEW_CLICK = '"click_event":{"action":"run_command","command":"c"}';
const BOTH = `${OLD_CLICK},${NEW_CLICK}`;

test.each([
  [UP, `tellraw @a {"text":"a",${OLD_CLICK}}`, "clickEvent", "it is now called click_event"],
  [DOWN, `tellraw @a {"text":"a",${NEW_HOVER}}`, "hover_event", "it is still called hoverEvent"],
  [UP, `give @s bow[item_name='"a"']`, `'"a"'`, "write the component without quotes"],
  [DOWN, 'give @s bow[item_name="a"]', '"a"', "put that in quotes"],
  [DOWN, 'tellraw @a {text:"a"}', '{text:"a"}', "write the component as JSON"],
  [UP, 'tellraw @a {"text":"a","bold":"true"}', '"true"', "write true"],
  [UP, 'tellraw @a ["a",1]', '["a",1]', "expected a string"],
  [UP, raw`tellraw @a "a\/b"`, raw`"a\/b"`, "write / alone"],
])("the reason is given for %j and %s", ({ format, version }, command, part, reason) => {
  const findings = checkPack(packOf(command, format), { version });
  expect(findings).toMatchObject([{ code: "check/outdated", message: expect.stringContaining(reason) }]);
  expect(command.slice(findings[0].span.start, findings[0].span.end)).toBe(part);
});

describe("text that the release reads correctly stays", () => {
  test.each([
    `tellraw @a {"text":"a",${BOTH}}`,
    `tellraw @a {${NEW_HOVER},${NEW_CLICK},"text":"a",${OLD_CLICK},${OLD_HOVER}}`,
    raw`tellraw @a {"text":"a","clickEvent":{"action":"run_command","value":"/give @s bow[item_name='\"b\"']"},` +
      raw`"click_event":{"action":"run_command","command":"give @s bow[item_name={text:'b'}]"}}`,
    `{"function":"set_name","name":{"text":"a",${BOTH}}}`,
  ])("%s, with both spellings", (content) => {
    for (const way of [OLD, NEW]) expect(migrated(content, way)).toEqual({ output: content, findings: [] });
  });

  test.each([
    [OLD, raw`tellraw @a {"text":"it\'s","bold":True}`],
    [OLD, `give @s bow[item_name='{text:"a",color:red}']`],
    [OLD, '$tellraw @a {"text": $(a), "bold": true}'],
    [NEW, raw`tellraw @a {text:"\N{CHIPMUNK}"}`],
    [UP, 'tellraw @a {text:"a",color:red}'],
  ])("%j %s", (way, command) => expect(migrated(command, way)).toEqual({ output: command, findings: [] }));
});

test.each([
  [UP, `tellraw @a {"text":"a",${BOTH},${OLD_HOVER}}`, `tellraw @a {"text":"a",${BOTH},${NEW_HOVER}}`],
  [UP, `give @s bow[item_name='{"text":"a",${BOTH}}']`, `give @s bow[item_name={"text":"a",${BOTH}}]`],
  [UP, `tellraw @a {"text":"a","bold":"true",${BOTH}}`, `tellraw @a {"text":"a","bold":true,${BOTH}}`],
  [DOWN, `tellraw @a {text:'a',${BOTH}}`, `tellraw @a {"text":"a",${BOTH}}`],
])("both spellings stay when something else changes: %j %s", expectRewritten);

test.each([
  [UP, raw`give @s bow[item_name='"\\uE001é§l  a"']`, raw`give @s bow[item_name="\uE001é§l  a"]`],
  [UP, raw`give @s bow[lore=['["\\u00e9","é"]']]`, raw`give @s bow[lore=[{text:"\u00e9",extra:["é"]}]]`],
  [UP, raw`give @s bow[item_name='"\\ud83d\\ude00\\/"']`, raw`give @s bow[item_name="\ud83d\ude00/"]`],
  [UP, raw`$tellraw @a {"text":"$(a)\/\uE001"}`, raw`$tellraw @a {"text":"$(a)/\uE001"}`],
  [
    UP,
    raw`{"function":"set_components","components":{"item_name":"{\"text\":\"\uE001\\uE002é\"}"}}`,
    raw`{"function":"set_components","components":{"item_name":{"text":"\uE001\uE002é"}}}`,
  ],
  [
    UP,
    raw`{"nbt":"{CustomName:'\"\uE001\\\\uE002\"',Tags:[\"\u00e9\",\"é\"]}"}`,
    raw`{"nbt":"{CustomName:\"\uE001\\uE002\",Tags:[\"\u00e9\",\"é\"]}"}`,
  ],
  [DOWN, raw`give @s bow[item_name="\uE001§l"]`, raw`give @s bow[item_name='{"text":"\\uE001§l"}']`],
  [
    DOWN,
    raw`tellraw @a {text:'\xe9\U0001F600\N{SPACE}\s\'',bold:1b}`,
    raw`tellraw @a {"text":"\u00E9\uD83D\uDE00\u0020\u0020'","bold":true}`,
  ],
  [
    DOWN,
    raw`tellraw @a {text:"a",hover_event:{action:"show_item",id:"bow",components:{item_name:{text:"\uE001"}}}}`,
    raw`tellraw @a {"text":"a","hoverEvent":{"action":"show_item","contents":{"id":"bow","components":` +
      raw`{"item_name":"{\"text\":\"\\uE001\"}"}}}}`,
  ],
])("escapes and raw characters stay: %j %s", expectRewritten);

test.each([
  [UP, `tellraw @a {"text":winner,${OLD_HOVER}}`, "winner is a bare word"],
  [UP, "tellraw @a greeting", "greeting is a bare word"],
  [UP, `give @s bow[item_name='["a",rank]']`, "rank is a bare word"],
  [UP, '$tellraw @a ["$(a)",rank]', "rank is a bare word"],
  [OLD, 'tellraw @a {"text":"a","color":tint}', "tint is a bare word", "error"],
])("a bare word in JSON is left: %j %s", (way, command, message, severity = undefined) => {
  expectLeft(way, command, message, severity);
});

const click = (command) => `click_event:{action:"run_command",command:${command}}`;
const oldClick = (command) => `"clickEvent":{"action":"run_command","value":"${command}"}`;

test.each([
  [DOWN, `tellraw @a {text:"a",${click("seed")}}`, `tellraw @a {"text":"a",${oldClick("/seed")}}`],
  [DOWN, `$tellraw @a {text:"a",${click("'tp $(b)'")}}`, `$tellraw @a {"text":"a",${oldClick("/tp $(b)")}}`],
  [
    DOWN,
    `tellraw @a {text:"a",${click(`'title @s title {text:"b",bold:1b}'`)}}`,
    `tellraw @a {"text":"a",${oldClick(raw`/title @s title {\"text\":\"b\",\"bold\":true}`)}}`,
  ],
  [
    DOWN,
    `{"function":"set_name","name":{"text":"a",${NEW_CLICK}}}`,
    `{"function":"set_name","name":{"text":"a",${OLD_CLICK}}}`,
  ],
  [
    DOWN,
    `data modify block 0 0 0 front_text.messages[0] set value {text:"a",${click("seed")}}`,
    `data modify block 0 0 0 front_text.messages[0] set value '{"text":"a",${oldClick("seed")}}'`,
  ],
])("a command gets its slash, except on a sign: %j %s", expectRewritten);

test.each([
  [DOWN, '$tellraw @a {text:"$(a)",color:dark_$(b)}', '$tellraw @a {"text":"$(a)","color":"dark_$(b)"}'],
  [DOWN, '$tellraw @a {text:"a",shadow_color:$(b),bold:1}', '$tellraw @a {"text":"a","shadow_color":$(b),"bold":true}'],
  [UP, `$give @s bow[item_name='{"text":"a"$(more)}']`, '$give @s bow[item_name={"text":"a"$(more)}]'],
  [UP, `$give @s bow[item_name='{"text":"a", $(b):true}']`, '$give @s bow[item_name={"text":"a",$(b):true}]'],
  [
    DOWN,
    'item modify entity @s weapon {function:"set_name",name:["a",{text:"b",bold:true}]}',
    'item modify entity @s weapon {function:"set_name",name:{text:"a",extra:[{text:"b",bold:true}]}}',
  ],
])("macros and SNBT that can be converted: %j %s", expectRewritten);

test("a macro for a whole component is converted along with its argument", () => {
  const caller = "data/a/function/c.mcfunction";
  const pack = { ...packOf('$tellraw @a [{text:"a"},$(b)]', 71), [caller]: 'function a:b {b:{text:"c",bold:true}}' };
  expect(migratePack(pack, "1.21.4")).toMatchObject({
    files: { [FUNCTION]: '$tellraw @a [{"text":"a"},$(b)]', [caller]: `function a:b {b:'{"text":"c","bold":true}'}` },
    findings: [{ path: FUNCTION, message: expect.stringContaining("every caller") }],
  });
});

test.each([
  [DOWN, '$tellraw @a {text:"a",color:$(b)}', "$(b) may bring SNBT"],
  [DOWN, '$tellraw @a {text:"a",bold:$(b)}', "$(b) may bring SNBT"],
  [DOWN, '$tellraw @a {text:"a", $(b) }', "$(b) may bring SNBT"],
  [DOWN, '$tellraw @a {text:"a"$(b)}', "$(b) may bring SNBT"],
  [DOWN, "$tellraw @a $(b)", "as a string of JSON"],
  [DOWN, "$summon pig ~ ~ ~ {CustomName:$(b)}", "must bring it in quotes"],
  [DOWN, '$tellraw @a [$(b){text:"a"}]', "before its macros are filled in"],
  [{ ...DOWN, format: 88 }, '$tellraw @a {sprite:"$(b)"}', "a sprite needs 1.21.9"],
  [DOWN, raw`tellraw @a {text:"\N{CHIPMUNK}"}`, "its character is not known", "error"],
  [DOWN, raw`item modify entity @s weapon {function:"set_name",name:"a\nb"}`, "no escape for a line break"],
  [DOWN, raw`summon pig ~ ~ ~ {CustomName:"a",Tags:["\u00e9"]}`, raw`the escape \u00e9`],
  [DOWN, 'summon pig ~ ~ ~ {CustomName:"a",Age:0x10}', "0x10"],
  [DOWN, 'give @s written_book[written_book_content={pages:["a",{raw:"b"}]}]', "a list of mixed types"],
  [DOWN, `$item modify entity @s weapon {function:"set_name",name:["$(a)",{text:"b",${NEW_HOVER}}]}`, "mixed types"],
  [UP, '$tellraw @a {"text":"a","clickEvent":$(b)}', "a macro hides"],
  [UP, '$tellraw @a {"text":"a","clickEvent":{"action":"$(b)","value":"c"}}', "a macro hides"],
  [UP, '$tellraw @a {"text":"a","hoverEvent":{"action":"show_item","contents":$(b)}}', "a macro hides"],
  [UP, `tellraw @a {"text":1,${BOTH}}`, "two spellings"],
])("what cannot be converted is left and reported: %j %s", (way, command, message, severity = undefined) => {
  expectLeft(way, command, message, severity);
});

test("a command that a macro brings is reported, since it may have its slash", () => {
  expect(migrated(`$tellraw @a {text:"a",${click('"$(b)"')}}`, DOWN)).toMatchObject({
    output: `$tellraw @a {"text":"a",${oldClick("$(b)")}}`,
    findings: [{ message: expect.stringContaining("needs its /") }],
  });
});

test.each([
  [
    UP,
    '$tellraw @a {"text":"$(a)","hoverEvent":{"action":"show_text","value":"old","contents":"b"}}',
    '$tellraw @a {"text":"$(a)","hover_event":{"action":"show_text","contents":"old","value":"b"}}',
  ],
  [
    UP,
    raw`tellraw @a {"text":"a",${oldClick("/x")},"click\u0045vent":{"action":"run_command","value":"/c"}}`,
    `tellraw @a {"text":"a",${oldClick("/x")},"click_event":{"action":"run_command","command":"/c"}}`,
  ],
])("of two keys for one thing, the one that was read is converted: %j %s", expectRewritten);

test("edits that overlap are refused, and edits that touch are made", () => {
  const edit = (start, end, text) => ({ start, end, text });
  for (const other of [edit(2, 5, "y"), edit(1, 3, "y"), edit(2, 2, "y")]) {
    expect(() => applyEdits("abcdef", [edit(1, 3, "x"), other])).toThrow("overlap");
  }
  expect(applyEdits("abcdef", [edit(3, 4, "z"), edit(1, 3, "x"), edit(3, 3, "y")])).toBe("axyzef");
});
