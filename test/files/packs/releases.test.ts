import { checkFiles, migrateFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { resultsByReader } from "../../../src/files/packs/releases/reader-groups.js";
import { checkPack, inputs, mcmeta, migratePack } from "./run-pack.js";

const OLD = 'tellraw @s {"text":"Map","hoverEvent":{"action":"show_text","contents":"North"}}\n';
const NEW = 'tellraw @s {"text":"Map","hover_event":{"action":"show_text","value":"North"}}\n';
const MISSPELT = 'tellraw @s {"text":"Map","color":"blu"}\n';
const FUNCTION = "data/town/function/map.mcfunction";
const PLURAL = "data/town/functions/map.mcfunction";

function claiming(format, range, overlays = {}) {
  const entries = Object.entries(overlays).map(([directory, formats]) => ({ directory, formats }));
  return JSON.stringify({ pack: { pack_format: format, supported_formats: range }, overlays: { entries } });
}

function changedPaths(files, version, options) {
  const after = migratePack(files, version, options).files;
  return Object.keys(files).filter((path) => after[path] !== files[path]);
}

const pathsWithFindings = (files, options) => [...new Set(checkPack(files, options).map(({ path }) => path))];

describe("the files that a release reads", () => {
  const LAYERED = {
    "pack.mcmeta": claiming(94, [41, 94], { wide: [41, 81], narrow: [41, 61] }),
    [FUNCTION]: MISSPELT,
    [`wide/${FUNCTION}`]: MISSPELT,
    [`narrow/${FUNCTION}`]: MISSPELT,
    [`wide/${PLURAL}`]: MISSPELT,
    [`unlisted/${FUNCTION}`]: MISSPELT,
  };

  test.each([
    ["1.20.6", `wide/${PLURAL}`],
    ["1.21", `narrow/${FUNCTION}`],
    ["1.21.8", `wide/${FUNCTION}`],
    ["1.21.9", FUNCTION],
  ])("%s reads only %s", (version, path) => expect(pathsWithFindings(LAYERED, { version })).toEqual([path]));

  test("a file that no claimed release reads is passed over, with the reason", () => {
    const files = {
      "pack.mcmeta": claiming(61, [57, 61], { first: [57, 57], second: [57, 61] }),
      [`first/${FUNCTION}`]: NEW,
      [`second/${FUNCTION}`]: OLD,
      [PLURAL]: NEW,
      "data/town/dialog/a.json": '{"title":{"text":"a","color":"blu"}}',
    };
    expect([...checkFiles(inputs(files))].map(({ passedOver }) => passedOver)).toEqual([
      undefined,
      "an overlay takes its place",
      undefined,
      "only other releases read a folder of that name",
      "only other releases read a folder of that name",
    ]);
  });

  test("releases before 1.20.2 load no overlay", () => {
    const files = { "pack.mcmeta": claiming(15, [15, 18], { all: [15, 18] }), [PLURAL]: NEW, [`all/${PLURAL}`]: OLD };
    expect(checkPack(files)).toMatchObject([{ path: PLURAL, message: expect.stringMatching(/^in 1.20 to 1.20.1, /) }]);
  });

  test("an overlay outside the claimed range is held to its own", () => {
    const files = { "pack.mcmeta": claiming(71, 71, { old: [57, 61] }), [`old/${FUNCTION}`]: NEW };
    expect(checkPack(files)[0].message).toMatch(/^in 1.21.2 to 1.21.4, /);
  });

  test("a pack.mcmeta in an overlay does not make it a pack", () => {
    const files = { "pack.mcmeta": claiming(71, [61, 71], { old: [61, 61] }), "old/pack.mcmeta": mcmeta(71) };
    expect(changedPaths({ ...files, [`old/${FUNCTION}`]: OLD }, "1.21.5")).toEqual([]);
  });

  test("a port rewrites a folder that is yet to be renamed, but not one that has its twin", () => {
    expect(changedPaths({ "pack.mcmeta": mcmeta(26), [PLURAL]: OLD }, "1.21.5")).toEqual([PLURAL]);
    expect(changedPaths({ "pack.mcmeta": mcmeta(71), [FUNCTION]: NEW }, "1.20.4")).toEqual([FUNCTION]);
    expect(changedPaths({ "pack.mcmeta": mcmeta(26), [PLURAL]: OLD, [FUNCTION]: OLD }, "1.21.5")).toEqual([FUNCTION]);
  });

  test("the survey of storages sees only them", () => {
    const files = {
      "pack.mcmeta": claiming(61, 61, { later: [71, 81] }),
      "data/town/function/set.mcfunction": `data modify storage town:a b set value '{"text":"Hi","bold":true}'\n`,
      [FUNCTION]: 'tellraw @a {"storage":"town:a","nbt":"b","interpret":true}\n',
      [`later/${FUNCTION}`]: "say nothing\n",
    };
    expect(changedPaths(files, "1.21.5")).toEqual([]);
    expect(changedPaths(files, "1.21.9")).toEqual(["data/town/function/set.mcfunction"]);
  });

  test("an unknown release is an error even if no file is read", () => {
    const files = inputs({ "pack.mcmeta": mcmeta(61), [FUNCTION]: OLD });
    expect(() => [...migrateFiles(files, { version: "latest" })]).toThrow("no game release");
  });
});

describe("a file that several releases read", () => {
  const ACROSS = { "pack.mcmeta": claiming(61, [57, 80]), [FUNCTION]: OLD };

  test("is left and reported if a change would not suit them all", () => {
    const { files, findings } = migratePack(ACROSS, "1.21.5");
    expect(files).toEqual(ACROSS);
    expect(findings).toMatchObject([{ code: "migrate/unsafe", message: expect.stringContaining("1.21.2 to 1.21.4") }]);
    expect(changedPaths({ ...ACROSS, [FUNCTION]: NEW }, "1.21.4")).toEqual([]);
  });

  test("is rewritten if they all need the change", () => {
    expect(changedPaths({ ...ACROSS, "pack.mcmeta": claiming(71, [71, 999]) }, "1.21.6")).toEqual([FUNCTION]);
  });

  test("is rewritten for a release that the pack does not claim, or when the source release is named", () => {
    expect(changedPaths(ACROSS, "1.21.9")).toEqual([FUNCTION]);
    expect(changedPaths(ACROSS, "1.21.5", { fromVersion: "1.21.4" })).toEqual([FUNCTION]);
  });

  test("gets a warning for what is wrong in some, and an error if one of those is named", () => {
    expect(checkPack(ACROSS)).toMatchObject([
      { severity: "warning", code: "check/outdated", message: expect.stringMatching(/^in 1.21.5 to 1.21.6, /) },
    ]);
    const [named] = checkPack(ACROSS, { version: "1.21.6" });
    expect(named).toMatchObject({ severity: "error", message: expect.stringMatching(/^in 1.21.6, /) });
    expect(named.message).not.toContain("migrate rewrites");
  });

  test("is right with both spellings of an event, and is told to write them", () => {
    const both = OLD.replace('"hoverEvent"', '"hover_event":{"action":"show_text","value":"North"},"hoverEvent"');
    const files = { ...ACROSS, [FUNCTION]: both };
    expect(checkPack(files)).toEqual([]);
    for (const version of ["1.21.4", "1.21.5"]) expect(migratePack(files, version)).toEqual({ files, findings: [] });
    expect(checkPack(ACROSS)[0].message).toContain("both spellings");
  });

  test("keeps its text even if losses are accepted", () => {
    const files = { "pack.mcmeta": claiming(61, [57, 61]), [FUNCTION]: 'tellraw @s {"text":"a","shadow_color":0}\n' };
    expect(changedPaths(files, "1.21.2", { acceptLosses: true })).toEqual([]);
  });

  test.each([
    [[57, 80], FUNCTION, "execute as @a run dialog show @s town:map\n", NEW],
    [[5, 18], PLURAL, "$say $(word)\n", 'tellraw @s {"text":"a","extra":[{"translate":"b","fallback":"c"}]}\n'],
  ])("is not held to releases that cannot run it: %j %s %s", (range, path, newer, text) => {
    const metadata = { "pack.mcmeta": claiming(range[1], range) };
    expect(checkPack({ ...metadata, [path]: text })).not.toEqual([]);
    expect(checkPack({ ...metadata, [path]: newer + text })).toEqual([]);
  });

  test("gets one error for what is wrong in all", () => {
    expect(checkPack({ ...ACROSS, [FUNCTION]: MISSPELT })).toMatchObject([{ severity: "error" }]);
  });

  test("is told which releases lack a feature", () => {
    const shadow = 'tellraw @s {"text":"a","shadow_color":0}\n';
    expect(checkPack({ "pack.mcmeta": claiming(61, [5, 999]), [FUNCTION]: shadow })).toMatchObject([
      { severity: "warning", code: "check/too-new", message: expect.stringMatching(/^in 1.21 to 1.21.3, /) },
    ]);
  });

  test("has such a warning once, and only the first files of a pack have it", () => {
    const functions = Array.from({ length: 40 }, (_, index) => [`data/a/function/f${index}.mcfunction`, OLD.repeat(3)]);
    const files = { "pack.mcmeta": ACROSS["pack.mcmeta"], ...Object.fromEntries(functions) };
    const findings = checkPack(files);
    expect(findings.map(({ otherPlaces }) => otherPlaces.length)).toEqual([2, 2, 2, 2, 2]);
    expect(findings.at(-1).message).toContain("--game-version");
    expect(checkPack(files, { version: "1.21.5" })).toHaveLength(120);
  });

  test("is not read again for releases between two that agree", () => {
    const readers = Array.from({ length: 16 }, (_, index) => ({ context: () => ({ index, stores: "one" }) }));
    const asked = [];
    const results = resultsByReader(readers, ({ index }) => asked.push(index) && index >= 12);
    expect(readers.map((reader) => results.get(reader))).toEqual(readers.map((_, index) => index >= 12));
    expect(asked).toEqual([0, 15, 7, 8, 11, 12]);
  });
});

test.each([
  [71, OLD, "in 1.21.5, "],
  [94, OLD, "in 1.21.11, "],
  [88, OLD, "in 1.21.9 to 1.21.10, "],
  [48, NEW, "in 1.21 to 1.21.1, "],
])("a pack of format %i is told of its own releases", (format, command, start) => {
  const [{ message }] = checkPack({ "pack.mcmeta": mcmeta(format), [FUNCTION]: command });
  expect(message.slice(0, start.length)).toBe(start);
});
