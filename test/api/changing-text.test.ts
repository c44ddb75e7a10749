import { runInNewContext } from "node:vm";
import {
  append,
  equals,
  gradient,
  join,
  keybind,
  literal,
  loadLanguage,
  parse,
  replaceText,
  serialize,
  toRuns,
  translatable,
  truncate,
  withoutEvents,
} from "inksac";
import { describe, expect, test } from "vitest";
import { refusal } from "../helpers.js";

const tags = (input) => parse(input, "minimessage");
const plain = (component) => serialize(component, "plain");
const drawn = (component, options) => toRuns(component, options).map(({ text, style }) => [text, style]);
const FAMILY = "👨‍👩‍👧";

describe("replaceText", () => {
  test.each([
    ["a string", "a.c", "a.c abc a.c", "# abc #"],
    ["a RegExp without g", /b+/, "abba b", "a#a #"],
    ["a sticky RegExp", /b/y, "ab b", "a# #"],
    ["a RegExp of another realm", runInNewContext("/B/i"), "ab", "a#"],
    ["a RegExp that also matches nothing", /b*/g, "abba", "a#a"],
    ["the empty string", "", "ab", "ab"],
  ])("replaces every match of %s", (_, search, text, wanted) => {
    expect(plain(replaceText(literal(text), search, "#"))).toBe(wanted);
  });

  test("neither reads nor changes lastIndex, even if the callback does", () => {
    const search = Object.assign(/a/g, { lastIndex: 2 });
    expect(plain(replaceText(literal("aaa"), search, "b"))).toBe("bbb");
    expect(search.lastIndex).toBe(2);
    expect(plain(replaceText(literal("aaa"), search, () => String(search.test("x"))))).toBe("falsefalsefalse");
  });

  test("a string is literal text, and is not searched again", () => {
    expect(plain(replaceText(literal("a"), /(a)/, "$1 $& <red>a"))).toBe("$1 $& <red>a");
  });

  test("a function gets each match with its groups", () => {
    const mention = ({ groups, index }) => literal(`${groups.name}:${index}`, { color: "aqua" });
    expect(
      drawn(replaceText(tags("hi @<b>A</b>na"), /@(?<name>\w+)/, mention))
        .map(([text]) => text)
        .join(""),
    ).toBe("hi Ana:3");
    expect(plain(replaceText(literal("x-x"), "x", ({ 0: text, index }) => text + index))).toBe("x0-x2");
  });

  test("a word in a gradient keeps its colours", () => {
    const message = gradient("so darn hot", ["red", "blue"]);
    expect(replaceText(message, "darn", "****")).toEqual(gradient("so **** hot", ["red", "blue"]));
  });

  test("a replacement of another length runs from the first style of its match to the last", () => {
    const message = parse("&ca&6b&ec", "ampersand");
    const replaced = (text) => serialize(replaceText(message, "abc", text), "ampersand");
    expect(["", "1", "12", "123456", `1${FAMILY}3`].map(replaced)).toEqual([
      "",
      "&c1",
      "&c1&e2",
      "&c12&634&e56",
      `&c1&6${FAMILY}&e3`,
    ]);
    expect(drawn(replaceText(message, "abc", "§9xy"))).toEqual([["xy", { color: "blue" }]]);
  });

  test("a component inherits what it leaves unset, events too", () => {
    const hover = { action: "show_item", id: "bow", count: 1 };
    const message = tags("<click:run_command:/a><b><gradient:red:blue>[item]");
    expect(drawn(replaceText(message, "[item]", literal("[Bow]", { color: "aqua", hover })))).toEqual([
      ["[Bow]", { color: "aqua", bold: true, hover, click: { action: "run_command", value: "/a" } }],
    ]);
  });

  test("finds a word that § codes interrupt, and keeps their effect", () => {
    expect(drawn(replaceText(literal("§ca da§lrn b"), "darn", "**"))).toEqual([
      ["a *", { color: "red" }],
      ["* b", { color: "red", bold: true }],
    ]);
    const coded = literal("§cx");
    expect(replaceText(coded, /[c§]/, "y")).toBe(coded);
  });

  test.each([
    [FAMILY, "👩"],
    ["👍🏽", "👍"],
    ["🇩🇪🇸🇪", "🇪🇸"],
    ["e\u0301", "e"],
    ["😀", /\ud83d|\ude00/],
  ])("leaves %s whole", (text, search) => {
    for (const message of [literal(text), gradient(text, ["red", "blue"])])
      expect(replaceText(message, search, "x")).toBe(message);
  });

  test.each([
    ["🇩🇪🇪🇪", "🇪🇪", "🇩🇪x"],
    ["🇩🇪🇪🇪", /🇪🇪/u, "🇩🇪x"],
    ["1\ufe0f\u20e3😀😀 a", /[^ -~]+/, "1\ufe0f\u20e3x a"],
  ])("in %s, a match that starts inside an emoji hides no whole match", (text, search, wanted) => {
    expect(plain(replaceText(literal(text), search, "x"))).toBe(wanted);
  });

  test("an emoji in a match shifts no colours", () => {
    const message = parse(`&c${FAMILY}a&9bcd`, "ampersand");
    const replaced = replaceText(message, /.+/, ([text]) => text.toUpperCase());
    expect(serialize(replaced, "ampersand")).toBe(`&c${FAMILY}A&9BCD`);
  });

  test("finds an emoji that a gradient has split", () => {
    expect(plain(replaceText(gradient(`a${FAMILY}b`, ["red", "blue"]), FAMILY, "x"))).toBe("axb");
  });

  test("no match crosses other content, or lies in a key or a click", () => {
    const message = join([literal("a", { click: { action: "run_command", value: "/ab" } }), keybind("ab"), "b"]);
    expect(replaceText(message, /a[^]?b/, "x")).toBe(message);
  });

  test("replaces in arguments and hovers, and in a shared hover once", () => {
    const language = loadLanguage('{ "said": "%s: %s" }');
    const said = replaceText(translatable("said", ["Bo", tags("da<b>rn")]), "darn", "oh");
    expect(serialize(said, "plain", { resolve: { language } })).toBe("Bo: oh");
    let calls = 0;
    const hovered = replaceText(tags("<hover:show_text:darn>a<b>b"), "darn", () => `#${++calls}`);
    expect(toRuns(hovered).map(({ style }) => plain(style.hover.text))).toEqual(["#1", "#1"]);
  });

  test("refuses what is no search or no replacement, and a result past the limit", () => {
    const codeOf = (...args) => refusal(() => replaceText(...args)).code;
    expect(codeOf(literal("a"), 1, "b")).toBe("option/invalid");
    expect(codeOf(literal("a"), "z", null)).toBe("option/invalid");
    expect(codeOf(literal("a"), "a", () => undefined)).toBe("option/invalid");
    expect(codeOf("a", "a", "b")).toBe("component/invalid");
    for (const long of ["b".repeat(5000), literal("b".repeat(5000))])
      expect(codeOf(literal("a".repeat(5000)), "a", long)).toBe("limit/expansion");
  });
});

describe("truncate", () => {
  test("keeps styles and events", () => {
    const cut = truncate(tags("<red>ab<click:run_command:/a>cd</click>ef"), 3);
    expect(equals(cut, tags("<red>ab<click:run_command:/a>c"))).toBe(true);
  });

  test("an emoji is one character, even if a gradient has split it", () => {
    const message = gradient(`a${FAMILY}🇳🇴b`, ["red", "blue"]);
    expect([0, 1, 2, 3].map((count) => plain(truncate(message, count)))).toEqual([
      "",
      "a",
      `a${FAMILY}`,
      `a${FAMILY}🇳🇴`,
    ]);
  });

  test("§ codes are no characters, and stay as they are", () => {
    const message = literal("§c§lab§9c§r");
    expect([0, 1, 2, 3].map((count) => plain(truncate(message, count)))).toEqual([
      "",
      "§c§la",
      "§c§lab",
      "§c§lab§9c§r",
    ]);
  });

  test("other content and a line break are one character each", () => {
    const message = join(["a\r\n", translatable("long.key"), "\u0301b"]);
    expect([2, 3, 4].map((count) => plain(truncate(message, count)))).toEqual([
      "a\r\n",
      "a\r\nlong.key",
      "a\r\nlong.key\u0301",
    ]);
  });

  test.each([2, 3, Infinity])("a component that fits in %d is itself the result", (count) => {
    const message = tags("<red>a<b>b");
    expect(truncate(message, count)).toBe(message);
  });

  test.each([-1, 1.5, NaN, "2", undefined])("refuses the count %s", (count) => {
    expect(refusal(() => truncate(literal("a"), count)).code).toBe("option/invalid");
  });
});

test("withoutEvents reaches arguments, separators and fallbacks, and keeps the tree", () => {
  const tree = (events) => {
    const inner = { text: "a", bold: true, ...events };
    const extra = [
      { translate: "k", with: [1, { translate: "j", with: [inner] }] },
      { selector: "@a", separator: inner },
      { nbt: "a", entity: "@s", separator: inner },
      { sprite: "a", fallback: inner, extra: [inner] },
    ];
    return parse({ ...inner, extra }, "json");
  };
  const events = {
    insertion: "b",
    click_event: { action: "run_command", command: "/c" },
    hover_event: { action: "show_text", value: "d" },
  };
  expect(withoutEvents(tree(events))).toEqual(tree({}));
  expect(refusal(() => withoutEvents("a")).code).toBe("component/invalid");
});

describe("large trees", () => {
  const COUNT = 150_000;
  const leaf = (index) => literal("ab", { bold: index % 2 === 0, insertion: "i" });
  const leaves = Array.from({ length: COUNT }, (_, index) => leaf(index));

  test.each([
    ["deep", () => leaves.reduce((inner, outer) => append(outer, inner))],
    ["wide", () => join(leaves)],
  ])("a %s tree is changed", (_, make) => {
    const tree = make();
    expect(plain(replaceText(tree, "ba", ""))).toBe("ab");
    expect(plain(truncate(tree, 2 * COUNT - 1))).toHaveLength(2 * COUNT - 1);
    expect(toRuns(withoutEvents(tree)).filter(({ style }) => !style.insertion)).toHaveLength(COUNT);
  });

  test("replaceText refuses a tree whose copies would fill the memory", () => {
    const tree = join(Array(600_000).fill(leaves[0]));
    expect(refusal(() => replaceText(tree, "z", "y")).code).toBe("limit/expansion");
  });

  test("arguments may nest as deeply as the limit allows", () => {
    let tree = leaf(0);
    for (let depth = 0; depth < 512; depth++) tree = translatable("%s", [tree]);
    expect(drawn(withoutEvents(replaceText(tree, "a", "c")))).toEqual([["cb", { bold: true }]]);
  });
});
