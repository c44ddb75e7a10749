import { analyze, compile, createInksac, literal, markup, parse, parseSyntax, strip, tokenize } from "inksac";
import * as minimessage from "inksac/minimessage";
import { describe, expect, test } from "vitest";
import { converted, refusal } from "../helpers.js";
import { filled, shown } from "./shown.js";

const PREFIX = "<gold>[S] <gray>";

describe("in MiniMessage", () => {
  test.each([
    ["<p>hi", PREFIX, "⟦gold: [S] ⟧⟦gray: hi⟧"],
    ["<p>hi</gray>x", PREFIX, "⟦gold: [S] ⟧⟦gray: hi⟧⟦gold: x⟧"],
    ["<p>hi</p>x", PREFIX, "⟦gold: [S] ⟧⟦gray: hi</p>x⟧"],
    ["<click:run_command:'/pay <p>'>x", "Ana", "⟦click /pay Ana: x⟧"],
    ["<color:'<p>'>x", "red", "⟦red: x⟧"],
    ["<color:<p>>x", "red", "⟦red: x⟧"],
    ["<gradient:<p>:blue>xy", "red", "⟦red: x⟧⟦blue: y⟧"],
    ["\\<p>", "red", "<p>"],
    ["<p>", "a<q>", "a⟦red: b⟧"],
    ["\\\\<p>", "a", "\\a"],
    ["a<p>b", "", "ab"],
    ["<<p>>", "q", "⟦red: b⟧"],
    ["<p/><p:x>", "a", "<p/><p:x>"],
    ["<hover:show_text:'<p>!'>x", "<red>Bo's \\<q>", "⟦hover ⟦red: Bo's <q>!⟧: x⟧"],
    [`<hover:show_text:"<hover:show_text:'<p>'>a">x`, `'"`, `⟦hover ⟦hover '": a⟧: x⟧`],
  ])("%s with %s is %s", (message, source, result) =>
    expect(filled(message, { p: markup(source), q: markup("<red>b") })).toBe(result),
  );

  test("it may hold other placeholders, whose values are not searched", () => {
    const values = { p: markup("<red><who> <n:'0.0'> <l:','>"), who: "<p>{p}", n: 1, l: ["<p>"] };
    expect(filled("<p> <part>", { ...values, part: literal("<p>") })).toBe("⟦red: <p>{p} 1.0 <p> <p>⟧");
  });

  test("the option fills only <name>, in any case, and a template all three spellings", () => {
    const placeholders = { Pre: markup("<b>") };
    expect(shown(minimessage.parse("{Pre}<PRE>a", { placeholders }))).toBe("{Pre}⟦bold: a⟧");
    expect(shown(compile("{Pre}a<reset>%Pre%b", "minimessage").fill(placeholders))).toBe("⟦bold: ab⟧");
  });

  test("a placeholder that is escaped inside quotes stays text", () => {
    const component = parse("<hover:show_text:'\\\\<p>'>x", "minimessage", { placeholders: { p: markup("a") } });
    expect(shown(component)).toBe("⟦hover <p>: x⟧");
  });

  test("it obeys the options of the message", () =>
    expect(filled("<p>a", { p: minimessage.markup("<b>") }, "minimessage", { allowedTags: [] })).toBe("<b>a"));
});

describe("in other formats", () => {
  test.each([
    ["ampersand", "%p%hi", "&6[S] &7"],
    ["section", "{p}hi", "§6[S] §7"],
    ["minedown", "%p%hi", "&6\\[S\\] &7"],
    ["quicktext", "${p}hi", "<gold>[S] <gray>"],
    ["scroll", "<p>hi", "<gold>[S] <gray>"],
    ["sponge", "{p}hi", "&{gold}[S] &{gray}"],
    ["allay", "%p%[hi](gray)", "[\\[S\\] ](gold)"],
  ])("it is read as %s", (format, message, source) =>
    expect(filled(message, { p: markup(source) }, format)).toBe("⟦gold: [S] ⟧⟦gray: hi⟧"),
  );

  test("other values stay text", () =>
    expect(filled("%p%{a}", { p: markup("&c%a%"), a: "&l%p%" }, "ampersand")).toBe("⟦red: &l%p%&l%p%⟧"));

  test.each(["json", "snbt"])("%s refuses it where it is used", (format) => {
    const placeholders = { p: markup("<b>") };
    expect(refusal(() => parse('"{p}"', format, { placeholders }))).toMatchObject({
      code: "option/invalid",
      message: expect.stringContaining('"p" is markup'),
    });
    expect(strip('"a"', format, { placeholders })).toBe("a");
  });
});

describe("a template", () => {
  test("takes other markup, or text, at each fill", () => {
    const template = compile("<p>hi", "minimessage", { placeholders: { p: markup("<red><who>") } });
    expect(template.names).toEqual(["p", "who"]);
    const fills = [{ who: "A" }, { p: markup("<b>") }, { p: "<b>" }, { p: undefined }, { who: "B" }];
    expect(fills.map((values) => shown(template.fill(values)))).toEqual([
      "⟦red: Ahi⟧",
      "⟦bold: hi⟧",
      "<b>hi",
      "<p>hi",
      "⟦red: Bhi⟧",
    ]);
  });

  test("has an instance's defaults", () => {
    const chat = createInksac({ defaults: { placeholders: { p: markup(PREFIX) } } });
    expect(chat.strip("<p>hi", "minimessage")).toBe("[S] hi");
    expect(shown(chat.compile("<p><who>", "minimessage").fill({ who: "Bo" }))).toBe("⟦gold: [S] ⟧⟦gray: Bo⟧");
  });
});

describe("places", () => {
  const placeholders = { p: markup(PREFIX), bad: markup("long text <font:> <p>"), none: markup("") };
  const spansOf = (nodes) =>
    nodes.map(({ kind, code, span, start, end }) => [kind ?? code, (span ?? { start }).start, (span ?? { end }).end]);

  test("a warning points into the input, and one about a value at its placeholder", () => {
    const { diagnostics } = converted("<p><none></b><bad>", "minimessage", "json", { placeholders });
    expect(spansOf(diagnostics)).toEqual([
      ["minimessage/unmatched-close", 9, 13],
      ["minimessage/invalid-tag", 13, 18],
    ]);
    expect(analyze("<p><none></b><bad>", "minimessage", { placeholders }).diagnostics).toEqual(diagnostics);
  });

  test("so does an error", () => {
    expect(refusal(() => parse("<p>\n§c", "minimessage", { placeholders }))).toMatchObject({ line: 2, column: 1 });
    const template = compile("{p} [b](red)", "allay");
    expect(refusal(() => template.fill({ p: markup("some [a](nope)") })).span).toEqual({ start: 0, end: 3 });
  });

  test("the placeholder is one node, and the text after it has the style that runs on", () => {
    const { tree } = analyze("<p>hi</gray>x", "minimessage", { placeholders });
    expect(tree.children).toMatchObject([
      { kind: "placeholder", name: "p", start: 0, end: 3 },
      { kind: "text", start: 3, end: 5, style: { color: "gray" } },
      { kind: "close", start: 5, end: 12, closes: [{ start: 0, end: 3 }] },
      { kind: "text", start: 12, end: 13, style: { color: "gold" } },
    ]);
    expect(spansOf(parseSyntax("<p>hi</gray>x", "minimessage", { placeholders }).children)).toEqual(
      spansOf(tree.children),
    );
  });

  test("a placeholder inside a tag is a token of its own", () =>
    expect(spansOf(tokenize("<color:<c2>>x", "minimessage", { placeholders: { c2: markup("dark_red") } }))).toEqual([
      ["tag", 0, 7],
      ["placeholder", 7, 11],
      ["tag", 11, 12],
      ["text", 12, 13],
    ]));

  test("the codes of an ampersand message keep their places", () => {
    const { tree } = analyze("%p%a&lb", "ampersand", { placeholders: { p: markup("&6[Shop] &7") } });
    expect(tree.children.slice(1)).toMatchObject([
      { start: 4, end: 6, effect: "style" },
      { start: 6, end: 7, style: { color: "gray", bold: true } },
    ]);
  });
});

describe("limits", () => {
  test.each(["minimessage", "ampersand"])("a value that holds itself is refused in %s", (format) => {
    const placeholders = { one: markup("x<two>"), two: markup("<one>") };
    expect(refusal(() => parse("a <one>", format, { placeholders }))).toMatchObject({
      code: "limit/depth",
      message: expect.stringContaining('"one" holds itself'),
      span: { start: 2, end: 7 },
    });
  });

  test("so is one that explodes", () => {
    const placeholders = { p: markup("<p>".repeat(100)) };
    expect(refusal(() => parse("<p>", "minimessage", { placeholders })).code).toMatch(/^limit\/(expansion|input)$/);
    const small = { placeholders: { p: markup("x".repeat(60)) }, limits: { input: 100 } };
    expect(refusal(() => parse("<p><p>", "minimessage", small)).code).toBe("limit/input");
  });
});

describe("what counts as markup", () => {
  test("nothing that JSON.parse gives", () => {
    const copies = [JSON.stringify(markup("<b>")), '{"source":"<b>","Symbol(inksac.markup)":true}'];
    for (const copy of copies)
      expect(refusal(() => parse("<p>", "minimessage", { placeholders: { p: JSON.parse(copy) } })).code).toBe(
        "option/invalid",
      );
  });

  test("a value from another copy of the package", async () => {
    const other = await import("../../src/core/markup.js?copy");
    expect(other.markup).not.toBe(markup);
    expect(filled("<p>a", { p: other.markup("<b>") })).toBe("⟦bold: a⟧");
  });

  test("only a string is a source", () => expect(refusal(() => markup(5)).code).toBe("input/invalid"));
});
