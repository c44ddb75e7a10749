import { append, convert, createInksac, detectFormat, formats, join, literal, parse, serialize, walk } from "inksac";
import { describe, expect, test } from "vitest";
import { READABLE, refusal, reported, WRITABLE } from "../helpers.js";

test("formats are listed, and an unknown one is an error that lists them", () => {
  expect(
    formats()
      .filter(({ reads }) => reads)
      .map(({ name }) => name),
  ).toEqual(READABLE);
  expect(refusal(() => serialize(literal("a"), "xml"))).toMatchObject({
    code: "format/unknown",
    message: expect.stringContaining(WRITABLE.join(", ")),
  });
  expect(refusal(() => parse("a", "html")).code).toBe("format/unsupported");
});

test.each([
  [() => parse(undefined, "minimessage"), "input/invalid"],
  [() => parse(undefined, "json"), "input/invalid"],
  [() => parse(new Map(), "json"), "input/invalid"],
  [() => parse("a", "plain", null), "option/invalid"],
  [() => parse("a", "plain", { onDiagnostic: 1 }), "option/invalid"],
  [() => parse("a", "scroll", { allowedTags: "color" }), "option/invalid"],
  [() => convert("a"), "option/invalid"],
  [() => convert("a", { from: "plain", to: "section", hex: "rgb" }), "option/invalid"],
  [() => createInksac({ formats: [{ name: "empty" }] }), "option/invalid"],
])("%s is refused with our own error", (action, code) => expect(refusal(action).code).toBe(code));

describe("a dialect defined with the public API alone", () => {
  const stars = {
    name: "stars",
    read(input, { strict }, context) {
      const pieces = input.split("*");
      const span = { start: input.lastIndexOf("*"), end: input.lastIndexOf("*") + 1 };
      if (pieces.length % 2 === 0 && strict) context.fail("stars/unclosed", "this * is never closed", span);
      return join(pieces.map((text, index) => literal(text, index % 2 === 1 ? { bold: true } : {})));
    },
    write(component, _, context) {
      let markup = "";
      for (const { component: part, style } of walk(component)) {
        if (style.color) context.lose("color", "stars has no colours");
        if (part.text) markup += style.bold ? `*${part.text}*` : part.text;
      }
      return markup;
    },
  };
  const inksac = createInksac({ formats: [stars], defaults: { version: "1.12" } });

  test("converts to and from the built-in formats, with the instance's defaults", () => {
    expect(inksac.convert("a *b*", { from: "stars", to: "minimessage" })).toBe("a <bold>b");
    expect(
      reported((onDiagnostic) => inksac.convert("&ca &lb", { from: "ampersand", to: "stars", onDiagnostic })),
    ).toMatchObject({ result: "a *b*", codes: ["loss/color"] });
    expect([
      inksac.serialize(literal("a"), "json"),
      inksac.serialize(literal("a"), "json", { version: "26.1" }),
    ]).toEqual(['{"text":"a"}', '"a"']);
  });

  test("gets errors with positions, templates and limits", () => {
    expect(refusal(() => inksac.parse("a\n*b", "stars", { strict: true }))).toMatchObject({
      code: "stars/unclosed",
      line: 2,
    });
    expect(inksac.serialize(inksac.compile("*{n}*", "stars").fill({ n: "x" }), "section")).toBe("§lx");
    expect(refusal(() => inksac.parse("abc", "stars", { limits: { input: 2 } })).code).toBe("limit/input");
  });

  test("exists on its instance only", () => {
    expect(refusal(() => parse("a", "stars")).code).toBe("format/unknown");
    expect(refusal(() => createInksac().parse("a", "stars")).code).toBe("format/unknown");
  });
});

test("a format can take data and fill its own placeholders", () => {
  const pick = {
    name: "pick",
    readsData: true,
    readsPlaceholders: true,
    read: ([name], { placeholders }) => literal(placeholders[name]),
  };
  expect(createInksac({ formats: [pick] }).strip(["a"], "pick", { placeholders: { a: "{b}", b: "twice" } })).toBe(
    "{b}",
  );
});

describe.each(WRITABLE)("the entry inksac/%s", (name) => {
  test("gives what the main entry gives", async () => {
    const entry = await import(`../../src/entries/${name}.ts`);
    const component = parse("<red>Hi <b>you", "minimessage");
    const written = serialize(component, name);
    expect(entry.serialize(component)).toEqual(written);
    expect(entry.parse?.(written)).toEqual(READABLE.includes(name) ? parse(written, name) : undefined);
    for (const broken of [null, append(literal("a"), "b").children, { ...literal("a"), style: null }]) {
      expect(refusal(() => entry.serialize(broken)).code).toBe("component/invalid");
    }
  });
});

test.each([
  ["<red>Hi <bold>you", "minimessage", 1],
  ["<gradient>Hi <green>you", "minimessage", 1],
  ["<lime>Hi <b>you", "scroll", 1],
  ["<b>a<red>b", "minimessage", 1],
  ["<green>Saved", "minimessage", 1],
  ["<green>Saved</green></bold>", "minimessage", 1],
  ["<green>Use /tint <r> <g> for 3 item<s>", "minimessage", 1],
  ["<gray>Usage: /tint <r><g><b>", "minimessage", 1],
  ["<gray>Usage: /team dye [<pink>|<orange>]", "minimessage", 1],
  ["<gray>Give it as <x><y><r><z>", "minimessage", 1],
  ["<yellow>Type /home<r> now", "scroll", 1],
  ["<yellow>Hi <r>you", "scroll", 1],
  ["<hover:tip>Hi", "scroll", 1],
  ["<orange>Hi", "scroll", 1],
  ["<orange>Hi <green>you", "scroll", 0.5],
  ["[Hi](red show_text=&7tip)", "minedown", 1],
  ["&{red}Hi &lyou", "sponge", 1],
  ["&boldly", "ampersand", 0.8],
  ["[Hi](red) {@p}", "allay", 1],
  ["[Hi](red, bold)", "allay", 1],
  ["[Hi](red) **you**", "allay", 0.5],
  ["&l&cHi", "ampersand", 1],
  ["§cHi", "section", 1],
  ["&{red}Hi", "sponge", 1],
  ["[Hi](red)", "allay", 1],
  ['{"text":"&cHi"}', "json", 1],
  ["{text:Hi}", "snbt", 1],
  ["[Admin] a & b <3", "plain", 1],
  ["42", "plain", 1],
  ["<gradient>Paid &e5", "minimessage", 0.5],
])("%s is taken for %s", (text, format, confidence) =>
  expect(detectFormat(text)).toMatchObject({ format, confidence }),
);
