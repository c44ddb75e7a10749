import { expect, test } from "vitest";
import { mcmeta, migratePack } from "./run-pack.js";

const PATH = "data/town/function/a.mcfunction";

function migrated(component, format, version, options) {
  const pack = { "pack.mcmeta": mcmeta(format), [PATH]: `$tellraw @s ${component}` };
  const { files, findings } = migratePack(pack, version, options);
  expect(migratePack(files, version, options).files).toEqual(files);
  return { text: files[PATH].slice("$tellraw @s ".length), messages: findings.map(({ message }) => message) };
}

const up = (component) => migrated(component, 61, "1.21.5");
const down = (component, options) => migrated(component, 71, "1.21.4", options);

test.each([
  ['{"text":"$(a)","clickEvent":{"action":"open_url","value":"example.org"}}', "example.org"],
  ['{"selector":"$(a)","color":"$(b)","clickEvent":{"action":"suggest_command","value":"/me §c$(c)"}}', "§"],
  ['[{"text":"$(a)","bold":$(b)},{"text":"b","color":null}]', "null"],
  ['{"text":"$(a)","hoverEvent":{"action":"show_item","contents":{"id":"bow","tag":"{a:1}"}}}', "tag"],
])("going up, what the game refuses beside a macro is left and reported: %s", (text, cause) => {
  expect(up(text)).toEqual({ text, messages: [expect.stringContaining(cause)] });
});

test.each([
  '{"text":"a","clickEvent":{"action":"open_url","value":"$(link)"}}',
  '{"text":$(a),"color":"#$(b)","italic":$(c),"font":"$(d)","clickEvent":{"action":"run_command","value":"$(e)"}}',
  '{"score":{"name":"$(a)","objective":"$(b)"},"hoverEvent":{"action":"show_text","contents":$(c)}}',
  '{"nbt":"a[$(i)]","storage":"$(b)","interpret":$(c),"hoverEvent":{"action":"show_text","contents":["",$(d)]}}',
  '{"hoverEvent":{"action":"show_text","contents":"a"}$(rest)}',
  '{"$(kind)":"a","hoverEvent":{"action":"show_text","contents":"a"}}',
  '{"text":"a","extra":$(more),"hoverEvent":{"action":"show_item","contents":{"id":"$(id)","count":$(n)}}}',
])("going up, a macro is not taken for a wrong value: %s", (text) => {
  expect(up(text)).toEqual({ text: expect.stringContaining("_event"), messages: [] });
});

test.each([
  ['"02"', "2"],
  ['"1$(n)"', "1$(n)"],
])("going up, the page %s becomes a number", (page, number) => {
  expect(up(`{"text":"$(a)","clickEvent":{"action":"change_page","value":${page}}}`)).toEqual({
    text: `{"text":"$(a)","click_event":{"action":"change_page","page":${number}}}`,
    messages: [],
  });
});

test("going down, pages and flags are converted however their numbers are written", () => {
  expect(down('{nbt:"$(a)",entity:"@s",interpret:1,bold:0s,click_event:{action:"change_page",page:0x10}}')).toEqual({
    text: '{"nbt":"$(a)","entity":"@s","interpret":true,"bold":false,"clickEvent":{"action":"change_page","value":"16"}}',
    messages: [],
  });
});

test("going down, the types of an item's numbers are lost only if that is accepted", () => {
  const text = '{text:"$(a)",hover_event:{action:"show_item",id:"bow",components:{custom_data:{a:1b}}}}';
  expect(down(text)).toEqual({ text, messages: [expect.stringContaining("types of NBT numbers")] });
  expect(down(text, { acceptLosses: true }).text).toContain('{"a":1}');
});
