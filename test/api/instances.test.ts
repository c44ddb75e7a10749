import { readdirSync, readFileSync } from "node:fs";
import { compile, convert, createInksac, formats, literal, serialize } from "inksac";
import { createInksac as createCore } from "inksac/core";
import { format as ampersand } from "inksac/ampersand";
import { format as json } from "inksac/json";
import { format as minimessage } from "inksac/minimessage";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";

const names = formats().map(({ name }) => name);
const entries = readdirSync("src/entries")
  .map((file) => file.replace(/\.ts$/, ""))
  .filter((name) => names.includes(name));

describe("formats as values", () => {
  const declaration = /^interface Format<[^]*?^\}/m.exec(readFileSync("test/api/public-api.txt", "utf8"))[0];
  const publicMembers = Array.from(declaration.matchAll(/^ {4}(?:readonly )?(\w+)/gm), ([, name]) => name);

  test.each(entries)("inksac/%s exports its format, which has only public members", async (name) => {
    const { format } = await import(`../../src/entries/${name}.ts`);
    expect(format.name).toBe(name);
    expect(publicMembers).toEqual(expect.arrayContaining(Object.keys(format)));
    const written = createCore({ formats: [format] }).serialize(literal("Hi", { color: "red" }), name);
    expect(written).toEqual(serialize(literal("Hi", { color: "red" }), name));
  });

  test("inksac/core has no format but those given", () => {
    const core = createCore({ formats: [minimessage, json] });
    expect(core.formats().map(({ name }) => name)).toEqual(["minimessage", "json"]);
    expect(refusal(() => core.parse("&cHi", "ampersand"))).toMatchObject({
      code: "format/unknown",
      message: expect.stringContaining("minimessage, json"),
    });
    expect(refusal(() => createCore({})).code).toBe("option/invalid");
    expect(refusal(() => createCore({ formats: [{ ...json, vocabulary: [] }] })).message).toContain("vocabulary");
  });

  test("a copy of a format under another name does all that the original does", () => {
    const own = createCore({ formats: [{ ...ampersand, name: "codes" }, json] });
    const options = { to: "json", mixed: true, placeholders: { n: "&l" } };
    expect(own.convert("<b>&c{n}", { ...options, from: "codes" })).toBe(
      convert("<b>&c{n}", { ...options, from: "ampersand" }),
    );
    expect(own.strip("&ca§§b", "codes")).toBe("ab");
    expect(own.analyze("&ca", "codes").tree.children[1].style).toEqual({ color: "red" });
  });
});

describe("an instance's defaults", () => {
  const chat = createInksac({ defaults: { allowedTags: ["color"], limits: { input: 40, depth: 0 } } });

  test("hold where a call has undefined", () => {
    const click = "<click:run_command:/op>x";
    expect(chat.strip(click, "minimessage", { allowedTags: undefined })).toBe(click);
    expect(chat.convert(click, { from: "minimessage", to: "plain", allowedTags: undefined })).toBe(click);
    expect(chat.strip(click, "minimessage", { allowedTags: ["click"] })).toBe("x");
  });

  test("keep the limits that a call does not name", () => {
    const long = "a".repeat(41);
    for (const limits of [undefined, { depth: 9 }, { input: undefined }])
      expect(refusal(() => chat.parse(long, "plain", { limits })).code).toBe("limit/input");
    expect(chat.strip(long, "plain", { limits: { input: 41 } })).toBe(long);
    expect(refusal(() => chat.parse("a", "plain", { limits: null })).code).toBe("option/invalid");
  });
});

describe("a placeholder in a plugin's gradient", () => {
  const options = { pluginColors: true };
  const inSections = (component) => serialize(component, "section", { hex: "hash" });
  const painted = (input) => convert(input, { from: "ampersand", to: "section", hex: "hash", ...options });

  test.each([
    "<GRADIENT:000000>&lHi {name}!</GRADIENT:FFFFFF> &7{name}",
    "<#000000>%name%</#ffffff>",
    "{#000000>}<name>{#ff0000<>}{name}{#ffffff<}",
    "<g:#000:#fff>{name} #{12ab34}{name}",
  ])("is filled and then painted, as the plugin does it: %s", (input) => {
    const template = compile(input, "ampersand", options);
    expect(template.names).toEqual(["name"]);
    expect(inSections(template.fill({ name: "Alex" }))).toBe(painted(input.replace(/[{%<]name[}%>]/g, "Alex")));
  });

  test("stays text, keeps its own style, and stays whole without a value", () => {
    const template = compile("<#000000>a{name}b</#ffffff>", "ampersand", options);
    expect(serialize(template.fill({ name: "&l" }), "plain")).toBe("a&lb");
    expect(inSections(template.fill({ name: literal("Al", { color: "red" }) }))).toBe("§0a§cAl§fb");
    expect(inSections(template.fill({}))).toContain("{name}");
  });

  test("is filled among tags too", () => {
    const template = compile("<b><GRADIENT:000000>a{name}</GRADIENT:FFFFFF>", "ampersand", { ...options, mixed: true });
    expect(serialize(template.fill({ name: "Alex" }), "plain")).toBe("aAlex");
  });
});
