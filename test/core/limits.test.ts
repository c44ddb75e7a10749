import { execFileSync } from "node:child_process";
import { convert, literal, parse, serialize, strip, toCommand, toNbtObject } from "inksac";
import { expect, test } from "vitest";
import { refusal } from "../helpers.js";
import { DENSE_MESSAGES } from "./dense-messages.js";

const inSmallHeap = (which) =>
  JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=256", "test/core/bombs.js", which], { encoding: "utf8" }),
  );

test("input that would grow without end is refused in a 256 MB heap", () => {
  expect(inSmallHeap("bombs")).toEqual({
    "a message over 2 MiB": "limit/input",
    "doubling templates": "limit/expansion",
    "doubling empty templates": "limit/expansion",
    "doubling arguments": "limit/expansion",
    "doubling patterns": "limit/expansion",
    padding: "limit/expansion",
    precision: "limit/expansion",
    "a long value many times": "limit/expansion",
    "the same in a template": "limit/expansion",
    "many rainbows": "limit/expansion",
    "a translation that doubles": "limit/expansion",
    "NBT that claims 2 GiB": "limit/input",
    "NBT of two million compounds": "limit/expansion",
    "a long hover over many runs": "ok",
    "an insertion that a writer must repeat": "limit/output",
    "a circular component": "limit/output",
    "hovers nested in code": "limit/depth",
    "children nested in code": "ok",
    "a long font over many runs": "ok",
    "a long link": "ok",
    "long text that may hold links": "ok",
  });
});

test("the worst cases fit the same heap at the full size of a message", () => {
  expect(Object.entries(inSmallHeap("worst")).filter(([, outcome]) => outcome !== "ok")).toEqual([
    ["allay: runs of [", "limit/depth"],
    ["allay: the same, nested", "limit/depth"],
    ["sponge: runs of &{", "limit/input"],
    ["json: runs of [", "limit/depth"],
    ["snbt: runs of {a:", "limit/depth"],
  ]);
});

test.each(["analyze", "tokenize"])(
  "%s gives a result or a clear refusal in that heap too",
  (which) => {
    expect(new Set(Object.values(inSmallHeap(which)))).toEqual(new Set(["ok", "limit/input"]));
  },
  600_000,
);

test("so do the messages that take the most memory in each reader and writer", () => {
  expect(inSmallHeap("dense")).toEqual(Object.fromEntries(DENSE_MESSAGES.map(([name, outcome]) => [name, outcome])));
}, 600_000);

test("2 MiB of ordinary messages have a tree in that heap", () => {
  expect(Object.values(inSmallHeap("ordinary"))).toEqual(["ok", "ok", "ok", "ok"]);
}, 600_000);

test("after 65,536 warnings of one code, one more says that the rest are left out", () => {
  function warningsWith(limits) {
    const found = [];
    const onDiagnostic = (diagnostic) => found.push(diagnostic);
    convert(`${"<a>".repeat(70_000)}</b><red>x`, { from: "scroll", to: "plain", limits, onDiagnostic });
    return found;
  }
  const warnings = warningsWith({});
  expect(warnings[65_535].tag).toBe("a");
  expect(warnings.slice(65_536)).toMatchObject([
    { code: "scroll/unknown-tag", message: "more of these are left out: limits.input allows 65536" },
    { code: "scroll/unmatched-close" },
    { code: "loss/color" },
  ]);
  expect(warningsWith({ input: 2 ** 22 })).toHaveLength(70_002);
});

test("a raised limit allows more directives, and escaped ampersands are none", () => {
  const directives = "&r".repeat(360_000);
  expect(refusal(() => parse(directives, "sponge")).code).toBe("limit/input");
  expect(strip(`${directives}x`, "sponge", { limits: { input: 2 ** 22 } })).toBe("x");
  expect(strip("&&r".repeat(360_000), "sponge")).toBe(strip(directives, "plain"));
});

test("a lowered limit does not count the copies that a writer makes", () => {
  const message = parse("<hover:show_text:'a  \"b\"'>c<red>d\ne", "minimessage");
  const lore = toCommand(message, "lore", { version: "1.20.4" });
  expect(toCommand(message, "lore", { version: "1.20.4", limits: { output: lore.length, expansion: 0 } })).toBe(lore);
});

test.each([
  ["minimessage", "<b><i><gradient:red:blue>abcd", 4 * 8],
  ["minimessage", "<hover:show_text:abc>x", "abc".length + 2],
  ["quicktext", "<b><shadow>a<red>b", 0],
  ["scroll", "<hover:a:b:c>x", "a:b:c".length + 2],
])("a lowered expansion counts what %s produces, and not the memory that it takes", (from, message, expansion) => {
  expect(parse(message, from, { limits: { expansion } })).toEqual(parse(message, from));
});

test("a lowered output does not count the objects of toNbtObject", () => {
  const message = parse("&aone&ltwo", "ampersand");
  expect(toNbtObject(message, { limits: { output: 32 } })).toEqual(toNbtObject(message));
});

test("Sponge reads 750 kB that change the colour at each letter", () => {
  expect(strip("&ax&by".repeat(125_000), "sponge")).toBe("xy".repeat(125_000));
});

test("an item reports dropped lines only when it has more than a name and 256 of lore", () => {
  function lossesAt(lines) {
    const codes = [];
    toCommand(literal("a\n".repeat(lines - 1)), "item", { onDiagnostic: ({ code }) => codes.push(code) });
    return codes.filter((code) => code.startsWith("loss/"));
  }
  expect([257, 258, 1000].map(lossesAt)).toEqual([[], ["loss/text"], ["loss/text"]]);
});

test("Allay that is written in several parts reads back the same", () => {
  const codes = "&a&lx&b&ly".repeat(20_000);
  expect(serialize(parse(convert(codes, { from: "ampersand", to: "allay" }), "allay"), "ampersand")).toBe(codes);
});

const nest = (open, close) => (depth) => `${open.repeat(depth)}"innermost"${close.repeat(depth)}`;

test.each([
  ["allay", nest("[", "](red)")],
  ["json", nest('{"text":"a","extra":[', "]}")],
  ["json", nest('{"text":"a","hover_event":{"action":"show_text","value":', "}}")],
  ["snbt", nest("[", "]")],
  ["minedown", nest("[", "](red)")],
  ["sponge", (depth) => `&{showText ${nest("{text a,showText ", "}")(depth - 1)}}a`],
])("%s nests 512 deep and no deeper, unless the call says so", (from, nested) => {
  expect(convert(nested(512), { from, to: "json" })).toContain("innermost");
  expect(refusal(() => parse(nested(513), from)).code).toBe("limit/depth");
  expect(refusal(() => parse(nested(9), from, { limits: { depth: 8 } })).code).toBe("limit/depth");
});

test("a depth raised past the stack is still a refusal", () => {
  expect(refusal(() => parse("[".repeat(100_000), "allay", { limits: { depth: Infinity } })).code).toBe("limit/depth");
});

test("each limit can be changed for a call", () => {
  const code = (limits) =>
    refusal(() => convert("é{n:9}", { from: "sponge", to: "json", placeholders: { n: 1 }, limits })).code;
  expect([{ input: 6 }, { expansion: 5 }, { output: 5 }, { depth: -1 }, { size: 1 }].map(code)).toEqual([
    "limit/input",
    "limit/expansion",
    "limit/output",
    "option/invalid",
    "option/invalid",
  ]);
  expect(convert("a".repeat(3e6), { from: "plain", to: "plain", limits: { input: 3e6 } })).toHaveLength(3e6);
});
