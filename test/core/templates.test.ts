import { compile, literal, parse, serialize, strip, translatable } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, lookOf, refusal } from "../helpers.js";

const HOSTILE = "<b>&l§[x](red){y}%name%\\'\"";

describe.each([
  ["minimessage", "<red>{name} %name% <name>"],
  ["scroll", "<red>{name} %name% <name>"],
  ["allay", "[{name} %name% <name>](red)"],
  ["sponge", "&{red}{name} %name% <name>"],
  ["ampersand", "&c{name} %name% <name>"],
  ["json", '{"text":"{name} %name% <name>","color":"red"}'],
])("a template in %s", (format, source) => {
  const template = compile(source, format);

  test("is filled many times, and a value is never markup", () => {
    expect(template.names).toEqual(["name"]);
    for (const name of ["Ana", HOSTILE, 5])
      expect(lookOf(template.fill({ name }))).toBe(lookOf(literal(`${name} ${name} ${name}`, { color: "red" })));
  });

  test("keeps a component's style to itself", () => {
    const name = literal("X", { bold: true });
    expect(serialize(template.fill({ name }), "ampersand")).toBe("&c&lX&c &lX&c &lX");
  });
});

test("a percent sign in prose starts no placeholder", () => {
  const template = compile("50% off for %name%", "minimessage");
  expect([template.names, serialize(template.fill({ name: "Bo" }), "plain")]).toEqual([["name"], "50% off for Bo"]);
});

test("a placeholder without a value stays, and an escaped one is text", () => {
  expect(serialize(compile("{a} <b2> \\<c> <key>", "minimessage").fill({ c: 1, key: 2 }), "plain")).toBe(
    "{a} <b2> <c> 2",
  );
  expect(serialize(compile("\\{a}[x](hover_text=<a>)", "allay").fill({ a: 1 }), "allay")).toBe(
    "\\{a}[x](hover_text=<a>)",
  );
});

test("hovers, clicks and gradients are filled, and painted afterwards", () => {
  const markup = (name) =>
    `<click:run_command:'/tp ${name}'><hover:show_text:'<rainbow>Go to ${name}'><gradient:red:blue>Hi ${name}!`;
  const template = compile(markup("<name>"), "minimessage");
  for (const name of ["Bo", "Alexandra"])
    expect(lookOf(template.fill({ name }))).toBe(lookOf(parse(markup(name), "minimessage")));
});

test("Sponge's own variables keep their formats and their errors", () => {
  const template = compile("&{showText '{tip}'}{price:,.2f}", "sponge");
  expect([template.names, serialize(template.fill({ price: 1234.5, tip: "" }), "plain")]).toEqual([
    ["tip", "price"],
    "1,234.50",
  ]);
  expect(refusal(() => template.fill({})).code).toBe("sponge/variable");
});

test("a value is no format in a translation's fallback", () => {
  const template = compile(serialize(translatable("k", ["a"], "{v} %s"), "json"), "json");
  expect(serialize(template.fill({ v: "5%s" }), "html")).toBe("5%s a");
});

test("an error quotes the source, not what stood in for a placeholder", () => {
  expect(refusal(() => compile("<click:open_url:{url}>", "scroll"))).toMatchObject({
    code: "scroll/invalid-tag",
    message: expect.stringContaining('"{url}" is not an http'),
  });
});

test("the placeholders option fills every format", () => {
  expect(strip("&c%a% {b}", "ampersand", { placeholders: { a: 1, b: "&l" } })).toBe("1 &l");
  expect(refusal(() => parse("<a>", "minimessage", { placeholders: { a: {} } })).code).toBe("option/invalid");
});

test("a value that placeholders leaves out of a click is reported", () => {
  const { codes } = converted("<click:run_command:/{n}>a", "minimessage", "json", { placeholders: { n: 1 } });
  expect(codes).toEqual(["template/unfilled"]);
});
