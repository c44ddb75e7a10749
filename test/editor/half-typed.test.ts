import { describe, expect, test } from "vitest";
import { openContent } from "../../src/editor/open-content.js";
import { codesOf, messageAtBar, open, textsByKey } from "./open-config.js";

/** Each has a place for a broken line, between a message and a misspelt one. */
const AROUND = {
  yml: (line) => `shop:\n  first: "<red>One"\n${line}\n  last: "<gren>Two"\nmore:\n  end: '<gold>It''s\n    over'\n`,
  json: (line) =>
    `{\n  "shop": {\n    "first": "<red>One",\n${line}\n    "last": "<gren>Two"\n  },\n  "more": { "end": "<gold>It's over" }\n}\n`,
  toml: (line) => `[shop]\nfirst = "<red>One"\n${line}\nlast = "<gren>Two"\n[more]\nend = "<gold>It's over"\n`,
  conf: (line) => `shop {\n  first = "<red>One"\n${line}\n  last = "<gren>Two"\n}\nmore.end = "<gold>It's over"\n`,
};

const BROKEN = {
  yml: [
    '  a: "open',
    "  a: 'open",
    '  a: "open\\',
    "  a: 'It's'",
    '  a: "wrapped\n    and open',
    "  key",
    '  key "text"',
    '  key:"text"',
    "  key\n  - one\n  - 'two: 2'",
    '   a: "deep"',
    ' a: "shallow"',
    '\ta: "tab"',
    "  a: &",
    "  a: %player% left",
    "  a: Note: this",
    "  a: [one, two",
    '  a: ["one", "tw',
    "  a: { b: c",
    "  - stray",
    "  }",
    '  a: "open\n  b\n  c: &',
  ],
  json: [
    '    "a": "open',
    '    "a": "no comma"',
    '    "a" "no colon",',
    '    "a": ',
    '    "a": ,',
    '    "a',
    '    "a": @Hello,',
    '    "a": "\\u00",',
    '    "a": ["one", "tw',
    '    "a": [\n      "one"',
    '    "a": {\n      "b": 1',
    '    "a":\n      "b": 1\n    },',
    '    "a":\n      "one"\n    ],',
  ],
  toml: [
    'a = "open',
    "a = 'open",
    'a = """open',
    "a = ",
    "a",
    'a "text"',
    "a = @Hello",
    'a = ["one" "two"]',
    'a = [\n  "one",',
    'first = "twice"',
  ],
  conf: ['  a = "open', "  a", "  a = @Hello", '  a = ["one"', "  a {\n    b = 1", "  a\n    b = 1\n  }"],
};

describe.each(Object.keys(AROUND))("a half-typed .%s file", (extension) => {
  test.each(BROKEN[extension])("keeps all that is outside %j", (line) => {
    const text = AROUND[extension](line);
    for (const written of [text, text.replaceAll("\n", "\r\n")]) {
      const document = open(written, `config.${extension}`);
      expect(textsByKey(document)).toMatchObject({
        "shop.first": "<red>One",
        "shop.last": "<gren>Two",
        "more.end": "<gold>It's over",
      });
      expect(document.dialect()).toEqual({ name: "minimessage", isGuessed: true });
      expect(codesOf(document).sort()).toEqual(["check/misspelt", "file/syntax"]);
      const { span, fixes } = document.findings().find(({ code }) => code === "check/misspelt");
      expect([span.start, fixes[0].edits[0].start]).toEqual([written.indexOf("<gren>"), written.indexOf("gren")]);
    }
  });
});

test("the syntax error has the severity that check gives it", () => {
  const severities = (text, path, options) =>
    open(text, path, options)
      .findings()
      .map(({ severity }) => severity);
  expect(severities('a: "&aHello', "a.yml")).toEqual(["error"]);
  expect(severities('a: "Hello', "a.yml", { from: "ampersand" })).toEqual(["warning"]);
  expect(severities('a: "&aHello', "a.yml", { project: "rules: { file/syntax: off }" })).toEqual([]);
});

test("with more mistakes than are mended, the start of a file is still read", () => {
  const text = `a: "&aHello"\n${Array.from({ length: 500 }, (_, at) => `b${at}: [\n`).join("x: 'y\n")}`;
  expect(textsByKey(open(text.replaceAll("[", "@")))).toEqual({ a: "&aHello" });
});

describe("the message at a cursor", () => {
  test.each([
    ["a.yml", 'a: "Hi &|\nb: "x"\n', "a", "Hi &"],
    ["a.yml", "a:\n  - 'It''s &|\n  - 'x'\n", "a[0]", "It's &"],
    ["a.yml", 'a: "|\nb: "x"\n', "a", ""],
    ["a.yml", 'a: "|"\n', "a", ""],
    ["a.yml", "a:\n  b: |\nc: x\n", "a.b", ""],
    ["a.yml", "a:\n- x\n- |", "a[1]", ""],
    ["a.yml", "a: &|\nb: x\n", "a", "&"],
    ["a.yml", "a: &a|\nb: x\n", "a", "&a"],
    ["a.yml", "a: &a&|l Hi\n", "a", "&a&l Hi"],
    ["a.yml", "a: %player% &|\n", "a", "%player% &"],
    ["a.json", '{\n  "a": "Hi\\n&|\n  "b": "x"\n}', "a", "Hi\n&"],
    ["a.json", '{ "a": ["&|', "a[0]", "&"],
    ["a.toml", "[s]\na = 'Hi &|\nb = 'x'\n", "s.a", "Hi &"],
    ["a.conf", 's {\n  a = "Hi &|\n}\n', "s.a", "Hi &"],
    ["a.properties", "a=|\n", "a", ""],
    ["a.txt", "one\n|\n", "", ""],
  ])("is found in %s: %j", (path, marked, key, text) => {
    const message = messageAtBar(marked, path);
    expect(message).toMatchObject({ key, text });
    expect(message.start <= marked.indexOf("|") && marked.indexOf("|") <= message.end).toBe(true);
  });

  test.each([
    "a|: x\n",
    "# a: |\n",
    "a: x\n|\n",
    "password: |\n",
    'password: "&|\n',
    "password: &a|\n",
    "url: https://a.b/?c=1&|\n",
  ])("is none in %j", (marked) => expect(messageAtBar(marked)).toBeUndefined());
});

test.each([
  ["a.yml", 'hi: "&aHello there\npassword: "&cHunter two"\n'],
  ["a.yml", 'hi: "&aHello there\npassword: Hunter\ncolor: "#fff"\n'],
  ["a.yml", 'hi: "&aHello there"\npassword "&cHunter"\nb: 1\n'],
  ["a.yml", 'hi: "&aHello there"\npasswords\n  admin: "&cHunter"\n'],
  ["a.yml", 'hi: "&aHello there"\npasswords:\n  a: b\nnew\n  admin: "&cHunter"\n'],
  ["a.yml", 'hi: "&aHello there"\npasswords:\n  a: "b"\n admin: "&cHunter"\n'],
  ["a.yml", 'hi: "&aHello there"\ndb: { user: "&aMe", password: Hunter ]\n'],
  ["a.yml", 'hi: "&aHello there"\ndb: { password: Hunter, user: "&aMe\n'],
  ["a.json", '{ "hi": "&aHello there, "password": "&cHunter" }'],
  ["a.json", '{\n  "hi": "&aHello there",\n  "password" "&cHunter"\n}'],
  ["a.json", '{\n  "hi": &aHello there, "password": "Hunter"\n}'],
  ["a.toml", 'hi = "&aHello there"\n[passwords\nadmin = "&cHunter"\n'],
  ["a.conf", 'hi = "&aHello there"\npasswords\n  admin = "&cHunter"\n}\n'],
])("no answer gives a password away in %s: %j", (path, text) => {
  const content = openContent(text, { path, from: "ampersand" });
  const atCursors = Array.from(text, (_, offset) => content.messageAt(offset));
  const answers = JSON.stringify([
    content.texts(),
    [...content.messages(), ...atCursors].map((message) => message?.text),
    content.findings().map(({ message }) => message),
  ]);
  expect(answers).not.toContain("Hunter");
});
