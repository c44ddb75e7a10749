import { checkFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { openContent } from "../../src/editor/open-content.js";
import { codesOf, inputsOf, open, textsByKey } from "./open-config.js";

function checked(files, path, options) {
  return [...checkFiles(inputsOf(files), options)].find((result) => result.path === path).findings;
}

describe("the findings are those of checkFiles", () => {
  const TEXT = "a: <gren>Hi\nb: <red>Bye</blue>\nc: <gold>Ok\n";
  test.each([
    ["", ["check/misspelt", "minimessage/unmatched-close"]],
    ["rules: { check/misspelt: off }", ["minimessage/unmatched-close"]],
    ["rules: { check/misspelt: warning }", ["check/misspelt", "minimessage/unmatched-close"]],
    ["exclude: [b]", ["check/misspelt"]],
    ["include: [b]", ["minimessage/unmatched-close"]],
    ["ignore: [Shop]", []],
  ])("under the project file %j", (project, codes) => {
    const files = { "inksac.yml": `from: minimessage\n${project}`, "Shop/menu.yml": TEXT };
    const document = open(TEXT, "Shop/menu.yml", { files: inputsOf(files) });
    expect(codesOf(document)).toEqual(codes);
    expect(document.findings()).toEqual(checked(files, "Shop/menu.yml"));
  });

  test("in a file whose type the project file gives", () => {
    const project = "overrides:\n  - files: ['*.msg']\n    type: yaml\n";
    expect(codesOf(open(TEXT, "shop.msg", { project }))).toEqual(["check/misspelt", "minimessage/unmatched-close"]);
  });

  test("in a translation, whose saved copy is older", () => {
    const files = { "lang/en.yml": "hi: <red>Hi</red> {player}\n", "lang/de.yml": "hi: <red>Hallo</red> {player}\n" };
    const text = "hi: <rot>Hallo</rot> {player}\n";
    const document = open(text, "lang/de.yml", { files: inputsOf(files) });
    expect(codesOf(document)).toEqual(["check/translated-tag"]);
    expect(document.findings()).toEqual(checked({ ...files, "lang/de.yml": text }, "lang/de.yml"));
  });

  test("a plugin's own colours are counted in its other files and in the open text, and not in the saved one", () => {
    const path = "plugins/Shop/menu.yml";
    const text = "a: <orange>Hi\nb: <red>Bye\n";
    const codesWith = (files) => codesOf(open(text, path, { files: inputsOf(files) }));
    expect(codesWith({ [path]: "a: <orange>1<orange>2<orange>3" })).toEqual(["check/misspelt"]);
    expect(codesWith({ "plugins/Shop/other.yml": "a: <orange>1<orange>2" })).toEqual([]);
  });
});

test("a key that is excluded is no message", () => {
  const document = open("a: <red>Hi\nb: <red>Bye\n", "config.yml", { project: "exclude: [a]" });
  expect(textsByKey(document)).toEqual({ b: "<red>Bye" });
});

describe("a project file", () => {
  const files = inputsOf({ "inksac.yml": "frmo: minimessage\n" });

  test("gets its own mistake, and is not stopped by its saved copy", () => {
    const document = open("\ufefffrom: minimesage\n", "inksac.yml", { files });
    expect(document.findings()).toMatchObject([{ code: "option/project-file", span: { start: 7, end: 17 }, line: 1 }]);
    document.update("from: minimessage\ntags: { main: <gold> }\n");
    expect([document.findings(), document.messages(), document.dialect()]).toEqual([[], [], undefined]);
  });

  test("that is broken stops any other document", () => {
    expect(() => open("", "config.yml", { files })).toThrow(expect.objectContaining({ file: "inksac.yml" }));
  });
});

test.each([
  { from: "minimesage" },
  { from: "nbt" },
  { version: "0.0" },
  { tags: { main: "gold" } },
  { limits: { depth: "deep" } },
  { type: "xml" },
  { files: ["a.yml"] },
  { path: 5 },
])("the wrong option %j is refused when a document is opened", (options) => {
  expect(() => open("", "config.yml", options)).toThrow(expect.objectContaining({ name: "InksacError" }));
});

test("offsets count a byte-order mark, which an edit may add or remove", () => {
  const document = open("\ufeffa: <gren>Hi\nb: <gren>Ho <red>x\n", "config.yml", { from: "minimessage" });
  expect(document.findings()).toMatchObject([
    {
      span: { start: 4, end: 10 },
      otherPlaces: [{ span: { start: 16, end: 22 } }],
      fixes: [{ edits: [{ start: 5 }, { start: 17 }] }],
    },
  ]);
  document.update("\ufeffa: <red>Hi\n");
  expect(document.convert("section").edits).toMatchObject([{ start: 4, end: 11 }]);
  document.update("a: <red>Hi\n");
  expect(document.messages()).toMatchObject([{ start: 3, end: 10 }]);
});

describe("a file that cannot be read", () => {
  const padding = "#".repeat(2 ** 25);

  test("past the size limit has one finding if it seems to be Minecraft's", () => {
    const document = open(`a: '&aHello there'\n${padding}`);
    expect([codesOf(document), document.messages(), document.dialect()]).toEqual([["limit/file"], [], undefined]);
    expect(codesOf(open(`a: Hello there\n${padding}`))).toEqual([]);
  });

  test("is measured in bytes", () => {
    expect(codesOf(open("界".repeat(2 ** 24), "a.txt", { from: "ampersand" }))).toEqual(["limit/file"]);
  });

  test("because it is nested too deeply says so", () => {
    expect(codesOf(open(`a: ${"[".repeat(5000)}`, "a.yml", { from: "ampersand" }))).toEqual(["limit/depth"]);
  });

  test("because it is binary gets nothing", () => {
    const content = openContent("&aHello &zthere\n\0", { path: "a.txt", from: "ampersand" });
    expect([content.findings(), content.messages(), content.messageAt(1), content.texts()]).toEqual([
      [],
      [],
      undefined,
      [],
    ]);
  });
});
