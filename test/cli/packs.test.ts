import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mcmeta, migratePack } from "../files/packs/run-pack.js";
import { zipOf } from "../files/zip-builder.js";
import { folderWith, inksac } from "./run.js";

describe("--text-paths", () => {
  const stores = (first, second) =>
    `data modify storage a:b first set value ${first}\ndata modify storage a:b rows append value ${second}\n`;
  const FUNCTION = "data/a/function/set.mcfunction";
  const PACK = { "pack.mcmeta": mcmeta(61), [FUNCTION]: stores(`'"One"'`, `'"Two"'`) };
  const flagsFor = (paths) => paths.flatMap((path) => ["--text-paths", path]);
  const migrate = (files, ...paths) =>
    inksac(["migrate", "-g", "1.21.5", ...flagsFor(paths), FUNCTION], { cwd: folderWith(files) });

  test("declares each path that it is given, and no other", () => {
    expect(migrate(PACK, "a:b first").out).toBe(stores('"One"', `'"Two"'`));
    expect(migrate(PACK, "a:b first", "a:b rows[]").out).toBe(stores('"One"', '"Two"'));
  });

  test("replaces the list of the project file", () => {
    const files = { ...PACK, "inksac.yml": "text-paths: a:b first" };
    expect(migrate(files).out).toBe(stores('"One"', `'"Two"'`));
    expect(migrate(files, "a:b rows[]").out).toBe(stores(`'"One"'`, '"Two"'));
  });

  test("is a flag of check too", () => {
    const cwd = folderWith(PACK);
    const status = (...paths) => inksac(["check", "-g", "1.21.5", ...flagsFor(paths), "."], { cwd }).status;
    expect([status(), status("a:b first")]).toEqual([0, 1]);
  });

  test("with a value that is no path is wrong usage", () => {
    expect(migrate(PACK, "first")).toMatchObject({
      status: 2,
      out: "",
      err: expect.stringMatching(/a storage and a path.*not "first"/),
    });
  });

  test("is the option textPaths in code", () => {
    const migrated = (textPaths) => migratePack(PACK, "1.21.5", { textPaths }).files[FUNCTION];
    expect(migrated(["a:b rows[]"])).toBe(stores(`'"One"'`, '"Two"'));
    for (const wrong of ["a:b first", [1], null, ["a:b rows[{a:1}]"]])
      expect(() => migrated(wrong)).toThrow(expect.objectContaining({ code: "option/invalid" }));
  });
});

const OLD = `give @s bow[custom_name='"Long bow"']\n`;
const NEW = 'give @s bow[custom_name="Long bow"]\n';
const ONE_FUNCTION = { "pack.mcmeta": mcmeta(61), "data/a/function/bow.mcfunction": OLD };
const RECIPE = { "data/a/recipe/bow.json": '{"result":{"id":"bow","components":{"custom_name":"\\"Bow\\""}}}' };
const run = (files, args) => inksac(args, { cwd: folderWith(files) });

describe("migrate without --diff, --check or --write", () => {
  test("prints the one function of a pack, and counts the files that it leaves", () => {
    const { status, out, err } = run({ ...ONE_FUNCTION, ...RECIPE, "old.zip": "" }, "migrate -g 1.21.5 .");
    expect([status, out]).toEqual([0, NEW]);
    expect(err).toContain("1 value changed in 1 of 1 file; 0 errors, 0 warnings");
    expect(err).toContain("Files passed over: 3 (only one file is printed)");
  });

  test("follows the pack.mcmeta that it does not print", () => {
    const files = { "pack.mcmeta": mcmeta(71), "data/a/function/bow.mcfunction": NEW };
    expect(run(files, "migrate -g 1.21.4 .").out).toBe(`give @s bow[custom_name='{"text":"Long bow"}']\n`);
  });

  test("prints the one config beside a pack.mcmeta", () => {
    const files = { "pack.mcmeta": mcmeta(61), "a.yml": "hi: '&aHello'" };
    expect(run(files, "migrate -g 1.21.5 -f ampersand -t minimessage .").out).toBe("hi: '<green>Hello'");
  });

  test("prints a pack's JSON file that is named", () => {
    const { out } = run({ ...ONE_FUNCTION, ...RECIPE }, "migrate -g 1.21.5 data/a/recipe/bow.json");
    expect(JSON.parse(out).result.components).toEqual({ custom_name: "Bow" });
  });

  test.each([
    ["two functions", { "data/a/function/b.mcfunction": "" }, "."],
    ["two named files", {}, "pack.mcmeta data/a/function/bow.mcfunction"],
    ["a zip file", { "p.zip": "" }, "p.zip"],
  ])("refuses %s", (_, more, paths) => {
    const { status, out, err } = run({ ...ONE_FUNCTION, ...more }, `migrate -g 1.21.5 ${paths}`);
    expect([status, out, err]).toEqual([2, "", expect.stringContaining("only one text file can be printed")]);
  });
});

test("a pack's JSON file without flags asks for a release", () => {
  expect(run({ ...ONE_FUNCTION, ...RECIPE }, "migrate data/a/recipe/bow.json").err).toContain("needs --game-version");
});

test("a named JSON file under data that is in no pack is passed over", () => {
  const config = '{"hi":"&aHello"}';
  expect(run({ "Shop/data/hi.json": config }, "migrate -g 1.21.5 Shop/data/hi.json")).toMatchObject({
    status: 0,
    out: config,
    err: expect.stringContaining("Files passed over: 1 (a config"),
  });
});

test("the summary claims no change in a pack that stays as it is", () => {
  expect(run(ONE_FUNCTION, "migrate -g 1.21.4 --write .").err).toBe(
    "0 values changed in 0 of 2 files; 0 errors, 0 warnings\nOnly text was looked at, and none was changed. Any other change that the pack needs is yours to make.\n",
  );
});

test("a zip file with a damaged function stays as it is, and the error names the function", () => {
  const entries = Object.entries(ONE_FUNCTION).map(([name, text]) => ({ name, text }));
  const zip = zipOf([...entries, { name: "data/a/function/b.mcfunction", text: OLD, sum: 1 }]);
  const cwd = folderWith({ "p.zip": zip });
  expect(inksac("migrate -g 1.21.5 --write .", { cwd })).toMatchObject({
    status: 1,
    err: expect.stringMatching(
      /^p\.zip: error: the entry "data\/a\/function\/b\.mcfunction" does not match.*\n0 values/,
    ),
  });
  expect(readFileSync(join(cwd, "p.zip"))).toEqual(zip);
});

test("the summary speaks of no upgrade when going down", () => {
  const files = { "pack.mcmeta": mcmeta(71), "data/a/function/bow.mcfunction": NEW };
  expect(run(files, "migrate -g 1.21.4 --write .").err).toMatch(/^1 value changed .*\nOnly text is migrated\./);
});
