import { readFileSync } from "node:fs";
import { parseSyntax } from "inksac";
import * as grammars from "inksac/grammars";
import P from "parsimmon";
import { describe, expect, test } from "vitest";
import { casesOf, DIALECTS, globalKeys, MESSAGE_CASES, refusal } from "../helpers.js";

const { allay, minimessage, run, snbt, sponge } = grammars;

const CONSTRUCTS = {
  "allay.isolator": "[a](red)",
  "allay.standalone": "{@p}",
  "allay.call": '{$name, "a"}',
  "allay.modifier": "bold",
  "allay.definition": "@warm = (red)",
  "minimessage.tag": "<hover:show_text:'a'>",
  "scroll.tag": "</b>",
  "quicktext.tag": "<hover 'a b'>",
  "ampersand.code": "&#12ab34",
  "section.code": "§l",
  "sponge.directive": "&{red}",
  "sponge.variable": "{a.b}",
  "minedown.event": "[a](red)",
  "minedown.pair": "**a**",
  "minedown.code": "&gold&",
  "discord.span": "||a||",
  "discord.code": "`a`",
  "discord.link": "[a](https://a.org)",
  "snbt.value": "{a:[1b,'x']}",
};
const parserOf = (path) => path.split(".").reduce((owner, name) => owner[name], grammars);

describe.each(Object.entries(CONSTRUCTS))("%s", (path, text) => {
  test("works after a prefix and in a list, with offsets into the whole input", () => {
    const nodes = run(P.string("say ").then(P.sepBy(parserOf(path), P.string(";"))), `say ${text};${text}`);
    expect(nodes.map(({ start, end }) => [start, end])).toEqual(
      [4, 5 + text.length].map((at) => [at, at + text.length]),
    );
  });

  test("fails with a reply, so that the next alternative is tried", () => {
    const cut = text.slice(0, path === "allay.modifier" ? 2 : -1);
    expect(run(P.alt(parserOf(path).skip(P.eof), P.all), cut)).toBe(cut);
    expect(parserOf(path)._("xx;", 2)).toMatchObject({ status: false, furthest: 2, expected: [expect.any(String)] });
  });
});

test.each(DIALECTS)("%s.message reads every valid case after a prefix", (name) => {
  const cases = MESSAGE_CASES.flatMap(casesOf).filter(({ from, expect: wanted }) => from === name && !wanted.error);
  expect(cases.length).toBeGreaterThan(10);
  for (const { input } of cases) {
    const nodes = run(P.string("say ").then(grammars[name].message), `say ${input}`);
    expect(
      nodes.every(({ start, end }) => start >= 4 && end <= input.length + 4),
      input,
    ).toBe(true);
    expect(
      nodes.map(({ kind }) => kind),
      input,
    ).toEqual(run(grammars[name].message, input).map(({ kind }) => kind));
  }
});

test("two grammars stand side by side", () => {
  const [data, nodes] = run(P.seq(snbt.value.skip(P.whitespace), minimessage.message), "{a:1} <b>x");
  expect([data.type, nodes.map(({ kind, start }) => [kind, start])]).toEqual([
    "compound",
    [
      ["open", 6],
      ["text", 9],
    ],
  ]);
});

test("a failure has its position and what was expected", () => {
  expect(refusal(() => run(P.string("say ").then(allay.message), "say [a](rde)"))).toMatchObject({
    code: "grammar/syntax",
    column: 9,
    message: expect.stringContaining("a modifier"),
  });
});

test.each([
  [allay.message, "["],
  [snbt.value, "["],
  [allay.message, "[a](hover_text=<"],
  [sponge.message, "&{a:{b:"],
])("nesting without end is a failure, not an overflow", (parser, unit) => {
  const input = unit[0] === "&" ? `&{a:${"{b:".repeat(50_000)}` : unit.repeat(50_000);
  expect(parser._(input, 0)).toMatchObject({ status: false, expected: ["at most 512 levels of nesting"] });
});

test("run keeps no global table", () => {
  const before = globalKeys();
  expect(refusal(() => run(minimessage.tag, "__proto__")).code).toBe("grammar/syntax");
  expect(globalKeys()).toEqual(before);
});

describe("parseSyntax", () => {
  const leaves = (node) => (node.children?.length ? node.children.flatMap(leaves) : [node]);
  const textsOf = (input, format, kind) =>
    leaves(parseSyntax(input, format)).flatMap((leaf) => (leaf.kind === kind ? input.slice(leaf.start, leaf.end) : []));

  test.each([
    ["minimessage", "<hover:show_text:'<red>tip'>a"],
    ["scroll", "<hover:show_text:'<red>tip'>a"],
    ["quicktext", "<hover '<red>tip'>a"],
    ["allay", "[a](hover_text=<[tip](red)>)"],
    ["minedown", "[a](hover=&ctip)"],
  ])("goes into a hover in %s", (format, input) => expect(textsOf(input, format, "text")).toContain("tip"));

  test("marks what is broken", () => expect(textsOf("[a](rde) b", "allay", "invalid")).toEqual(["rde"]));
});

test("the manual shows Allay's isolator as it is written", () => {
  const squeezed = (text) => text.replace(/\s+/g, " ");
  const [shown] = /const isolator[^]*?(?=\n```)/.exec(readFileSync("docs/grammars.md", "utf8"));
  expect(squeezed(readFileSync("grammars/allay/grammar.ts", "utf8"))).toContain(squeezed(shown));
});
