import { literal, parse, serialize, strip, tokenize, toJsonObject, walk } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, globalKeys, lookOf, READABLE, refusal, reported } from "../helpers.js";

const asTags = (input, from, options) => converted(input, from, "minimessage", options).result;

describe("MiniMessage", () => {
  test.each([
    ["a<nope>b", "minimessage/unknown-tag", "<nope>", "no such tag"],
    ["<color:pink>", "minimessage/invalid-tag", "<color:pink>", '"pink" is not a colour'],
    ["<b>a</i>", "minimessage/unmatched-close", "</i>", "no such tag is open"],
    ["<hover:show_text:'a <font>'>x", "minimessage/invalid-tag", "<font>", "it needs an id"],
  ])("%s warns with the span and the reason", (input, code, tag, reason) => {
    const [warning, ...others] = converted(input, "minimessage", "json").diagnostics;
    expect([warning.code, input.slice(warning.span.start, warning.span.end), others]).toEqual([code, tag, []]);
    expect(warning.message).toContain(reason);
  });

  test("an error has its place and a code frame", () => {
    expect(refusal(() => parse("one\n<b>two", "minimessage", { strict: true }))).toMatchObject({
      code: "minimessage/strict",
      offset: 4,
      line: 2,
      column: 1,
      frame: "2 | <b>two\n  | ^^^",
    });
  });

  test("thousands of unclosed tags make a flat tree", () => {
    const component = parse("<#12ab34><b>x".repeat(5000), "minimessage");
    expect(Math.max(...[...walk(component)].map(({ depth }) => depth))).toBe(1);
    expect(strip(serialize(component, "nbt"), "nbt", { strict: true })).toBe("x".repeat(5000));
  });

  test("a closing tag finds its match under many others", () => {
    expect(asTags(`<c:red><b>${"<c:blue>".repeat(40)}a</c:green></b>b</c:red>c`, "minimessage")).toBe(
      "<blue><bold>a\\</c:green></bold><red>b<reset>c",
    );
  });

  test("a component value keeps its own colour in a gradient and counts towards its length", () => {
    const placeholders = { v: literal("X", { color: "red" }) };
    expect(lookOf(parse("<gradient>a<v>b", "minimessage", { placeholders }))).toBe(
      lookOf(parse("<white>a<red>X<black>b", "minimessage")),
    );
  });
});

describe("Allay", () => {
  const definitions = { patterns: { "@warn": "(red, bold)" }, parent: "(italic)", templates: { hi: "[Hi %0](@warn)" } };

  test("takes definitions from code, and keeps none between calls", () => {
    expect(asTags('{$hi, "[Bo]"}!', "allay", { definitions })).toBe("<italic><red><bold>Hi [Bo]</bold></red>!");
    expect(asTags("[a](@p)", "allay", { definitions: "@p = (gold)" })).toBe("<gold>a");
    expect(refusal(() => parse("{$hi}", "allay")).code).toBe("allay/undefined");
    expect(refusal(() => parse("@warn = ()\n#ALLAYDEFS\nx", "allay", { definitions })).code).toBe("allay/duplicate");
  });

  test("an error in a definition from code shows that definition", () => {
    expect(refusal(() => parse("x", "allay", { definitions: { patterns: { p: "(rde)" } } }))).toMatchObject({
      code: "allay/syntax",
      frame: "1 | (rde)\n  |  ^^^",
    });
  });

  test("takes another delimiter", () =>
    expect(asTags("@p = (gold)---[a](@p)", "allay", { delimiter: "---" })).toBe("<gold>a"));

  test("arguments reach the strings of JSON", () => {
    const input = '$t = {{translate="k", with={"text": "a", "color": "%0"}}}\n#ALLAYDEFS\n{$t, "red"}';
    expect(converted(input, "allay", "json")).toMatchObject({
      result: '{"translate":"k","with":[{"text":"a","color":"red"}]}',
      codes: [],
    });
  });

  test("a detached block with an unknown pattern is text", () =>
    expect(strip("{@p} (@admin)", "allay")).toBe("@p (@admin)"));

  test("an option of another kind is dropped with a warning", () =>
    expect(converted('{@p, with=["a"]}', "allay", "json").codes).toEqual(["allay/ignored"]));
});

describe("legacy text", () => {
  test.each([
    ["<green>Paid &e5", { mixed: true }, "<green>Paid <yellow>5"],
    ["<bold>&ca&ob&9c", { mixed: true }, "<bold><red>a<italic>b</italic><blue>c"],
    [
      "<hover:show_text:'&7tip'>&ca&rb</hover>c",
      { mixed: true },
      "<hover:show_text:'<gray>tip'><red>a</red>b</hover>c",
    ],
    ["<green>Paid &e5", {}, "\\<green>Paid <yellow>5"],
    ["{#12ab34}a<#ABCDEF>b&X&1&2&a&b&3&4c", { pluginHex: true }, "<#12ab34>a<#abcdef>b<#12ab34>c"],
    ["{#12ab34}a", {}, "{#12ab34}a"],
    [
      "&7See https://example.org/?p=1&lang=de&c now",
      { keepLinks: true },
      "<gray>See https://example.org/?p=1&lang=de<red> now",
    ],
    ["https://example.org&lBig", { keepLinks: true }, "https://example.org<bold>Big"],
    ["https://example.org/?p=1&lang=de", {}, "https://example.org/?p=1<bold>ang=de"],
    ["&ca§9b", { bothMarkers: true }, "<red>a<blue>b"],
  ])("%s with %o", (input, options, tags) => expect(asTags(input, "ampersand", options)).toBe(tags));

  test("keeps the boundaries that the author wrote", () => {
    expect(parse("&eHi {nick}&e!", "ampersand").children.map(({ text }) => text)).toEqual(["Hi {nick}", "!"]);
  });
});

test.each([
  ["{n:.0f} {m:.0f}", { n: 0.5, m: 1.5 }, "0 2"],
  ["{n:.2f}", { n: 2.675 }, "2.67"],
  ["{n:+08.1f}|{n:😀^7}", { n: -0.04 }, "-00000.0|😀-0.04😀"],
  ["{n} {m:,}", { n: 0.00001, m: 1e21 }, "1e-05 1,000,000,000,000,000,000,000"],
  ["{n:X}", { n: -255 }, "-FF"],
])("Sponge formats %s as Python does", (input, placeholders, text) =>
  expect(strip(input, "sponge", { placeholders })).toBe(text),
);

describe.each(["minimessage", "scroll"])("custom and restricted tags in %s", (format) => {
  const customTags = {
    warn: () => ({ color: "red", bold: true }),
    star: ([count = "1"]) => literal("★".repeat(+count)),
  };

  test("a tag gives a style or a component", () => {
    expect(asTags("<warn>a<star:2></warn>b", format, { customTags })).toBe("<red><bold>a★★</bold></red>b");
  });

  test("a tag outside allowedTags is text, in hover text too", () => {
    const input = "<red><click:run_command:/op><hover:show_text:'<b>x'>a";
    const { result, codes } = reported((onDiagnostic) =>
      parse(input, format, { allowedTags: ["color", "hover"], onDiagnostic }),
    );
    expect(lookOf(result)).toBe(
      lookOf(parse("<red>\\<click:run_command:/op><hover:show_text:'\\<b>x'>a", "minimessage")),
    );
    expect(codes).toEqual([`${format}/disallowed-tag`, `${format}/disallowed-tag`]);
  });

  test("a tag that gives nonsense is refused", () => {
    expect(refusal(() => parse("<x>a", format, { customTags: { x: () => ({ color: "pink" }) } })).code).toBe(
      "component/invalid",
    );
  });
});

describe.each(["__proto__", "constructor"])("%s is an ordinary word", (word) => {
  test("and changes no global object", () => {
    const before = globalKeys();
    const placeholders = Object.fromEntries([[word, "v"]]);
    for (const format of READABLE.filter((name) => name !== "json" && name !== "motd"))
      expect(strip(word, format)).toBe(/down|discord/.test(format) ? word.replaceAll("_", "") : word);
    for (const format of ["minimessage", "scroll"]) {
      expect(strip(`<${word}></${word}>`, format, { placeholders: {}, customTags: {} })).toBe(`<${word}></${word}>`);
      expect(strip(`<${word}>`, format, { placeholders })).toBe("v");
    }
    expect(strip(`{${word}}`, "sponge", { placeholders })).toBe("v");
    expect(refusal(() => parse(`{${word}}`, "sponge", { placeholders: {} })).code).toBe("sponge/variable");
    expect(refusal(() => parse(`&{${word}:1}`, "sponge")).code).toBe("sponge/directive");
    expect(strip(`$${word}={a}\n#ALLAYDEFS\n{$${word}}`, "allay")).toBe("a");
    expect(refusal(() => parse("a", word)).code).toBe("format/unknown");
    const custom = `{"text":"a","${word}":{"bold":true},"click_event":{"action":"custom","id":"a:b","payload":{"${word}":{"x":1}}}}`;
    for (const input of [custom, JSON.parse(custom)]) {
      const json = toJsonObject(parse(input, "json"));
      expect([json.bold, Object.keys(json.click_event.payload)]).toEqual([undefined, [word]]);
    }
    expect(globalKeys()).toEqual(before);
  });
});

test.each([
  [
    "minimessage",
    "\\<a <hover:show_text:'t'><name></b>",
    "escape:\\<|text:a |tag:<hover:|string:show_text|tag::|string:'t'|tag:>|placeholder:<name>|invalid:</b>",
  ],
  ["minimessage", "<b>a§c", "tag:<b>|text:a|invalid:§c"],
  ["scroll", "<lime>a<font>", "tag:<lime>|text:a|invalid:<font>"],
  ["ampersand", "&ca&z&#123456", "tag:&c|text:a&z|tag:&#123456"],
  [
    "allay",
    "[a](rde) [b](red)",
    "punctuation:[|text:a|punctuation:]|punctuation:(|invalid:rde|text:) |punctuation:[|text:b|punctuation:]|punctuation:(|tag:red|punctuation:)",
  ],
  ["allay", "[open", "invalid:[|text:open"],
  ["sponge", "&red{a}}", "tag:&red|placeholder:{a|placeholder:}|invalid:}"],
  ["json", '{"a":?,1', 'punctuation:{|key:"a"|punctuation::|invalid:?|punctuation:,|number:1'],
  [
    "snbt",
    "{a:b,c:1b}",
    "punctuation:{|key:a|punctuation::|string:b|punctuation:,|key:c|punctuation::|number:1b|punctuation:}",
  ],
])("tokens of %s %s", (format, input, tokens) => {
  expect(
    tokenize(input, format)
      .map(({ kind, start, end }) => `${kind}:${input.slice(start, end)}`)
      .join("|"),
  ).toBe(tokens);
});
