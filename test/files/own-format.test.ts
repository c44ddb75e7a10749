import { createInksac, join, literal, walk } from "inksac";
import { checkFile, migrateFile } from "inksac/files";
import { describe, expect, test } from "vitest";

/** `*bold*`, defined with the public API alone. */
const stars = {
  name: "stars",
  read(input, _, context) {
    const [pieces, start] = [input.split("*"), input.lastIndexOf("*")];
    if (pieces.length % 2 === 0) context.fail("stars/unclosed", "this * is never closed", { start, end: start + 1 });
    return join(pieces.map((text, index) => literal(text, index % 2 === 1 ? { bold: true } : {})));
  },
  write(component, _, context) {
    return Array.from(walk(component), ({ component: { text }, style }) => {
      if (style.color) context.lose("color", "stars has no colours");
      return text && style.bold ? `*${text}*` : text;
    }).join("");
  },
  syntax: (input) => Array.from(input.matchAll(/\*/g), ({ index }) => ({ kind: "tag", start: index, end: index + 1 })),
};
const options = { type: "yaml", formats: [stars] };

test("a YAML file is migrated from and to a dialect of one's own", () => {
  const yaml = "hi: Hello *%name%* # note\ncount: 3\n";
  const { output } = migrateFile(yaml, { ...options, from: "stars", to: "minimessage" });
  expect(output).toBe("hi: Hello <bold>%name%</bold> # note\ncount: 3\n");
  expect(migrateFile(output, { ...options, from: "minimessage", to: "stars" }).output).toBe(yaml);
  expect(migrateFile("a: <red>b", { ...options, from: "minimessage", to: "stars" })).toMatchObject({
    changed: 0,
    findings: [{ code: "loss/color" }],
  });
});

test.each(["stars", "auto"])("it is checked, from %s", (from) => {
  expect(checkFile("a: Hi *you*\nb: Hi *you\nc: So *long*\n", { ...options, from })).toMatchObject([
    { code: "stars/unclosed", key: "b", line: 2, column: 7 },
  ]);
});

test("a placeholder at the start stays, even if the dialect lists no syntax", () => {
  const formats = [{ ...stars, syntax: undefined }];
  const { output } = migrateFile("<p> *b*", { type: "text", formats, from: "stars", to: "minimessage" });
  expect(output).toBe("<p> <bold>b</bold>");
});

test("a value is left if the writer would lose its placeholder", () => {
  const write = (component, ...rest) => encodeURI(stars.write(component, ...rest));
  const formats = [{ name: "escaped", write }];
  expect(migrateFile("&lHi %p%", { type: "text", formats, from: "ampersand", to: "escaped" })).toMatchObject({
    changed: 0,
    findings: [{ code: "migrate/unsafe" }],
  });
});

test("it is detected", () => expect(createInksac({ formats: [stars] }).detectFormat("a *b*").format).toBe("stars"));

describe("a dialect with tags of its own", () => {
  const STYLES = { crimson: { color: "red" }, heavy: { bold: true }, normal: {} };

  /** `<crimson>`, `<heavy>` and `<normal>` each replace the style. Any other tag is text. */
  const flat = {
    name: "flat",
    takesNotes: true,
    runsOn: true,
    vocabulary: () => Object.keys(STYLES).map((name) => ({ name, markup: `<${name}>`, effect: "style" })),
    read(input, _, { notes }) {
      const runs = [];
      let style = {};
      let textOffset = 0;
      for (const { 0: piece, 1: name, index: start } of input.matchAll(/<(\w+)>|[^][^<]*/g)) {
        const span = { start, end: start + piece.length };
        if (Object.hasOwn(STYLES, name)) {
          style = STYLES[name];
          notes?.add({ kind: "open", ...span, name, effect: "style", sets: style, style, textOffset });
          continue;
        }
        if (name) notes?.add({ kind: "placeholder", ...span, name, unknown: true });
        notes?.add({ kind: "text", ...span, style });
        runs.push(literal(piece, style));
        textOffset += piece.length;
      }
      return join(runs);
    },
    write(component, { changeBefore }) {
      let inForce = "normal";
      const pieces = Array.from(walk(component), ({ component: part, style }) => {
        const wanted = style.color ? "crimson" : style.bold ? "heavy" : "normal";
        if (!part.text || (wanted === inForce && !changeBefore?.(part))) return part.text;
        inForce = wanted;
        return `<${wanted}>${part.text}`;
      });
      return pieces.join("");
    },
  };
  const own = { type: "yaml", formats: [flat] };
  const migrated = (text, from, to) => migrateFile(`a: '${text}'`, { ...own, from, to });

  test.each(["flat", "auto"])('gets "did you mean" from check, from %s', (from) => {
    const yaml = "a: <crimsn>Hi <player>\nb: <heavy>Bye\n";
    expect(checkFile(yaml, { ...own, from })).toMatchObject([
      {
        code: "check/misspelt",
        severity: "error",
        tag: "crimsn",
        column: 4,
        message: expect.stringContaining('did you mean "crimson"'),
        fixes: [{ edits: [{ start: 4, end: 10, text: "crimson" }] }],
      },
    ]);
  });

  test.each([
    ["<crimson>Hi <player>|<crimson>you", "flat", "minimessage", "<red>Hi <player>|<red>you"],
    ["<red>Hi <player>|<red>you", "minimessage", "flat", "<crimson>Hi <player>|<crimson>you"],
    ["&cHi <player>&c", "ampersand", "flat", "<crimson>Hi <player><crimson>"],
  ])("keeps a plugin's <player>, and each change, in %s", (before, from, to, after) =>
    expect(migrated(before, from, to)).toEqual({ output: `a: '${after}'`, changed: 1, findings: [] }),
  );
});
