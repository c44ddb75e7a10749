import fc from "fast-check";
import { analyze, literal, markup, parse } from "inksac";
import { expect, test } from "vitest";
import { filled, shown } from "./shown.js";

const SETTINGS = { seed: 7, numRuns: 400 };

const PLAIN = [
  "a",
  " ",
  "<red>",
  "</red>",
  "<bold>",
  "<reset>",
  "<gradient:red:blue>",
  "</gradient>",
  "<who>",
  "<who2>",
];
const WITH_VALUES = ["<pre>", "<arg:0>", "<n:'<gold>0.0'>", "</n>", "<n:'0#a|1<b'/>", "<list:'<gray>, '>", "<list>"];

const quoted = (text) => `'${text.replace(/['\\]/g, "\\$&")}'`;
const joined = (piece) => fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
const flat = fc.constantFrom(...PLAIN, ...WITH_VALUES);
const holder = fc.tuple(fc.constantFrom("hover:show_text", "on", "off:x"), joined(flat));
const message = joined(
  fc.oneof(
    flat,
    holder.map(([name, inside]) => `<${name}:${quoted(inside)}:x>`),
  ),
);

const valuesWith = (prefix) => ({
  0: "<bold>",
  who: "<pre>",
  who2: literal("Bo", { bold: true }),
  pre: markup(prefix),
  n: 2,
  on: true,
  off: false,
  list: ["x", literal("y", { color: "aqua" })],
});
const prefix = joined(fc.constantFrom(...PLAIN));

test("a template gives what the option gives, and a markup value what its source gives in its place", () =>
  fc.assert(
    fc.property(message, prefix, (source, pre) => {
      const placeholders = valuesWith(pre);
      const written = parse(source.replaceAll("<pre>", pre), "minimessage", { placeholders });
      expect(filled(source, placeholders)).toBe(shown(written));
    }),
    SETTINGS,
  ));

function expectCovered({ start, end, children }) {
  if (!children?.length) return;
  expect([...children.map((child) => child.start), end]).toEqual([start, ...children.map((child) => child.end)]);
  children.forEach(expectCovered);
}

test("the tree covers the caller's input, and each diagnostic points at a tag in it", () =>
  fc.assert(
    fc.property(message, prefix, (source, pre) => {
      const { tree, diagnostics } = analyze(source, "minimessage", { placeholders: valuesWith(pre) });
      expect([tree.start, tree.end]).toEqual([0, source.length]);
      expectCovered(tree);
      for (const { span } of diagnostics) expect(source.slice(span.start, span.end)).toMatch(/^<.*>$/);
    }),
    SETTINGS,
  ));

test.each(["<who><rainbow>", "<rainbow><red><who>"])("%s, whose gradient paints nothing, is a template too", (source) =>
  expect(filled(source, { who: "Bo" })).toMatch(/^(Bo|⟦red: Bo⟧)$/),
);
