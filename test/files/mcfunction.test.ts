import { migrateFile } from "inksac/files";
import { expect, test } from "vitest";
import { SAMPLES } from "./samples.js";

const migrated = (text, version, options) => migrateFile(text, { type: "mcfunction", version, ...options });

test("a function crosses 1.21.5, and only once", () => {
  const { output, findings } = migrated(SAMPLES.mcfunction, "1.21.5");
  expect(output).toBe(`# Greets
tellraw @a[tag=new, limit=1] {text:"",extra:[{text:"Hi",click_event:{action:"run_command",command:"/spawn"}}]}
execute as @a if score run run matches 1 run title @s title {text:"Go",hover_event:{action:"show_text",value:"now"}}
give @p stone[custom_name={text:"Key",italic:false},lore=["a"],rarity=epic] 2
give @p written_book[written_book_content={title:"T",author:"A",pages:["p"]}]
setblock ~ ~ ~ oak_sign[rotation=2]{front_text:{messages:["a","","",""]}} replace
summon pig ~ ~ ~ {CustomName:"Bo",Passengers:[{id:"text_display",text:"x"}]}
data modify entity @s CustomName set value "Al"
$tellraw @a {"text":"$(name)"}
say it's {"text":"fine"
`);
  expect(findings).toEqual([]);
  expect(migrated(output, "1.21.5").changed).toBe(0);
});

test.each([
  [
    "1.21.4",
    'tellraw @a {text:"a",click_event:{action:"change_page",page:2}}',
    'tellraw @a {"text":"a","clickEvent":{"action":"change_page","value":"2"}}',
  ],
  [
    "1.21.4",
    'give @p bow[custom_name={text:"a",bold:1b},lore=["b"]]',
    `give @p bow[custom_name='{"text":"a","bold":true}',lore=['"b"']]`,
  ],
  [
    "1.15.2",
    'tellraw @a {"text":"a","hoverEvent":{"action":"show_text","contents":"b"}}',
    'tellraw @a {"text":"a","hoverEvent":{"action":"show_text","value":{"text":"b"}}}',
  ],
  ["1.20.4", 'tellraw @a ["a", 1]', 'tellraw @a {"text":"a","extra":["1"]}'],
  ["1.21.5", `give @p bow{display:{Name:'"a"',Lore:['"b"']}} 1`, 'give @p bow[custom_name="a",lore=["b"]] 1'],
  [
    "1.21.5",
    `item replace entity @s weapon with bow[minecraft:item_name='"a"']`,
    'item replace entity @s weapon with bow[minecraft:item_name="a"]',
  ],
  [
    "1.21.5",
    `data merge block ~ ~ ~ {back_text:{messages:['"a"','""','""','""'],color:"red"}}`,
    'data merge block ~ ~ ~ {back_text:{messages:["a","","",""],color:"red"}}',
  ],
  [
    "1.21.5",
    `data modify block ~ ~ ~ front_text.messages[1] set value '"a"'`,
    'data modify block ~ ~ ~ front_text.messages[1] set value "a"',
  ],
  [
    "1.21.5",
    `data modify block ~ ~ ~ back_text.messages insert 0 value '"a"'`,
    'data modify block ~ ~ ~ back_text.messages insert 0 value "a"',
  ],
  [
    "1.20",
    "data modify entity @s CustomName set value set value set",
    `data modify entity @s CustomName set value '{"text":"set"}' value set`,
  ],
  ["1.21.5", `kill @e[type=!pig,nbt={CustomName:'"a"'}]`, 'kill @e[type=!pig,nbt={CustomName:"a"}]'],
  ["1.21.5", `summon pig ~ ~ ~ {CustomName:'"\\\\"a\\\\""'}`, `summon pig ~ ~ ~ {CustomName:{text:'"a"'}}`],
  [
    "1.21.5",
    '  return run \\\r\n  bossbar add a {"text":"a","bold":"true"} \r\n',
    '  return run \\\r\n  bossbar add a {text:"a",bold:true} \r\n',
  ],
])("for %s, %s is rewritten", (version, before, after) => {
  expect(migrated(before, version)).toMatchObject({ output: after, findings: [] });
  expect(migrated(after, version).changed).toBe(0);
});

test.each([
  ["1.21.5", 'tellraw @a [ "a", {"text": "b", "color": "#00c3ff"} ]'],
  ["1.21.5", 'give @p bow[custom_name="[Admin]",custom_data={lore:["a"]}]'],
  ["1.21.5", `give @p writable_book[writable_book_content={pages:['"a"']}]`],
  ["1.21.5", 'execute run say tellraw @a {"text":"a","clickEvent":{}}'],
  ["1.21.5", "$scoreboard players set @s x $(n)"],
  ["1.20.4", 'tellraw @a ["", {"text": "a", "hoverEvent": {"action": "show_text", "value": "b"}}]'],
])("for %s, %s is right as it is", (version, command) =>
  expect(migrated(command, version)).toEqual({ output: command, changed: 0, findings: [] }),
);

test.each([
  [`give @p bow{Damage:1,display:{Name:'"a"'}}`, "migrate/unsafe"],
  [`summon item ~ ~ ~ {Item:{id:"bow",tag:{display:{Name:'"a"'}}}}`, "migrate/unsafe"],
  [`data merge block ~ ~ ~ {Text2:'"a"'}`, "migrate/unsafe"],
  [`data modify storage a:b name set value '{"text":"a"}'`, "migrate/unsafe"],
  ['tellraw @a {"text":"a","clickEvent":{"action":"open_url","value":"example.org"}}', "loss/click"],
  ['tellraw @a {"text":"a"', "snbt/syntax"],
])("%s is reported and left", (command, code) => {
  expect(migrated(`\n${command}`, "1.21.5")).toMatchObject({ changed: 0, findings: [{ code, line: 2 }] });
});

test("accepted losses are written", () => {
  expect(migrated('title @a title {"text":"a","color":"#fe5656"}', "1.12", { acceptLosses: true }).output).toBe(
    'title @a title {"text":"a","color":"red"}',
  );
});
