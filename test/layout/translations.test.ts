import { append, join, literal, playerHead, resolve, serialize, translatable } from "inksac";
import { center, measure, paginate, wrap } from "inksac/layout";
import { loadMiniMessageLanguage } from "inksac/minimessage";
import { describe, expect, test } from "vitest";

const language = loadMiniMessageLanguage({
  title: "<b>Hi <arg:0>",
  lines: "<red>one<newline>and another",
  pages: "a\fb",
  face: "<head:Ana>",
});
const options = { resolve: { language } };
const shown = (component) => serialize(resolve(component, { language }), "minimessage");

describe.each([
  ["children that inherit from an entry", join(["Oh ", append(translatable("title", ["Ana"]), " and welcome")])],
  ["a line break in an entry", translatable("lines")],
  ["a line break in an argument", translatable("%s!", ["one\nand another"])],
  ["a form feed in an entry", translatable("pages")],
  ["a head in an entry", translatable("face")],
])("a message with %s is laid out as its resolved text is", (_, message) => {
  const resolved = resolve(message, { language });

  test("measure", () => expect(measure(message, options)).toBe(measure(resolved)));

  test.each([wrap, paginate])("%o", (layOut) =>
    expect(layOut(message, "server-list", options).map(shown)).toEqual(layOut(resolved, "server-list").map(shown)),
  );

  test("center", () => expect(shown(center(message, 200, options))).toBe(shown(center(resolved, 200))));
});

test("center keeps a translation of one line", () =>
  expect(serialize(center(translatable("title", ["Ana"]), 200, options), "minimessage")).toContain("<lang:title"));

test("the server list resolves a head's fallback", () => {
  const head = { ...playerHead({ name: "Ana" }), fallback: translatable("title", ["Ana"]) };
  const lines = wrap(head, "server-list", options);
  expect(lines.map((line) => serialize(line, "plain"))).toEqual(["Hi Ana"]);
});

test("null resolves nothing", () => expect(measure(translatable("k"), { resolve: null })).toBe(measure(literal("k"))));
