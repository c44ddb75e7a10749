import { existsSync, linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { pluginJar, USES_MINIMESSAGE } from "../files/server.js";
import { folderWith, inksac } from "./run.js";

const SOLD = "a: '&aSold'\n";
const WRITE = "migrate --from ampersand --to minimessage --write";

const SERVER = {
  "plugins/Modern-2.jar": pluginJar("Modern", USES_MINIMESSAGE),
  "plugins/Modern/a.yml": `${SOLD}b: '&%color%Hi &cyou'\n`,
  "plugins/Old-1.jar": pluginJar("Old"),
  "plugins/Old/a.yml": SOLD,
  "plugins/Jarless/a.yml": SOLD,
};

const textOf = (cwd, path) => readFileSync(join(cwd, path), "utf8");
const migratedIn = (cwd, files) => Object.keys(files).filter((path) => textOf(cwd, path).includes("<green>"));

/** Runs a command in a folder with these files, and gives the files that it migrated too. */
function runOn(files, command, subfolder = "") {
  const cwd = folderWith(files);
  return { ...inksac(command, { cwd: join(cwd, subfolder) }), cwd, migrated: migratedIn(cwd, files) };
}

describe("migrate on a server", () => {
  test("the summary goes plugin by plugin, and says each caveat once", () => {
    const more = { "plugins/Other/a.yml": SOLD, "plugins/Skript/a.sk": 'send "&aHi"', "plugins/Web/a.js": "a&&b;" };
    const { status, err, migrated } = runOn({ ...SERVER, ...more }, `${WRITE} plugins`);
    expect([status, migrated]).toEqual([0, ["plugins/Modern/a.yml", "plugins/Jarless/a.yml", "plugins/Other/a.yml"]]);
    expect(err).toMatch(/^Modern +1 +1 +Modern-2.jar has support for minimessage$/m);
    expect(err).toMatch(/^Old +0 +1 +Old-1.jar shows no sign of reading minimessage$/m);
    expect(err).toMatch(/^Jarless +1 +0 +no jar to look at$/m);
    expect(err).toContain("hold codes or tags: 1 (.sk)\n");
    for (const note of ["1 plugin left whole", "no jar to look at for 2 plugins", "does not prove"])
      expect(err.split(note)).toHaveLength(2);
  });

  test.each([
    ["plugins/Old", ""],
    ["plugins/Old/a.yml", ""],
    [".", "plugins/Old"],
  ])("a plugin that is named as %s in %j is migrated, with a warning", (path, subfolder) => {
    const { err, migrated } = runOn(SERVER, `${WRITE} ${path}`, subfolder);
    expect(migrated).toEqual(["plugins/Old/a.yml"]);
    expect(err).toMatch(/warning: Old-1.jar shows no sign.*\[plugin\/cannot-read\]/);
  });

  test.each([
    "plugins/*",
    "plugins/Jarless plugins/Modern plugins/Modern-2.jar plugins/Old plugins/Old-1.jar",
    "plugins/Jarless/a.yml plugins/Modern/a.yml plugins/Old/a.yml",
  ])("a glob, or what a shell makes of one, names no plugin by itself: %s", (paths) => {
    expect(runOn(SERVER, `${WRITE} ${paths}`).migrated).toEqual(["plugins/Modern/a.yml", "plugins/Jarless/a.yml"]);
  });

  test("--skip-jar-check migrates every plugin", () => {
    expect(runOn(SERVER, `${WRITE} --skip-jar-check .`).migrated).toHaveLength(3);
  });

  test("a jar that is a link is looked at", () => {
    const cwd = folderWith({ "store/old.jar": pluginJar("Old"), "plugins/Old/a.yml": SOLD });
    symlinkSync(join(cwd, "store/old.jar"), join(cwd, "plugins/Old.jar"));
    inksac(`${WRITE} plugins`, { cwd });
    expect(textOf(cwd, "plugins/Old/a.yml")).toBe(SOLD);
  });
});

test.each([
  ["a: '&aIt's sold'", 1],
  ["a: '<red>It's sold'", 1],
  ["a: '&AIt's sold'", 1],
  ["a: 'It's&aSold'", 1],
  ["a: '<b>It's sold'", 1],
  ['a: "\\u00a7aSold', 1],
  [Buffer.from("a: '§aIt's sold'", "latin1"), 1],
  ["a: 'Garça's'", 0],
  ["a: &base\n  - [", 0],
  ["url: [a?b=1&c=2&amp;d", 0],
])("in a folder, the broken config %j gives the status %i", (text, status) => {
  for (const command of ["check .", `${WRITE} .`])
    expect(runOn({ "a.yml": text, "b.yml": SOLD }, command).status).toBe(status);
});

test.each([
  ["a.yml", "a: [", "1 warning"],
  ["a.json", '{"a":1}\n<end>', "0 warnings"],
  ["a.txt", "\0\0\0\0", "0 warnings"],
])("%s has no markup and does not parse, so it is passed over", (name, text, warnings) => {
  const { err } = runOn({ [name]: text, "b.yml": SOLD }, "check .");
  expect(err).toContain(`0 errors, ${warnings}\nFiles passed over: 1 (not of the type that its name says)`);
});

describe("globs", () => {
  const files = {
    "A (1)/a.yml": SOLD,
    "B/b.yml": SOLD,
    "B/c/c.json": '{"a":"&aSold"}',
    "[d].yml": SOLD,
    "B/x.png": "",
  };

  test.each([
    ["*/*.yml", ["A (1)/a.yml", "B/b.yml"]],
    ["**/*.{json,png}", ["B/c/c.json"]],
    ["A (1)/*", ["A (1)/a.yml"]],
    ["?", ["B/b.yml", "B/c/c.json"]],
    ["[d].yml", ["[d].yml"]],
  ])("%s matches %j", (glob, wanted) => expect(runOn(files, [...WRITE.split(" "), glob]).migrated).toEqual(wanted));

  test("a glob may be absolute, or lead upwards", () => {
    const cwd = folderWith(files);
    for (const glob of [join(cwd, "B/*.yml"), "../*.yml"])
      expect(inksac(["check", glob], { cwd: join(cwd, "B/c") }).err).toContain("1 file checked");
  });

  test("one that matches nothing is wrong usage", () => {
    expect(runOn(files, "check *.toml")).toMatchObject({ status: 2, err: expect.stringContaining("nothing matches") });
  });
});

describe("inksac.yml", () => {
  test("it is found above the working folder, and can complete the flags", () => {
    const files = { "inksac.yml": "from: ampersand", "a/b/c.yml": SOLD };
    expect(runOn(files, "migrate --to minimessage --write c.yml", "a/b").migrated).toEqual(["a/b/c.yml"]);
  });

  test("it gives a named file its type", () => {
    const files = { "inksac.yml": "overrides: [{ files: '*.cfg', type: yaml }]", "a.cfg": SOLD };
    expect(runOn(files, `${WRITE} a.cfg`).migrated).toEqual(["a.cfg"]);
  });

  test("--type is still only for the named files", () => {
    const files = { "inksac.yml": "", "a.cfg": SOLD, "b/b.cfg": SOLD };
    expect(runOn(files, `${WRITE} --type yaml a.cfg b`).migrated).toEqual(["a.cfg"]);
  });

  test("a mistake in any one stops the run before a file is written", () => {
    const { status, err, migrated } = runOn({ "a/a.yml": SOLD, "z/inksac.yml": "\nform: x" }, `${WRITE} .`);
    expect([status, migrated]).toEqual([2, []]);
    expect(err).toContain(`${join("z", "inksac.yml")}:2:1: error: there is no key "form"`);
  });

  test("a broken one further up does not matter, and one with the other extension is refused", () => {
    const files = { "inksac.yml": "[", "a/inksac.yml": "", "a/a.yml": SOLD, "a/b/inksac.yaml": "", "a/b/b.yml": SOLD };
    expect(runOn(files, `${WRITE} a/a.yml`).migrated).toEqual(["a/a.yml"]);
    const refused = { status: 2, migrated: [], err: expect.stringContaining("rename this file to inksac.yml") };
    expect(runOn(files, `${WRITE} a/b/b.yml`)).toMatchObject(refused);
  });

  test("its rules apply to the warnings of saving", () => {
    const cwd = folderWith({ "inksac.yml": "rules: { file/hard-link: error }", "a.yml": SOLD });
    linkSync(join(cwd, "a.yml"), join(cwd, "other"));
    expect(inksac(`${WRITE} a.yml`, { cwd }).status).toBe(1);
  });

  test("naming only ignored files, or the project file itself, is no mistake", () => {
    const files = { "inksac.yml": "ignore: [a.yml]", "a.yml": SOLD };
    for (const command of ["check a.yml", "check inksac.yml", `${WRITE} a.yml`, "migrate --write a.yml"])
      expect(runOn(files, command)).toMatchObject({ status: 0, migrated: [] });
  });

  test("an ignored file is printed as it is", () => {
    const files = { "inksac.yml": "ignore: [a.yml]", "a.yml": SOLD };
    expect(runOn(files, "migrate --from ampersand --to minimessage a.yml").out).toBe(SOLD);
  });

  test("if it gives no file both dialects, that is wrong usage", () => {
    const { status, err } = runOn({ "inksac.yml": "from: ampersand", "a.yml": SOLD }, "migrate --write .");
    expect([status, err]).toEqual([2, expect.stringContaining("--from and --to")]);
  });
});

describe("init", () => {
  const themed = ["a", "b", "c"].map((key) => `${key}: <red>Hi <primary>you</primary>\n`).join("");

  test("it states each plugin's dialect, tags and support, and migrate follows it", () => {
    const files = {
      ...SERVER,
      "plugins/Modern/b.yml": "a: §cNo",
      "plugins/Modern/new.yml": themed,
      "plugins/Empty/a.yml": "a: 1",
    };
    const { status, cwd } = runOn(files, "init");
    expect([status, load(textOf(cwd, "inksac.yml")).overrides]).toEqual([
      0,
      [
        { files: "plugins/Jarless/**", from: "ampersand" },
        { files: "plugins/Modern/**", from: "ampersand", to: "minimessage", tags: { primary: null } },
        { files: ["plugins/Modern/new.yml"], from: "minimessage" },
        { files: "plugins/Old/**", from: "ampersand" },
      ],
    ]);
    expect(textOf(cwd, "inksac.yml")).toContain("# Old: Old-1.jar shows no sign of reading minimessage\n");
    expect(inksac("migrate --write .", { cwd }).status).toBe(0);
    expect(migratedIn(cwd, files)).toEqual(["plugins/Modern/a.yml"]);
    expect(textOf(cwd, "plugins/Modern/new.yml")).toBe(themed);
  });

  test.each(["a [1] {b,c}", "!x #y: *", "Магазин (2)", "a\nto: allay"])("the folder name %j stays a name", (name) => {
    const files = { [`plugins/${name}/a.yml`]: SOLD, "plugins/Plain/a.yml": "a: <red>Hi" };
    const { cwd } = runOn(files, "init plugins");
    inksac("migrate --to minimessage --write .", { cwd });
    expect(migratedIn(cwd, files)).toEqual([`plugins/${name}/a.yml`]);
  });

  test.each([
    ["a: §aOne\nb: §aTwo\nc: §aThree\nd: '&cFour'", "ampersand"],
    ["a: §aOne", "section"],
    ["a: <red>One\nb: <red>Two\nc: <red>Three\nd: '&cFour'", "auto"],
  ])("for %j it states %s", (text, from) => {
    const { cwd } = runOn({ "a.yml": text }, "init");
    expect(load(textOf(cwd, "inksac.yml")).overrides).toEqual([{ files: "a.yml", from }]);
  });

  test("in a plugin's own folder it covers that folder", () => {
    const { cwd } = runOn(SERVER, "init", "plugins/Modern");
    expect(load(textOf(cwd, "plugins/Modern/inksac.yml")).overrides).toMatchObject([
      { files: "**", to: "minimessage" },
    ]);
  });

  test("it never overwrites, not even through a link that leads nowhere", () => {
    const { status, cwd } = runOn({ "inksac.yml": "mine", "a/a.yml": SOLD }, "init");
    expect([status, textOf(cwd, "inksac.yml")]).toEqual([2, "mine"]);
    symlinkSync(join(cwd, "elsewhere"), join(cwd, "a/inksac.yml"));
    expect([inksac("init a", { cwd }).status, existsSync(join(cwd, "elsewhere"))]).toEqual([2, false]);
  });
});
