import { escape, literal, serialize } from "inksac";
import { expect, test } from "vitest";
import { converted, reported } from "../helpers.js";

test.each([
  ["&cHi &lyou", "minimessage", "<red>Hi <bold>you"],
  ["&lSale&7 today", "minimessage", "<bold>Sale</bold><gray> today"],
  ["&ca&9b&rc", "minimessage", "<red>a<blue>b<reset>c"],
  ["&#00ff00&l+ &#00ff00a &#00ff00b", "minimessage", "<#00ff00><bold>+ </bold>a b"],
  ["a < b \\ c\\", "minimessage", "a \\< b \\ c\\\\"],
  ["&cHi", "allay", "[Hi](red)"],
  ["&cHi &lyou", "allay", "[Hi [you](bold)](red)"],
  [" a [b] ", "allay", "[ ](reset)a \\[b][ ](reset)"],
  ["&a&lHi &2&lyou", "scroll", "<lime><bold>Hi <green><bold>you"],
  ["&cHi &lyou&c {x}", "sponge", "&{red}Hi &{bold}you&{bold/} {{x}}"],
])("%s is written in %s as a person would", (input, to, written) => {
  expect(converted(input, "ampersand", to)).toMatchObject({ result: written, codes: [] });
});

test.each([
  "<gradient:red:blue>Hello world",
  "<gradient:#ff0000:#00ff00:#0000ff>Hello there",
  "<rainbow>Hello world",
  "<rainbow:!3>Hello world",
  "<gray>[<gradient:gold:#123456>A <bold>big</bold> shop</gradient>] <rainbow>and more</rainbow>!",
  "<click:open_url:'https://example.org/'><hover:show_text:\"<red>It's here\">Go</hover></click> on",
  "<lang:chat.type.text:Ana:'<red>hi'> <key:key.jump> <head:Ana:false>",
  "<hover:show_item:bow:1:'minecraft:damage':3b>bow",
])("%s is written back as it was", (input) => {
  expect(converted(input, "minimessage", "minimessage")).toMatchObject({ result: input, codes: [] });
});

test("colours that are nearly a gradient stay colours", () => {
  const input = "<#000000>a<#404040>b<#818080>c<#bf00bf>d";
  expect(converted(input, "minimessage", "minimessage").result).toBe(input);
});

test.each([
  ["minimessage", "<red>Hi <bold>you</bold></red>"],
  ["scroll", "<red>Hi <bold>you</red>"],
  ["sponge", "&{red}Hi &{bold}you&{reset}"],
])("closeTags leaves nothing open in %s", (to, written) => {
  expect(converted("&cHi &lyou", "ampersand", to, { closeTags: true }).result).toBe(written);
});

test("§ codes in text become tags, since MiniMessage refuses them", () => {
  expect(converted("a§cb", "plain", "minimessage")).toMatchObject({
    result: "a<red>b",
    losses: ["loss/section-codes"],
  });
});

test("the item option turns italics off, unless it is set", () => {
  expect(serialize(literal("a"), "json", { item: true })).toBe('{"text":"a","italic":false}');
  expect(serialize(literal("a", { italic: true }), "json", { item: true })).toBe('{"text":"a","italic":true}');
  expect(converted("&6Key", "ampersand", "minimessage", { item: true }).result).toBe("<gold><!italic>Key");
});

test.each([
  ["minimessage", "<b>\\", "\\<b>\\\\", []],
  ["minimessage", "§cx", "cx", ["loss/text"]],
  ["scroll", "<b>\\", "\\<b>＼", ["loss/text"]],
  ["allay", "[a](b)", "\\[a\\]\\(b\\)", []],
  ["sponge", "&c{a}", "&&c{{a}}", []],
  ["ampersand", "a & &cb", "a & ＆cb", ["loss/text"]],
  ["section", "§cb &c", "cb &c", ["loss/text"]],
])("escaping for %s: %s", (format, text, result, losses) => {
  expect(reported((onDiagnostic) => escape(text, format, { onDiagnostic }))).toMatchObject({ result, losses });
});
