import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { annotationOf } from "../../src/apps/cli/github.js";
import { folderWith, inksac } from "./run.js";

const CHECK = "check --from minimessage";
/** An error with a fix, an error without one, and a warning. */
const [FIXABLE, ERROR, WARNING] = ["<gren>Hi", "Hi</bold>", "Hello &cthere"];
const yaml = (...messages) => messages.map((message, index) => `k${index}: '${message}'\n`).join("");
const read = (cwd, path) => readFileSync(join(cwd, path), "utf8");

test("totals by code end the run, errors first and then the commonest", () => {
  const cwd = folderWith({ "a.yml": yaml(WARNING, FIXABLE, ERROR), "b.yml": yaml(ERROR), "c.yml": yaml("Hi") });
  expect(inksac(`${CHECK} .`, { cwd }).err).toBe(`3 files checked; 3 errors, 1 warning
minimessage/unmatched-close  2 errors
check/misspelt               1 error
check/leftover-code          1 warning
`);
  expect(inksac(`${CHECK} c.yml`, { cwd }).err).toBe("1 file checked; 0 errors, 0 warnings\n");
});

test.each(["text", "json", "github"])("--quiet prints only errors as %s, and still counts warnings", (format) => {
  const cwd = folderWith({ "a.yml": yaml(WARNING, FIXABLE) });
  const { status, out, err } = inksac(`${CHECK} --quiet --format ${format} .`, { cwd });
  expect([status, out.match(/check\/[\w-]+/g)]).toEqual([1, ["check/misspelt"]]);
  expect(err).toBe("1 file checked; 1 error, 1 warning\ncheck/misspelt  1 error\n");
});

test.each([
  ["--quiet", 0],
  ["--max-warnings 2", 0],
  ["--max-warnings -1", 0],
  ["--max-warnings 1", 1],
  ["--max-warnings 0 --quiet", 1],
])("with two warnings, %s exits with %i", (flags, wanted) => {
  const cwd = folderWith({ "a.yml": yaml(WARNING), "b.yml": yaml(WARNING) });
  const { status, err } = inksac(`${CHECK} ${flags} .`, { cwd });
  expect([status, err.includes("Too many warnings")]).toEqual([wanted, wanted === 1]);
});

test.each([
  "--max-warnings=",
  "--max-warnings few",
  "--max-warnings 1.5",
  "--max-warnings -2",
  "--format xml",
  "--format github --json",
  "--backup",
])("%s is wrong usage", (flags) => {
  const cwd = folderWith({ "a.yml": yaml(FIXABLE) });
  expect(inksac(`${CHECK} ${flags} .`, { cwd })).toMatchObject({ status: 2, out: "" });
});

test("--json is --format json", () => {
  const cwd = folderWith({ "a.yml": yaml(FIXABLE) });
  const { out } = inksac(`${CHECK} --format json .`, { cwd });
  expect([JSON.parse(out).length, out]).toEqual([1, inksac(`${CHECK} --json .`, { cwd }).out]);
});

describe("--format github", () => {
  const GITHUB = `${CHECK} --format github`.split(" ");
  const places = ({ out }) => out.match(/^::.*?::/gm);

  test("annotates each place, with a path from the top of the checkout", () => {
    const top = folderWith({ "sub/a.yml": yaml(ERROR, FIXABLE, WARNING) });
    const cwd = join(top, "sub");
    expect(places(inksac([...GITHUB, cwd], { cwd, env: { GITHUB_WORKSPACE: top } }))).toEqual([
      "::error file=sub/a.yml,line=1,col=8,title=minimessage/unmatched-close::",
      "::error file=sub/a.yml,line=2,col=6,title=check/misspelt::",
      "::warning file=sub/a.yml,line=3,col=12,title=check/leftover-code::",
    ]);
    for (const GITHUB_WORKSPACE of [undefined, join(top, "other")])
      expect(inksac([...GITHUB, cwd], { cwd, env: { GITHUB_WORKSPACE } }).out).toMatch(/^::error file=a\.yml,/);
  });

  test("leaves out the line of an error about a whole file", () => {
    const cwd = folderWith({ "a.txt": "Hello there, \0 and more" });
    expect(places(inksac([...GITHUB, "a.txt"], { cwd }))).toEqual(["::error file=a.txt,title=file/binary::"]);
  });

  test.skipIf(process.platform === "win32")("escapes a file's name", () => {
    const cwd = folderWith({ "a,line=9%0A\r\n::notice::x.yml": yaml(ERROR) });
    expect(places(inksac([...GITHUB, "."], { cwd }))).toEqual([
      "::error file=a%2Cline=9%250A%0D%0A%3A%3Anotice%3A%3Ax.yml,line=1,col=8,title=minimessage/unmatched-close::",
    ]);
  });

  test("escapes a message", () => {
    const report = { severity: "error", code: "a/b", message: "50%0A\n::notice::x\r" };
    expect(annotationOf(report, "a.yml")).toBe("::error file=a.yml,title=a/b::50%250A%0A::notice::x�\n");
  });

  test("puts no command in the other output", () => {
    const { status, err } = inksac([...GITHUB, "x\n :::notice::y ###[notice]z.yml"], { cwd: folderWith({}) });
    expect([status === 0, err.includes("notice"), /::|##\[/.test(err)]).toEqual([false, true, false]);
  });
});

describe("--fix", () => {
  test("counts what it fixed, exits with 0 if that was all, and changes nothing the second time", () => {
    const cwd = folderWith({ "a.yml": yaml(FIXABLE, "<yelow>Bye"), "b.yml": yaml("Hi") });
    const summary = "2 files checked; 0 errors, 0 warnings\n";
    const run = () => inksac(`${CHECK} --fix --backup .`, { cwd });
    expect(run()).toMatchObject({ status: 0, out: "", err: `${summary}2 values fixed in 1 file\n` });
    expect(run()).toMatchObject({ status: 0, err: expect.stringContaining(`${summary}0 values fixed in 0 files\n`) });
    expect(readdirSync(cwd)).toEqual(["a.yml", "a.yml.bak", "b.yml"]);
    expect(read(cwd, "a.yml")).toBe(yaml("<green>Hi", "<yellow>Bye"));
  });

  test("reports what remains as the next run does", () => {
    const cwd = folderWith({ "a.yml": yaml(`${FIXABLE} ${ERROR}`) });
    const { status, out } = inksac(`${CHECK} --fix .`, { cwd });
    expect([status, out]).toEqual([1, inksac(`${CHECK} .`, { cwd }).out]);
    expect(out).toMatch(/^a\.yml:1:18: error/);
  });

  test("compares a translation with its original as that is once fixed", () => {
    const cwd = folderWith({ "de.yml": yaml("<green>Hallo <player>"), "en.yml": yaml("<gren>Hello <player>") });
    expect(inksac(`${CHECK} --fix .`, { cwd })).toMatchObject({
      out: "",
      err: "2 files checked; 0 errors, 0 warnings\n1 value fixed in 1 file\n",
    });
  });

  test("reports the mistakes of a file that it cannot replace", () => {
    const cwd = folderWith({ "a.yml": yaml(FIXABLE) });
    chmodSync(join(cwd, "a.yml"), 0o444);
    const { status, out, err } = inksac(`${CHECK} --fix --json .`, { cwd });
    expect([status, JSON.parse(out).map(({ code }) => code)]).toEqual([1, ["file/io", "check/misspelt"]]);
    expect(err).toContain("1 file checked; 2 errors, 0 warnings\n0 values fixed in 0 files\n");
  });

  test("leaves warnings under --quiet", () => {
    // The letter after the & is Cyrillic.
    const cwd = folderWith({ "a.yml": yaml("&aHello &сthere") });
    inksac("check --from ampersand --fix --quiet .", { cwd });
    expect(read(cwd, "a.yml")).toBe(yaml("&aHello &сthere"));
    inksac("check --from ampersand --fix .", { cwd });
    expect(read(cwd, "a.yml")).toBe(yaml("&aHello &cthere"));
  });
});

test("a finding that stands for several places lists the others in JSON", () => {
  const cwd = folderWith({ "a.yml": "a: <gren>Hi\nb: <red>No\nc: Oh <gren>yes" });
  const findings = JSON.parse(inksac("check --json .", { cwd }).out);
  expect(findings).toMatchObject([{ line: 1, key: "a", otherPlaces: [{ line: 3, column: 7, key: "c" }] }]);
});

test.each([
  ["a secret that looks like a slip", "key: '<gren>Abc'\nhi: <red>Hi"],
  ["a file that has only codes, and so needs a migration", "a: '&aHello there'\nb: '&cNo way'"],
])("--fix leaves %s", (_, text) => {
  const cwd = folderWith({ "a.yml": text });
  const { out } = inksac("check --from minimessage --fix .", { cwd });
  expect([out, readFileSync(join(cwd, "a.yml"), "utf8")]).toEqual([expect.stringContaining("a.yml:1:"), text]);
});

test.each(["password: &a9Xk2Qz\n", "token: &a9Xk2 Qz\n", "passwords:\n  admin: '&a9Xk2 Qz\n"])(
  "the finding for %j does not show the secret",
  (text) => {
    const { out } = inksac("check a.yml", { cwd: folderWith({ "a.yml": text }) });
    expect(out).toContain("a.yml:");
    expect(out).not.toMatch(/9Xk2|Qz/);
  },
);
