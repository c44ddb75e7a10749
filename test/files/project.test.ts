import { createRequire } from "node:module";
import Ajv from "ajv";
import { checkFiles, migrateFiles } from "inksac/files";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { KEYS } from "../../src/files/project/keys.js";
import { blocksOf, tableAfter } from "../docs/pages.js";
import { inputsOf, outputsOf } from "./server.js";

const SOLD = "a: '&aSold'";
const migrated = (files, options = {}) => outputsOf(migrateFiles(inputsOf(files), options));
const checked = (files, options) => [...checkFiles(inputsOf(files), options)];
const findingsOf = (files, options) =>
  checked(files, options).flatMap(({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`));

// Users keep such files, so this one must mean the same in every later release. Add to it, and change nothing.
const FIRST_FORMAT = `
game-version: 1.20
from-version: 1.19.4
from: ampersand
to: minimessage
encoding: utf-8
limit: { depth: 100 }
ignore: ["**/logs/**", Old, "!Old/keep.yml"]
rules:
  check/arguments: off
  migrate/doubt: error
overrides:
  - files: [Shop/**, Bank (2)/*.yml]
    include: items
    exclude: [items.*.id]
    autolink: true
  - files: Theme/**
    from: minimessage
    to: ampersand
    hex: x
    accept-losses: true
    skip-jar-check: true
    tags: { primary: "<#ff8800>", accent: }
  - files: "**/*.cfg"
    type: properties
  - files: packs/**
    game-version: 1.21.5
    text-paths: ["lobby:main lines[]"]
`;

test("a file of the first format, with every key, means what it did", () => {
  const items = "name: '&aName'\nitems: { bow: { id: '&aId', lore: '&7See https://example.org' } }";
  const linked = items.replace(
    "&7See https://example.org",
    "<gray>See <click:open_url:''https://example.org''>https://example.org",
  );
  const outputs = migrated({
    "inksac.yml": FIRST_FORMAT,
    "Shop/items.yml": items,
    "Bank (2)/items.yml": items,
    "Shop/logs/a.yml": items,
    "Old/a.yml": SOLD,
    "Old/keep.yml": SOLD,
    "Theme/a.yml": "a: '<primary>Hi <hover:show_text:x>you'",
    "Signs/a.cfg": "a=&aSold",
    "packs/a.mcfunction": `data modify storage lobby:main lines append value '{"text":"Hi","bold":true}'`,
  });
  expect(outputs).toEqual({
    "Shop/items.yml": linked,
    "Bank (2)/items.yml": linked,
    "Old/keep.yml": "a: '<green>Sold'",
    "Theme/a.yml": "a: '&x&f&f&8&8&0&0Hi you'",
    "Signs/a.cfg": "a=<green>Sold",
    "packs/a.mcfunction": 'data modify storage lobby:main lines append value {text:"Hi",bold:true}',
  });
  for (const key of Object.keys(KEYS)) expect(FIRST_FORMAT).toContain(`${key}:`);
});

test("without text-paths, that storage is left", () => {
  const files = { "a.mcfunction": `data modify storage lobby:main lines append value '{"text":"Hi","bold":true}'` };
  expect(migrated(files, { version: "1.21.5" })).toEqual({});
});

test("only the nearest project file applies, and its globs start at its own folder", () => {
  const outputs = migrated({
    "inksac.yml": "from: ampersand\nto: minimessage\nignore: [a.yml]",
    "a.yml": SOLD,
    "x/a.yml": SOLD,
    "y/inksac.yml": "overrides: [{ files: a.yml, from: ampersand, to: section }]",
    "y/a.yml": SOLD,
    "y/b.yml": SOLD,
  });
  expect(outputs).toEqual({ "x/a.yml": "a: '<green>Sold'", "y/a.yml": "a: '§aSold'" });
});

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("a glob with an accent in %s matches a folder's name in %s", (globForm, pathForm) => {
  const project = `ignore: ${"Café".normalize(globForm)}`;
  expect(checked({ [`${"Café".normalize(pathForm)}/a.yml`]: SOLD }, { project })[0].passedOver).toContain("ignored");
});

test("later overrides win, options win over all, and tags are joined by name", () => {
  const project = `
from: minimessage
to: allay
tags: { one: <red>, two: <red>, three: <red> }
overrides:
  - { files: "*", to: minedown }
  - { files: "*.yml", to: ampersand, tags: { two: <gold> } }`;
  const files = { "a.yml": "a: <one>1<two>2<three>3" };
  expect(load(migrated(files, { project })["a.yml"])).toEqual({ a: "&c1&62&c3" });
  const options = { project, from: undefined, to: "section", tags: { three: "<blue>" } };
  expect(load(migrated(files, options)["a.yml"])).toEqual({ a: "§c1§62§93" });
});

test("a tag's markup may be in another dialect than the file, so that no run fails halfway", () => {
  const options = { project: "tags: { primary: '&6' }", from: "minimessage", to: "section" };
  expect(migrated({ "a.yml": "a: '<primary>Hi <red>you'" }, options)).toEqual({ "a.yml": "a: '§6Hi §cyou'" });
});

test("the project file is not migrated or checked, and an ignored file is named as such", () => {
  const results = checked({ "inksac.yml": "ignore: a.yml\ntags: { gren: '&a' }", "a.yml": "a: [" });
  expect(results).toMatchObject([{ path: "a.yml", passedOver: "ignored by inksac.yml" }]);
});

test("a release is read as it is written, so that 1.20 is not 1.2", () => {
  const files = { "a.yml": "a: <shadow:red><red>Hi" };
  expect(findingsOf(files, { project: "game-version: 1.20" })).toEqual(["error check/too-new"]);
  expect(findingsOf(files, { project: "game-version: 1.21.10" })).toEqual([]);
});

describe("rules", () => {
  const files = { "a.yml": "a: '<gren>Hi'\nb: '<red>Bye'" };

  test.each([
    ["", ["error check/misspelt"]],
    ["rules: { check/misspelt: warning }", ["warning check/misspelt"]],
    ["rules: { check/misspelt: off }", []],
    [
      "rules: { check/misspelt: off }\noverrides: [{ files: a.yml, rules: { check/misspelt: error } }]",
      ["error check/misspelt"],
    ],
    ["tags: { gren: }", []],
  ])("%j gives %j", (project, wanted) => expect(findingsOf(files, { project })).toEqual(wanted));

  test("what is off is not fixed", () => {
    expect(outputsOf(checked(files, { fix: true }))).toHaveProperty(["a.yml"]);
    expect(outputsOf(checked(files, { fix: true, project: "rules: { check/misspelt: off }" }))).toEqual({});
  });

  test.each([
    ["error", { hasError: true, isPassedOver: false }],
    ["warning", { hasError: true, isPassedOver: true }],
    ["off", { hasError: false, isPassedOver: true }],
  ])("a file's own error can be set to %s", (severity, wanted) => {
    for (const broken of ["a: ['&aHi", "a: ["]) {
      const [{ error, passedOver }] = checked({ "a.yml": broken }, { project: `rules: { file/syntax: ${severity} }` });
      expect({ hasError: !!error, isPassedOver: !!passedOver }).toEqual(wanted);
    }
  });

  test("the codes of a user's format are known", () => {
    const options = { project: "rules: { shout/quiet: off }" };
    expect(() => checked({}, options)).toThrow("no code");
    expect(checked({}, { ...options, formats: [{ name: "shout", read: (text) => ({ text }) }] })).toEqual([]);
  });
});

/** Each is wrong by the schema too. */
const MISTAKES = [
  ["form: ampersand", 1, 'no key "form"; did you mean "from"?'],
  ["\ngameVersion: 1.21", 2, 'did you mean "game-version"?'],
  ["tag: {}", 1, 'did you mean "tags"?'],
  ["files: a", 1, 'no key "files"'],
  ["overrides:\n- file: a", 2, 'did you mean "files"?'],
  ["overrides:\n- from: ampersand", 2, 'needs "files"'],
  ["overrides:\n  files: a", 2, "a list is wanted"],
  ["rules:\n  check/misspelled: off", 2, 'did you mean "check/misspelt"?'],
  ["rules:\n  garbled: off", 2, 'did you mean "check/garbled"?'],
  ["rules:\n  check/garbled: loud", 2, "there are: off, warning, error"],
  ["from: minimesage", 1, 'did you mean "minimessage"?'],
  ["from: legacy", 1, "there are: auto, allay"],
  ["to: nbt", 1, 'no dialect "nbt"'],
  ["to: [a]", 1, "not a list"],
  ["\n\nto:", 3, "a value is missing"],
  ["autolink: maybe", 1, "true, false"],
  ["limit: { input: lots }", 1, "a whole number"],
  ["limit: { size: 1 }", 1, 'no limit "size"'],
  ["- a", 1, "name: value"],
];

test.each([
  ...MISTAKES,
  ["from: a\n  to: b", 2, "not valid YAML"],
  ["to: allay\nto: scroll", 2, "a second time"],
  ["to: allay\n---\nto: scroll", 3, "a second document"],
  ["ignore: **/logs", 1, "put it in quotes"],
  ["ignore:\n- !keep.yml", 2, "put it in quotes"],
  ["game-version: newest", 1, "no game release"],
  ["encoding: klingon", 1, "encoding"],
  ["tags:\n  primary: gold", 2, "sets one style"],
  ["tags:\n  primary: &6", 2, "put it in quotes"],
  ["text-paths: [lines]", 1, "a storage and a path"],
])("%j is refused before any result is made", (text, line, words) => {
  const start = () => migrateFiles(inputsOf({ "a.yml": SOLD, "z/inksac.yml": text }), { from: "auto", to: "allay" });
  expect(start).toThrow(expect.objectContaining({ code: "option/project-file", line }));
  expect(start).toThrow(words);
  expect(start).toThrow("z/inksac.yml");
});

test("an empty file, comments, aliases, a byte-order mark and UTF-16 are fine", () => {
  const aliased = "overrides:\n- { files: a.yml, from: &old ampersand }\n- { files: '*', from: *old, to: minimessage }";
  for (const project of ["", "# Nothing yet\n", "---\nignore:\noverrides:\n"])
    expect(migrated({ "a.yml": SOLD }, { project })).toEqual({});
  for (const content of [aliased, `\ufeff${aliased}`, Buffer.from(`\ufeff${aliased}`, "utf16le")])
    expect(migrated({ "inksac.yml": content, "a.yml": SOLD })).toEqual({ "a.yml": "a: '<green>Sold'" });
});

describe("the schema and the manual", () => {
  const schema = createRequire(import.meta.url)("inksac/dist/inksac.schema.json");
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

  test.each([FIRST_FORMAT, ...blocksOf("yaml", ["docs/project-file.md"]).map(({ code }) => code)])(
    "a valid file passes both the schema and the reader (%#)",
    (project) => {
      expect([isValid(load(project)), isValid.errors]).toEqual([true, null]);
      expect(checked({}, { project })).toEqual([]);
    },
  );

  test.each(MISTAKES)("the schema refuses %j", (text) => expect(isValid(load(text))).toBe(false));

  test("the manual lists every key", () => {
    const [, ...rows] = tableAfter("docs/project-file.md", "## Keys");
    expect(rows.flatMap(([cell]) => cell.replaceAll("`", "").split(", ")).sort()).toEqual(Object.keys(KEYS).sort());
  });
});
