import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { applyPatch } from "diff";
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
    err: `3 values changed in 3 of 4 files; 0 errors, 0 warnings
Files passed over: 1 (hidden, or node_modules), 1 (a link), 1 (of another type)
There was no jar to look at for 1 file outside a plugin's folder. Make sure that the new dialect is read there.
Only text is migrated. The pack's format number and the release's other changes remain yours to make.\n`,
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
  const printed = (pattern) => expect.stringMatching(pattern);
  expect(inksac(`${MIGRATE} --check a.json`, { cwd })).toMatchObject({
    status: 1,
    err: printed(/^a\.json:1:2: error/),
  });
  expect(inksac(`${MIGRATE} --write .`, { cwd })).toMatchObject({
    status: 0,
    err: printed(/^a\.json:1:2: warning: passed over/),
  });
  expect(readFileSync(join(cwd, "b.txt"), "utf8")).toBe("<red>x");
});

test.each([
  `${MIGRATE} .`,
  `${MIGRATE} sub/c.png`,
  `${MIGRATE} e.mcfunction`,
  "migrate --from ampersand a.yml",
  "migrate --from xml --to json a.yml",
  "check --version 1.21.5 a.yml",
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
    { file: "a.yml", line: 2, column: 6, severity: "error", code: "check/misspelt", message, key: "bad", tag: "gren" },
  ]);
  expect(inksac("check --from minimessage b.yml", { cwd })).toMatchObject({ status: 0, out: "" });
});

test("check --json gives a finding's value and since", () => {
  const cwd = folderWith({ "a.mcfunction": 'tellraw @a {"text":"a","color":"#FE5656"}' });
  expect(JSON.parse(inksac("check --game-version 1.15 --json .", { cwd }).out)).toMatchObject([
    { code: "check/too-new", value: "#FE5656", since: "1.16" },
  ]);
});

test("--backup keeps each original, and never an earlier backup's place", () => {
  const cwd = folderWith({ "a.yml": "a: '&cx'\n", "b.yml": "b: '&cx'\n", "b.yml.bak": "earlier" });
  expect(inksac(`${MIGRATE} --write --backup .`, { cwd }).status).toBe(0);
  const all = readdirSync(cwd).map((name) => readFileSync(join(cwd, name), "utf8"));
  expect(all.sort()).toEqual(["a: '&cx'\n", "a: '<red>x'\n", "b: '&cx'\n", "b: '<red>x'\n", "earlier"]);
});

test("a read-only file stays, and a hard link is not split in silence", () => {
  const cwd = folderWith({ "a.yml": "a: '&cx'\n", "b.yml": "b: '&cx'\n" });
  chmodSync(join(cwd, "a.yml"), 0o444);
  linkSync(join(cwd, "b.yml"), join(cwd, "twin"));
  const { status, err } = inksac(`${MIGRATE} --write .`, { cwd });
  expect([status, readFileSync(join(cwd, "a.yml"), "utf8")]).toEqual([1, "a: '&cx'\n"]);
  expect(err).toMatch(/a\.yml.*read-only[^]*b\.yml.*file\/hard-link/);
});

test.each(["\n", "\r\n"])("a diff applies, with the line end %j", (end) => {
  const lines = Array.from({ length: 40 }, (_, index) => `k${index}: '${index % 13 < 2 ? "&c" : ""}x'`);
  const text = [...lines, "long: |", "  &aOne", "  two", "last: '&lx'"].join(end);
  const cwd = folderWith({ "a.yml": text });
  expect(applyPatch(text, inksac(`${MIGRATE} --diff a.yml`, { cwd }).out)).toBe(
    inksac(`${MIGRATE} a.yml`, { cwd }).out,
  );
});

test("what repeats in a file is said once", () => {
  const cwd = folderWith({ "a.yml": "- <gren>a\n".repeat(30) });
  expect(inksac("check --from minimessage .", { cwd }).out.match(/no tag/g)).toHaveLength(1);
});

test("links that stop being clickable are counted once, unless --autolink keeps them", () => {
  const cwd = folderWith({ "a.yml": "a: '&7See https://a.org'\nb: '&7Or https://b.org'\n" });
  expect(inksac(`${MIGRATE} a.yml`, { cwd }).err.match(/\d+ links? will stop/g)).toEqual(["2 links will stop"]);
  const { out, err } = inksac(`${MIGRATE} --autolink a.yml`, { cwd });
  expect([out.match(/<click:open_url/g).length, err]).toEqual([2, ""]);
});
