import { describe, expect, test } from "vitest";
import { mcmeta, migratePack } from "../files/packs/run-pack.js";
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
