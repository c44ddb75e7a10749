// `migrate --write` and `check --fix` lose nothing, whatever happens around them.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { CLI, folderWith, inksac } from "./run.js";

const COMMANDS = [
  { command: "migrate --from ampersand --to minimessage --write", before: "a: '&aHi'\n", after: "a: '<green>Hi'\n" },
  { command: "check --from minimessage --fix", before: "a: '<gren>Hi'\n", after: "a: '<green>Hi'\n" },
];

const contentsOf = (cwd) =>
  Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]));

/** Runs the command line after a script, in the same process. */
function runAfter(script, args, cwd) {
  const path = join(folderWith({ "first.cjs": `const fs = require("node:fs");\n${script}` }), "first.cjs");
  return inksac(args, { cwd, env: { NODE_OPTIONS: `--require ${JSON.stringify(path)}` } });
}

/** A script that does something right after the first call of a function of `fs` whose arguments `matches` accepts. */
const afterCall = (name, matches, action) => `{
  const original = fs.${name};
  fs.${name} = (...args) => {
    const result = original(...args);
    if ((${matches})(...args)) {
      fs.${name} = original;
      ${action};
    }
    return result;
  };
}`;

const afterReading = (name, action) => afterCall("readFileSync", `(path) => String(path).endsWith("${name}")`, action);
/** The new content is then in a temporary file. */
const afterFlushing = (action) => afterCall("fsyncSync", "() => true", action);

/** Runs the command line with one of its outputs closed from the start, and gives its exit status. */
async function statusWithClosed(stream, args, cwd) {
  const child = spawn(process.execPath, [CLI, ...args.split(" ")], { cwd });
  child[stream].destroy();
  child[stream === "stdout" ? "stderr" : "stdout"].resume();
  return (await once(child, "exit"))[0];
}

const numbered = (content) => Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${10 + at}.yml`, content]));

describe.each(COMMANDS)("$command", ({ command, before, after }) => {
  const APPEND = 'fs.appendFileSync("a.yml", "b: 1\\n")';

  test.each([
    ["once it is read", afterReading("a.yml", APPEND)],
    ["once the new content is on the disk", afterFlushing(APPEND)],
  ])("refuses a file that changes %s, and goes on", (_, script) => {
    const cwd = folderWith({ "a.yml": before, "b.yml": before });
    const { status, out, err } = runAfter(script, `${command} --backup .`, cwd);
    expect(contentsOf(cwd)).toEqual({ "a.yml": `${before}b: 1\n`, "b.yml": after, "b.yml.bak": before });
    expect(out + err).toMatch(/^a\.yml: error: .*\[file\/changed\]$/m);
    expect([status, err]).toEqual([1, expect.stringMatching(/1 value \w+ in 1 /)]);
  });

  test("sees a change that comes while the content is compared", () => {
    const cwd = folderWith({ "a.yml": before });
    expect(runAfter(afterFlushing(afterReading("a.yml", APPEND)), `${command} .`, cwd).status).toBe(1);
    expect(contentsOf(cwd)).toEqual({ "a.yml": `${before}b: 1\n` });
  });

  test("sees a change that keeps the size and the time stamp", () => {
    const cwd = folderWith({ "a.yml": before });
    utimesSync(join(cwd, "a.yml"), 1000, 1000);
    const theirs = before.replace("Hi", "Yo");
    const change = `fs.writeFileSync("a.yml", ${JSON.stringify(theirs)}); fs.utimesSync("a.yml", 1000, 1000)`;
    expect(runAfter(afterFlushing(change), `${command} .`, cwd).status).toBe(1);
    expect(contentsOf(cwd)).toEqual({ "a.yml": theirs });
  });

  test("replaces a file that was saved again with the same content", () => {
    const cwd = folderWith({ "a.yml": before });
    expect(runAfter(afterReading("a.yml", 'fs.utimesSync("a.yml", 1000, 1000)'), `${command} .`, cwd).status).toBe(0);
    expect(contentsOf(cwd)).toEqual({ "a.yml": after });
  });

  test("does not bring back a file that was removed", () => {
    const cwd = folderWith({ "a.yml": before });
    const { status, out, err } = runAfter(afterFlushing('fs.rmSync("a.yml")'), `${command} .`, cwd);
    expect([status, contentsOf(cwd), out + err]).toEqual([1, {}, expect.stringContaining("[file/changed]")]);
  });

  test("leaves a link alone that has the backup's name", () => {
    const cwd = folderWith({ "a.yml": before });
    symlinkSync("nowhere", join(cwd, "a.yml.bak"));
    expect(inksac(`${command} --backup a.yml`, { cwd }).status).toBe(0);
    expect([readFileSync(join(cwd, "a.yml.1.bak"), "utf8"), existsSync(join(cwd, "nowhere"))]).toEqual([before, false]);
  });

  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ])("%s leaves the current file as it was, and no other behind", (signal, status) => {
    const send = `process.kill(process.pid, "${signal}")`;
    for (const action of [send, afterFlushing(send)]) {
      const cwd = folderWith({ "a.yml": before, "b.yml": before, "c.yml": before });
      expect(runAfter(afterReading("b.yml", action), `${command} --backup .`, cwd)).toMatchObject({
        status,
        err: expect.stringMatching(/1 value \w+ in 1 [^]*Stopped before the end/),
      });
      expect(contentsOf(cwd)).toEqual({ "a.yml": after, "a.yml.bak": before, "b.yml": before, "c.yml": before });
    }
  });

  test.each(["stdout", "stderr"])("finishes when %s is closed", async (stream) => {
    // The first file is broken, so that there is something to print at once.
    const cwd = folderWith({ "0.json": "{", ...numbered(before) });
    const args = `${command}${command.startsWith("migrate") ? " --diff" : ""} 0.json .`;
    expect(await statusWithClosed(stream, args, cwd)).toBe(1);
    expect(contentsOf(cwd)).toEqual({ "0.json": "{", ...numbered(after) });
  });

  describe.skipIf(process.getuid?.() !== 0)("with other users' files", () => {
    const [OWNER, GROUP, USER] = [4001, 4002, 4003];

    /** Runs as root, or as `USER` with some groups. The modules are loaded first, since that user may not read them. */
    function runOn({ uid, mode }, groups) {
      const cwd = folderWith({ "a.yml": before });
      chmodSync(cwd, 0o777);
      chownSync(join(cwd, "a.yml"), uid, GROUP);
      chmodSync(join(cwd, "a.yml"), mode);
      const become = `process.setgroups([${groups}]); process.setgid(${USER}); process.setuid(${USER})`;
      const { status, out, err } = runAfter(groups ? afterReading("a.yml", become) : "", `${command} --backup .`, cwd);
      const owners = readdirSync(cwd).map((name) => {
        const stats = statSync(join(cwd, name));
        return [stats.uid, stats.gid, stats.mode & 0o7777];
      });
      return { status, printed: out + err, owners, contents: contentsOf(cwd) };
    }

    test.each([
      ["root", { uid: OWNER, mode: 0o640 }, undefined, [OWNER, GROUP], /0 warnings/],
      ["the owner", { uid: USER, mode: 0o640 }, [GROUP], [USER, GROUP], /0 warnings/],
      ["a member", { uid: OWNER, mode: 0o660 }, [GROUP], [USER, GROUP], /warning: .*only if it is in group 4002/],
      ["a stranger", { uid: OWNER, mode: 0o666 }, [], [USER, USER], /warning: .*now belongs to 4003:4003 \[/],
    ])("%s keeps what can be kept, for the backup too, and says the rest", (_, file, groups, owner, says) => {
      const kept = [...owner, file.mode];
      expect(runOn(file, groups)).toEqual({
        status: 0,
        printed: expect.stringMatching(says),
        owners: [kept, kept],
        contents: { "a.yml": after, "a.yml.bak": before },
      });
    });

    test.each([
      ["group", { uid: USER, mode: 0o640 }, []],
      ["owner", { uid: OWNER, mode: 0o620 }, [GROUP]],
    ])("refuses where the %s would lose access", (who, file, groups) => {
      expect(runOn(file, groups)).toEqual({
        status: 1,
        printed: expect.stringContaining(`error: its ${who}`),
        owners: [[file.uid, GROUP, file.mode]],
        contents: { "a.yml": before },
      });
    });
  });
});

test("Ctrl-C ends the check that follows the fixes at once", () => {
  const [, { command, before, after }] = COMMANDS;
  const cwd = folderWith({ "a.yml": before });
  const script = afterCall("renameSync", "() => true", afterReading("a.yml", 'process.kill(process.pid, "SIGINT")'));
  expect([runAfter(script, `${command} .`, cwd).status, contentsOf(cwd)]).toEqual([null, { "a.yml": after }]);
});

test("a zip file that changes meanwhile stays, and its entries do not count as changed", () => {
  const zip = zipSync({
    "pack.mcmeta": strToU8('{"pack":{"pack_format":61,"description":"d"}}'),
    "data/d/function/a.mcfunction": strToU8(`summon pig ~ ~ ~ {CustomName:'"x"'}`),
  });
  const cwd = folderWith({ "p.zip": zip });
  const script = afterFlushing('fs.appendFileSync("p.zip", "!")');
  expect(runAfter(script, "migrate --game-version 1.21.5 --write p.zip", cwd)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^p\.zip: error: .*\[file\/changed\]\n0 values changed/),
  });
  expect(unzipSync(readFileSync(join(cwd, "p.zip")))).toEqual(unzipSync(zip));
});

describe("a closed pipe does not hide the exit status", () => {
  test.each([
    ["stdout", "check --from minimessage .", 1],
    ["stderr", "check --from minimessage .", 1],
    ["stdout", "check --from minimessage --exclude bad .", 0],
    ["stdout", "migrate --from ampersand --to minimessage --check .", 1],
    ["stderr", "convert --from minimessage --to plain --lines lines.log", 1],
  ])("%s of %s", async (stream, args, status) => {
    const lines = "<color:pink>Hi\n".repeat(20_000);
    const cwd = folderWith({ ...numbered("a: '&aHello there'\n"), "z.yml": "bad: <gren>Hi\n", "lines.log": lines });
    expect(await statusWithClosed(stream, args, cwd)).toBe(status);
  });
});

test.skipIf(!existsSync("/dev/full"))(
  "output that cannot be written is an error, and the files are still saved",
  () => {
    const [{ command, before, after }] = COMMANDS;
    const cwd = folderWith(numbered(before));
    const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...`${command} --diff .`.split(" ")], { cwd, stdio });
    closeSync(stdio[1]);
    expect([status, String(stderr).match(/ENOSPC/g), contentsOf(cwd)]).toEqual([1, ["ENOSPC"], numbered(after)]);
  },
);
