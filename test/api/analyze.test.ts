import fc from "fast-check";
import { analyze, createInksac, literal, parse, parseSyntax, walk } from "inksac";
import { describe, expect, test } from "vitest";
import { mutationsOf, seedsFor, settings } from "../fuzz/inputs.js";
import { casesOf, DIALECTS, MESSAGE_CASES, refusal, reported } from "../helpers.js";

const allNodes = (node) => [node, ...(node.children ?? []).flatMap(allNodes)];
const shapeOf = ({ kind, start, end, children }) => ({ kind, start, end, children: children?.map(shapeOf) });

/** The top level of the tree, with text in place of spans. */
function meanings(input, format, options) {
  const textAt = ({ start, end }) => input.slice(start, end);
  return analyze(input, format, options).tree.children.map((node) => ({
    ...node,
    source: textAt(node),
    closes: node.closes?.map(textAt),
  }));
}

/** Each text that is shown, hovers included, with its style. */
const shownTexts = (input, format, options) =>
  allNodes(analyze(input, format, options).tree)
    .filter(({ style, effect, children }) => style && !effect && !children)
    .flatMap((node) => node.runs ?? [node])
    .map(({ start, end, style }) => [input.slice(start, end), style]);

describe("markup says what it is, what it does and what it closes", () => {
  test("in MiniMessage", () => {
    expect(meanings("<RED><b>a</red><br><key:key.jump><gren></i><reset>", "minimessage")).toMatchObject([
      { source: "<RED>", name: "RED", effect: "style", sets: { color: "red" }, textOffset: 0 },
      { source: "<b>", effect: "style", sets: { bold: true }, style: { color: "red", bold: true } },
      { source: "a", kind: "text", style: { color: "red", bold: true } },
      { source: "</red>", effect: "close", closes: ["<RED>", "<b>"], style: {}, textOffset: 1 },
      { source: "<br>", effect: "insert", inserts: { text: "\n" } },
      { effect: "insert", inserts: { type: "keybind", key: "key.jump" }, textOffset: 2 },
      { source: "<gren>", kind: "placeholder", name: "gren", unknown: true },
      { source: "</i>", kind: "invalid", name: "i", closes: [] },
      { source: "<reset>", effect: "reset", closes: ["<key:key.jump>"], textOffset: 13 },
    ]);
  });

  test("in legacy text, where a colour ends the codes before it", () => {
    expect(meanings("&c&la&#12ab34b&r", "ampersand")).toMatchObject([
      { name: "red", effect: "style", sets: { color: "red" }, closes: undefined },
      { name: "bold", effect: "style", sets: { bold: true }, closes: undefined },
      { source: "a", style: { color: "red", bold: true } },
      { name: "#12AB34", effect: "style", closes: ["&c", "&l"], textOffset: 1 },
      { source: "b", style: { color: "#12AB34" } },
      { name: "reset", effect: "reset", closes: ["&#12ab34"], style: {} },
    ]);
  });

  test("in Scroll, where a colour ends the decorations", () => {
    expect(meanings("<b><red>a</red>", "scroll")).toMatchObject([
      { effect: "style", sets: { bold: true } },
      { effect: "style", closes: ["<b>"] },
      { source: "a" },
      { effect: "close", closes: ["<red>"] },
    ]);
  });

  test("in QuickText, which can close a tag that is not the last", () => {
    expect(meanings("<c red><b>a<;c>b</>", "quicktext")).toMatchObject([
      { name: "c", sets: { color: "red" } },
      { name: "b" },
      { source: "a" },
      { effect: "close", closes: ["<c red>"], style: { bold: true } },
      { source: "b" },
      { effect: "close", closes: ["<b>"] },
    ]);
  });

  test("in codes among tags", () => {
    const options = { mixed: true, pluginColors: true };
    expect(meanings("<b>\\<&ca<SOLID:12ab34>b", "ampersand", options)).toMatchObject([
      { source: "<b>", effect: "style" },
      { kind: "escape", style: { bold: true } },
      { source: "&c", style: { color: "red", bold: true }, textOffset: 1 },
      { source: "a" },
      { kind: "tag", sets: { color: "#12AB34" } },
      { source: "b" },
    ]);
  });
});

test.each([
  ["minimessage", "<gradient:black:white>a\\<😀", {}],
  ["quicktext", "<gr black white>a\\<😀", {}],
])("a gradient in %s gives each character its colour", (format, input, options) => {
  const colors = Array.from(walk(parse(input, format))).flatMap(({ component, style }) =>
    component.text ? style : [],
  );
  expect(shownTexts(input, format, options)).toEqual(["a", "\\<", "😀"].map((text, at) => [text, colors[at]]));
});

test("text in a plugin's gradient has runs", () => {
  expect(shownTexts("<#000000>ab</#ffffff>", "ampersand", { pluginColors: true })).toEqual([
    ["a", { color: "#000000" }],
    ["b", { color: "#FFFFFF" }],
  ]);
});

test.each([
  ["minimessage", "<b><hover:show_text:'it\\'s <red>hot'>x"],
  ["quicktext", "<b><hover 'it''s <red>hot'>x"],
  ["scroll", "<b><hover:show_text:'it's <red>hot'>x"],
])("a hover in %s is a message of its own, placed past its escapes", (format, input) => {
  const texts = shownTexts(input, format);
  expect(texts[0]).toEqual([expect.stringMatching(/^it.?'s $/), {}]);
  expect(texts.slice(1)).toMatchObject([
    ["hot", { color: "red" }],
    ["x", { bold: true }],
  ]);
});

test.each(["minimessage", "scroll", "quicktext"])("a warning in a hover of %s has its own place", (format) => {
  const input = "<hover:show_text:'a <nope> b'>x";
  const [{ span, tag }] = analyze(input, format).diagnostics;
  expect([input.slice(span.start, span.end), tag]).toEqual(["<nope>", "nope"]);
});

test.each([
  ["minimessage", "§cbad <red>good", {}, "minimessage/legacy-code"],
  ["minimessage", "<red>good", { strict: true }, "minimessage/strict"],
  ["scroll", "<shadow:x>bad <red>good", {}, "scroll/invalid-tag"],
])("what %s refuses in %s is a diagnostic, and the rest is read", (format, input, options, code) => {
  const { result, codes } = reported((onDiagnostic) => analyze(input, format, { ...options, onDiagnostic }));
  expect([result.diagnostics, codes]).toMatchObject([[{ severity: "error", code }], [code]]);
  expect(shownTexts(input, format, options).at(-1)).toEqual(["good", { color: "red" }]);
});

test.each(["minimessage", "scroll", "quicktext"])("in %s the rest is read after a hover that is too deep", (format) => {
  const { tree, diagnostics } = analyze("<hover:show_text:'x'>a<b>c", format, { limits: { depth: 0 } });
  expect(tree.children.map(({ kind }) => kind)).toEqual(["invalid", "text", "open", "text"]);
  expect(diagnostics).toMatchObject([{ code: "limit/depth" }]);
});

test("a tag that an outer one disables sets nothing", () =>
  expect(meanings("<clear color><red>x", "quicktext")[1].sets).toEqual({}));

test("only the input's size, a wrong option and a format of bytes are thrown", () => {
  const codeOf = (...args) => refusal(() => analyze(...args)).code;
  expect(codeOf("abc", "minimessage", { limits: { input: 2 } })).toBe("limit/input");
  expect(codeOf("a", "minimessage", { allowedTags: "color" })).toBe("option/invalid");
  expect(codeOf("a", "nbt")).toBe("format/unsupported");
  expect(analyze('{"text":', "json").diagnostics).toMatchObject([{ code: "json/syntax" }]);
});

test("a format that takes notes is read once", () => {
  let readings = 0;
  const loud = {
    name: "loud",
    takesNotes: true,
    read(input, _, { notes }) {
      readings++;
      notes?.add(Object.freeze({ kind: "tag", start: 0, end: 1, effect: "style", sets: { bold: true } }));
      notes?.add({ kind: "text", start: 1, end: input.length, style: { bold: true } });
      return literal(input.slice(1), { bold: true });
    },
  };
  const own = createInksac({ formats: [loud] });
  expect(own.analyze("!Hi", "loud").tree.children).toMatchObject([{ effect: "style" }, { style: { bold: true } }]);
  expect(readings).toBe(1);
  expect(own.tokenize("!Hi", "loud").map(({ kind }) => kind)).toEqual(["tag", "text"]);
});

/** The analysis must say what `parse` and `parseSyntax` say. */
function expectAgreement(input, format, options = {}) {
  const { component, tree, diagnostics } = analyze(input, format, options);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) expect(refusal(() => parse(input, format, options)).code).toBe(error.code);
  else expect(component).toEqual(parse(input, format, options));
  if (!options.strict) expect(shapeOf(tree)).toEqual(shapeOf(parseSyntax(input, format, options)));
}

test.each(DIALECTS)("analyze agrees with parse and parseSyntax in %s", (format) => {
  const cases = MESSAGE_CASES.flatMap(casesOf).filter(({ from }) => from === format);
  expect(cases.length).toBeGreaterThan(10);
  for (const { input, options } of cases) expectAgreement(input, format, options);
  fc.assert(
    fc.property(mutationsOf(seedsFor(format)), (input) => expectAgreement(input, format)),
    settings(0.5),
  );
});

/** Each character that a message shows, with its colour and whether it is bold. */
const looksOf = (texts) => texts.flatMap(([text, { color, bold }]) => Array.from(text, (c) => [c, color, bold]));

test.each([
  ["minimessage", ["<red>", "</red>", "<b>", "</b>", "<rainbow>", "</rainbow>", "<reset>", "<nope>"]],
  ["quicktext", ["<red>", "</>", "<b>", "<;b>", "<rb>", "<r>", "<nope>"]],
  ["scroll", ["<red>", "</red>", "<b>", "</b>", "<r>", "<nope>"]],
  ["ampersand", ["&c", "&l", "&r", "<#000000>", "</#ffffff>", "{#pink}"]],
])("the text nodes of %s have the styles of the component's text", (format, markup) => {
  const message = fc.array(fc.constantFrom(...markup, "a", "bc", "😀")).map((pieces) => pieces.join(""));
  const options = { pluginColors: true };
  fc.assert(
    fc.property(message, (input) => {
      const runs = Array.from(walk(parse(input, format, options)), ({ component, style }) => [component.text, style]);
      expect(looksOf(shownTexts(input, format, options))).toEqual(looksOf(runs));
    }),
    settings(),
  );
});
