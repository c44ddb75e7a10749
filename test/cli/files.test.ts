import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, inksac } from "./run.js";

const MIGRATE = "migrate --from ampersand --to minimessage";
const FILES = {
  "a.yml": "a: '&cx' # note\n",
  "sub/b.properties": "b=&lx",
  "sub/c.png": "&cx",
  ".git/d.txt": "&cx",
  "e.mcfunction": `summon pig ~ ~ ~ {CustomName:'"x"'}`,
};
const contents = (cwd) => Object.keys(FILES).map((path) => readFileSync(join(cwd, path), "utf8"));

test("migrate prints one file, or a diff, or the files that would change, and writes nothing", () => {
  const cwd = folderWith(FILES);
  expect(inksac(`${MIGRATE} a.yml`, { cwd })).toMatchObject({ status: 0, out: "a: '<red>x' # note\n", err: "" });
  expect(inksac(`${MIGRATE} --diff a.yml`, { cwd }).out).toBe(
    "--- a.yml\n+++ a.yml\n@@ -1,1 +1,1 @@\n-a: '&cx' # note\n+a: '<red>x' # note\n",
  );
  expect(inksac(`${MIGRATE} --check .`, { cwd })).toMatchObject({
    status: 1,
    out: `a.yml\n${join("sub", "b.properties")}\n`,
  });
  expect(inksac(`${MIGRATE} --check --exclude a --exclude b .`, { cwd }).status).toBe(0);
  expect(contents(cwd)).toEqual(Object.values(FILES));
});

test("--write replaces files, keeps their mode and leaves nothing behind", () => {
  const cwd = folderWith(FILES);
  chmodSync(join(cwd, "a.yml"), 0o640);
  symlinkSync("a.yml", join(cwd, "link.yml"));
  expect(inksac(`${MIGRATE} --game-version 1.21.5 --write link.yml .`, { cwd })).toMatchObject({
    status: 0,
    err: "3 values changed in 3 of 4 files; 0 errors, 0 warnings\n",
  });
  expect(contents(cwd)).toEqual([
    "a: '<red>x' # note\n",
    "b=<bold>x",
    "&cx",
    "&cx",
    'summon pig ~ ~ ~ {CustomName:"x"}',
  ]);
  expect([statSync(join(cwd, "a.yml")).mode & 0o777, lstatSync(join(cwd, "link.yml")).isSymbolicLink()]).toEqual([
    0o640,
    true,
  ]);
  expect(readdirSync(cwd).sort()).toEqual([".git", "a.yml", "e.mcfunction", "link.yml", "sub"]);
  expect(inksac(`${MIGRATE} --check .`, { cwd }).status).toBe(0);
});

test("a broken file is reported and the others go on", () => {
  const cwd = folderWith({ "a.json": "{", "b.txt": "&cx" });
  expect(inksac(`${MIGRATE} --write .`, { cwd })).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^a\.json:1:2: error/),
  });
  expect(readFileSync(join(cwd, "b.txt"), "utf8")).toBe("<red>x");
});

test.each([
  `${MIGRATE} .`,
  `${MIGRATE} sub/c.png`,
  `${MIGRATE} e.mcfunction`,
  "migrate --from ampersand a.yml",
  "migrate --from xml --to json a.yml",
  "check a.yml",
])("%s is wrong usage", (args) =>
  expect(inksac(args, { cwd: folderWith(FILES) })).toMatchObject({ status: 2, out: "" }),
);

test("check prints findings with their place, or as JSON, and exits with 1 on errors", () => {
  const cwd = folderWith({ "a.yml": "ok: <player>\nbad: <gren>\n", "b.yml": "ok: <red>\n" });
  const message = 'there is no tag "gren"; did you mean "green"?';
  expect(inksac("check --from minimessage .", { cwd })).toMatchObject({
    status: 1,
    out: `a.yml:2:6: error: ${message} [check/misspelt]\n2 | bad: <gren>\n  |      ^^^^^^\n`,
  });
  expect(JSON.parse(inksac("check --from minimessage --json .", { cwd }).out)).toEqual([
    { file: "a.yml", line: 2, column: 6, severity: "error", code: "check/misspelt", message, key: "bad" },
  ]);
  expect(inksac("check --from minimessage b.yml", { cwd })).toMatchObject({ status: 0, out: "" });
});
