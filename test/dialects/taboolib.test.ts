import { COLORS, compile, parse } from "inksac";
import { migrateFile } from "inksac/files";
import { expect, test } from "vitest";
import { converted } from "../helpers.js";

const read = (input, options) => converted(input, "ampersand", "ampersand", { pluginColors: true, ...options });

test.each(["&{#0a80FF}", "&{10,128,255}", "&{10-128-255}", "&{ 10, 128, 255 }"])("%s is a colour", (color) => {
  expect(read(`&la${color}b`)).toMatchObject({ result: "&la&#0a80ffb", codes: [] });
  expect(read(`<b>a</b>${color}b`, { mixed: true }).result).toBe("&la&#0a80ffb");
});

test("the sixteen names are colours in either case, and no placeholders", () => {
  for (const { name } of COLORS)
    for (const spelling of [name, name.toUpperCase()])
      expect(parse(`&{${spelling}}a`, "ampersand", { pluginColors: true }).style).toEqual({ color: name });
  expect(compile("&{RED}{red} &{rank}", "ampersand", { pluginColors: true }).names).toEqual(["red", "rank"]);
});

test.each(["&{256,0,0}", "&{1,2-3}", "&{1,2}", "&{rank}", "&{}"])("%s is text", (text) =>
  expect(read(text)).toMatchObject({ result: text, codes: [] }),
);

test("a Chinese name is reported", () =>
  expect(read("&{蓝}a")).toMatchObject({ result: "&{蓝}a", codes: ["legacy/unread"] }));

test("without the option all of it is text", () =>
  expect(parse("&{1,2,3}&{red}", "ampersand").text).toBe("&{1,2,3}&{red}"));

test("a migration leaves and reports the spellings that Sponge has too, and converts the others", () => {
  const left = 'a: "&7Hi &{#0a80ff}you"\nb: "&7Hi &{gold}you"\n';
  const options = { type: "yaml", from: "ampersand", to: "minimessage" };
  const { output, findings } = migrateFile(`${left}c: "&7Hi &{10,128,255}you"\n`, options);
  expect(output).toBe(`${left}c: "<gray>Hi <#0a80ff>you"\n`);
  expect(findings.map(({ code }) => code)).toEqual(["migrate/unread", "migrate/unread"]);
});
