import fc from "fast-check";
import { checkFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { composeEdits } from "../../src/files/compose-edits.js";
import { applyEdits } from "../../src/files/edits.js";
import { checkAndFix } from "../../src/files/fix.js";
import { SourceFile } from "../../src/files/source-file.js";

const textOf = (bytes) => bytes && Buffer.from(bytes).toString();

function fixed(path, content, options = {}) {
  const files = [{ path, read: () => Buffer.from(content) }];
  return [...checkFiles(files, { from: "minimessage", fix: true, ...options })][0];
}

describe("the option fix", () => {
  test.each([
    ["a.yml", "a: <gren>Hi</gren> # <gren>\r\nb: 'It''s <yelow>me'\r\n", 2],
    ["a.yml", "a: >\n  One\n  <gren>two\nb: |\n  <yelow>Three\n", 2],
    ["a.json", '{"a": "\\u00e9 <gren>Hi \\"you\\"", "b": ["<red>x"]}', 1],
    ["a.toml", "a = '<gren>Hi' # note\n", 1],
    ["a.conf", 'a { b = "<gren>Hi <yelow>you" }\n', 1],
    ["a.properties", "a=One \\\n  <gren>two\n", 1],
    ["a.lang", "a=<gren>Hi\rb=<red>x\r", 1],
    ["a.txt", "\ufeff<gren>Hi", 1],
  ])("changes only the mistakes in %s, once", (path, text, changed) => {
    const wanted = text.replace(/(?<!# <)gren/g, "green").replace("yelow", "yellow");
    const result = fixed(path, text);
    expect({ ...result, output: textOf(result.output) }).toMatchObject({ output: wanted, changed, findings: [] });
    expect(fixed(path, wanted)).toEqual({ path, kind: "config", findings: [], changed: 0 });
  });

  test.each(["latin1", "utf16le"])("keeps the encoding %s", (encoding) => {
    const saved = (tag) => Buffer.from(`a: '<${tag}>Grüße'\n`, encoding);
    expect(Buffer.from(fixed("a.yml", saved("gren")).output)).toEqual(saved("green"));
  });

  test("is off by default", () => {
    const result = fixed("a.yml", "a: <gren>Hi\n", { fix: undefined });
    expect([result.output, result.changed, result.findings.length]).toEqual([undefined, 0, 1]);
  });

  test("reports what remains at its place in the new content, and has a diff", () => {
    const { findings, diff } = fixed("a.yml", "a: <gren>Hi</bold>\n");
    expect(findings).toMatchObject([{ code: "minimessage/unmatched-close", column: 13 }]);
    expect(findings[0].frame).toContain("<green>Hi");
    expect(diff().changes).toEqual([{ span: { start: 4, end: 8 }, line: 1, before: "gren", after: "green", key: "a" }]);
  });

  test.each([
    ["a function", { fix: ({ key }) => key === "b" }],
    ["accept", { accept: ({ key }) => key === "b" }],
  ])("leaves and reports what %s declines", (_, options) => {
    const { output, changed, findings } = fixed("a.yml", "b: <yelow>Hi\na: <gren>Hi\n", options);
    expect([textOf(output), changed]).toEqual(["b: <yellow>Hi\na: <gren>Hi\n", 1]);
    expect(findings).toMatchObject([{ key: "a", span: { start: 17 } }]);
  });
});

/** Fixes a YAML file by made-up rules. Each is a pattern and its replacements, of which each is a fix. */
function fixedBy(content, ...rules) {
  function check(file) {
    for (const [pattern, ...replacements] of rules) {
      for (const { 0: found, index } of file.text.matchAll(pattern)) {
        const span = { start: index, end: index + found.length };
        const fixes = replacements.map((text) => ({ title: text, edits: [{ ...span, text }] }));
        file.report({ severity: "error", code: "made-up", message: found, fixes }, span);
      }
    }
    return file.findings;
  }
  const file = new SourceFile(Buffer.from(content), { type: "yaml" });
  const result = checkAndFix({ path: "a.yml", file }, { type: "yaml", fix: true, check });
  return { ...result, output: textOf(result.output), left: result.findings.map(({ message }) => message) };
}

describe("which fixes are made", () => {
  test("none of a finding that has two", () => {
    expect(fixedBy("a: x\n", [/x/g, "y", "z"])).toMatchObject({ output: undefined, left: ["x"] });
  });

  test("only the first of two that overlap", () => {
    expect(fixedBy("k: abc\n", [/ab/g, "X"], [/bc/g, "Y"])).toMatchObject({ output: "k: Xc\n", left: [] });
  });

  test.each([
    [
      "across values",
      [
        [3, 4],
        [4, 5],
        [10, 11],
      ],
      "k: __c\nm: _\n",
    ],
    [
      "that overlap",
      [
        [3, 5],
        [4, 6],
      ],
      undefined,
    ],
  ])("all or none of one with edits %s", (_, spans, wanted) => {
    const edits = spans.map(([start, end]) => ({ start, end, text: "_" }));
    const finding = { severity: "error", code: "made-up", message: "", fixes: [{ title: "", edits }] };
    const check = ({ text }) => (text.includes("_") ? [] : [finding]);
    const file = new SourceFile(Buffer.from("k: abc\nm: d\n"), { type: "yaml" });
    expect(textOf(checkAndFix({ path: "a.yml", file }, { type: "yaml", fix: true, check }).output)).toBe(wanted);
  });

  test("one that another uncovers, as part of the same change", () => {
    const { output, changed, diff } = fixedBy("k: a-c\n", [/a/g, "bb"], [/b-c/g, "d"]);
    expect([output, changed]).toEqual(["k: bd\n", 1]);
    expect(diff().changes).toMatchObject([{ before: "a-c", after: "bd" }]);
  });

  test.each([
    ["breaks the syntax", "k: 'x'\n", "'"],
    ["adds a value", "k: [x]\n", "y, z"],
    ["turns the value into a mapping", "k:\n  - x\n", "y: z"],
    ["turns text into a comment", "k: one x two\n", "#"],
    ["turns text into an anchor", "k: x two\n", "&c"],
    ["edits a key", "x: one\n", "y"],
    ["edits a comment", "k: one # x\n", "y"],
  ])("not one that %s, but the others", (_, text, replacement) => {
    expect(fixedBy(`m: p\n${text}n: p\n`, [/x/g, replacement], [/\bp\b/g, "q"])).toMatchObject({
      output: `m: q\n${text}n: q\n`,
      changed: 2,
      left: ["x"],
    });
  });

  test.each([
    ["k: &cHi you\n", / &cHi you/g, " '&cHi you'"],
    ["k: x\n", /x/g, '"&c"'],
  ])("one that puts %j in quotes", (text, pattern, replacement) => {
    expect(fixedBy(text, [pattern, replacement]).output).toBe(text.replace(pattern, () => replacement));
  });

  test("none if they never come to an end", () => {
    const { output, findings } = fixedBy("k: a\n", [/a/g, "b"], [/b/g, "a"]);
    expect([output, findings.map(({ code }) => code)]).toEqual([undefined, ["file/unsafe", "made-up"]]);
  });

  test("none if the encoding cannot hold them, and the findings stay", () => {
    const { output, findings } = fixedBy(Buffer.from("k: §a x\n", "latin1"), [/x/g, "я"]);
    expect([output, findings.map(({ code }) => code)]).toEqual([undefined, ["file/encoding", "made-up"]]);
  });

  test("none if the other text would then be read in another encoding", () => {
    const { output, findings } = fixedBy(Buffer.from("k: §a\nm: Ü§\n", "latin1"), [/§a/g, "x"]);
    expect([output, findings[0].message]).toEqual([undefined, expect.stringContaining("another encoding")]);
  });
});

test("a file that was opened as text, as a structure's commands are, is encoded by its caller", () => {
  const fixes = [{ title: "", edits: [{ start: 4, end: 5, text: "y" }] }];
  const check = ({ text }) => (text.includes("x") ? [{ severity: "error", code: "made-up", message: "", fixes }] : []);
  const file = new SourceFile("say x\nsay z", { type: "mcfunction" });
  const encode = (text) => Buffer.from(`[${text}]`);
  const { output } = checkAndFix({ path: "a.nbt", file, encode }, { type: "text", fix: true, check });
  expect(textOf(output)).toBe("[say y\nsay z]");
});

test("composed edits do what the two rounds do", () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.string({ maxLength: 3 })), { maxLength: 5 });
  function editsIn({ length }, round) {
    let at = 0;
    const edits = round.map(([gap, size, text]) => ({ start: at + gap, end: (at += gap + size + 1) - 1, text }));
    return edits.filter(({ end }) => end <= length);
  }
  const property = fc.property(fc.string({ minLength: 8, maxLength: 20 }), steps, steps, (source, one, two) => {
    const first = editsIn(source, one);
    const middle = applyEdits(source, first);
    const second = editsIn(middle, two);
    expect(applyEdits(source, composeEdits(source, first, middle, second))).toBe(applyEdits(middle, second));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
