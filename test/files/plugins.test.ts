import { zipSync } from "fflate";
import { migrateFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { inputsOf, jarOf, pluginJar, USES_MINIMESSAGE } from "./server.js";

const MESSAGES = "a: '&aSold'\nb: '&cNo'\n";
const TO_MINIMESSAGE = { from: "ampersand", to: "minimessage" };

function migrateShop(jars, options = {}, more = {}) {
  const inPlugins = Object.entries(jars).map(([name, content]) => [`plugins/${name}`, content]);
  const files = inputsOf({ "plugins/Shop/lang/en.yml": MESSAGES, ...Object.fromEntries(inPlugins), ...more });
  return [...migrateFiles(files, { ...TO_MINIMESSAGE, ...options })][0];
}

const library = (name, more) => pluginJar(name, USES_MINIMESSAGE, more);
const shopWith = (lines) => pluginJar("Shop", "", lines);
const paperShop = (required) =>
  jarOf({
    "paper-plugin.yml": `name: Shop\ndependencies:\n  server:\n    Core:\n      load: BEFORE\n      ${required}`,
  });
const velocityShop = (optional) =>
  jarOf({ "velocity-plugin.json": JSON.stringify({ id: "shop", dependencies: [{ id: "core", optional }] }) });

test.each(
  Object.entries({
    "a class that calls the library": { "a.jar": library("Shop") },
    "a shaded copy": { "a.jar": jarOf({ "plugin.yml": "name: Shop", "a/libs/minimessage/A.class": "" }) },
    "Paper's own method": { "a.jar": pluginJar("Shop", "sendRichMessage") },
    "an inner jar": { "a.jar": jarOf({ "plugin.yml": "name: Shop", "rest.jarinjar": library("Rest") }) },
    libraries: { "a.jar": shopWith("libraries: ['net.kyori:adventure-text-minimessage:4.17.0']") },
    "Paper's libraries": {
      "a.jar": jarOf({
        "paper-plugin.yml": "name: Shop",
        "paper-libraries.json": '{"dependencies":["net.kyori:adventure-text-minimessage:4.17.0"]}',
      }),
    },
    "a dependency": { "a.jar": shopWith("depend: [Core]"), "b.jar": library("Core") },
    "a dependency's dependency, in a cycle": {
      "a.jar": shopWith("depend: [Middle]"),
      "b.jar": pluginJar("Middle", "", "depend: [Shop, Core]"),
      "c.jar": library("Core"),
    },
    "a dependency on BungeeCord": {
      "a.jar": jarOf({ "bungee.yml": "name: Shop\ndepends: [Core]" }),
      "b.jar": library("Core"),
    },
    "a dependency on Paper": { "a.jar": paperShop(""), "b.jar": library("Core") },
    "a dependency on Velocity": { "a.jar": velocityShop(false), "b.jar": library("Core") },
  }),
)("a plugin is migrated if its jar shows the target in %s", (_, jars) => {
  expect(migrateShop(jars)).toMatchObject({ changed: 2, findings: [], plugin: { name: "Shop", support: "found" } });
});

test.each(
  Object.entries({
    "only legacy codes": { "a.jar": pluginJar("Shop") },
    "the library in another plugin": { "Shop.jar": library("Homes"), "b.jar": pluginJar("Shop") },
    "the word outside its classes": {
      "a.jar": jarOf({ "plugin.yml": "name: Shop\ndescription: No MiniMessage", "config.yml": "# MiniMessage: no" }),
    },
    "an optional dependency": { "a.jar": shopWith("softdepend: [Core]"), "b.jar": library("Core") },
    "an optional dependency on Paper": { "a.jar": paperShop("required: false"), "b.jar": library("Core") },
    "an optional dependency on Velocity": { "a.jar": velocityShop(true), "b.jar": library("Core") },
    "a dependency that shows no messages for others": {
      "a.jar": shopWith("depend: [LuckPerms]"),
      "b.jar": library("LuckPerms"),
    },
    "an old version beside the new": { "a.jar": library("Shop"), "b.jar": pluginJar("Shop") },
    "a broken descriptor": { "Shop-2.jar": jarOf({ "plugin.yml": "name: [Shop" }) },
  }),
)("a plugin is left if its jar has %s", (_, jars) => {
  const result = migrateShop(jars);
  expect(result).toMatchObject({ changed: 0, left: { "plugin/cannot-read": 2 }, plugin: { support: "absent" } });
  expect(result.output).toBeUndefined();
  expect(result.findings).toMatchObject([{ severity: "warning", code: "plugin/cannot-read", line: 1 }]);
});

/** A jar whose directory says that its class unpacks to 300 MB. */
function oversizedJar() {
  const jar = Buffer.from(zipSync({ "a/Main.class": new Uint8Array(400_000) }, { level: 0 }));
  jar.writeUInt32LE(300_000_000, jar.lastIndexOf("PK\x01\x02") + 24);
  return jar;
}

test.each([
  ["no zip file", "version https://git-lfs.example/spec/v1", "not a valid zip file"],
  ["past the limits", oversizedJar(), "more than 256 MiB"],
])("a plugin is left if its jar is %s", (_, content, reason) => {
  const { changed, plugin } = migrateShop({ "Shop-1.2.jar": content });
  expect([changed, plugin.support]).toEqual([0, "unreadable"]);
  expect(plugin.reason).toContain(reason);
});

test("without its jar a plugin is migrated, and the result says so", () => {
  const others = { "Homes.jar": pluginJar("Homes"), "ShopKeepers.jar": "damaged" };
  expect(migrateShop(others)).toMatchObject({ changed: 2, plugin: { support: "no-jar" } });
});

test("a jar is found whatever the folder above is named, and with Windows's paths", () => {
  const files = inputsOf({ "C:\\copy\\my_shop\\a.yml": MESSAGES, "C:\\copy\\x.jar": pluginJar("My Shop") });
  expect([...migrateFiles(files, TO_MINIMESSAGE)][0].plugin).toMatchObject({ name: "my_shop", support: "absent" });
});

test("a server's own jar makes no plugin of a folder with its name", () => {
  const files = inputsOf({ "paper/a.yml": MESSAGES, "paper.jar": jarOf({ "a/Main.class": "" }) });
  const [{ changed, plugin }] = migrateFiles(files, TO_MINIMESSAGE);
  expect([changed, plugin]).toEqual([2, undefined]);
});

test("a damaged jar named like the folder of all plugins does not make one plugin of them", () => {
  expect(migrateShop({}, {}, { "plugins-old.jar": "damaged" }).plugin).toMatchObject({ name: "Shop" });
});

test("a plugin gets one warning, however many files it has", () => {
  const files = inputsOf({ "Shop/a.yml": MESSAGES, "Shop/b.yml": `${MESSAGES}c: '&%d%'`, "a.jar": pluginJar("Shop") });
  expect([...migrateFiles(files, TO_MINIMESSAGE)].flatMap(({ findings }) => findings)).toHaveLength(1);
});

test("each target has its own signs, and a user's format can give some", () => {
  const shout = { name: "shout", jarTraces: ["a.b/Shout"], read: (text) => ({ text }), write: () => "!" };
  const supportFor = (to, classText) =>
    migrateShop({ "a.jar": pluginJar("Shop", classText) }, { to, formats: [shout] }).plugin.support;
  expect(supportFor("minedown", "de/themoep/minedown/MineDown")).toBe("found");
  expect(supportFor("minedown", USES_MINIMESSAGE)).toBe("absent");
  expect(supportFor("shout", "a.b/shout")).toBe("found");
  expect(supportFor("shout", "axb/shout")).toBe("absent");
  expect(supportFor("allay", "")).toBe("no-traces");
});

describe("a plugin that shows no sign of the target", () => {
  const jars = { "a.jar": pluginJar("Shop") };

  test.each([
    [{ skipJarCheck: true }],
    [{ project: "skip-jar-check: true" }],
    [{ project: "overrides: [{ files: plugins/Shop/**, to: minimessage }]" }],
    [{ project: "overrides: [{ files: '**/{Homes,Shop}/**', to: minimessage }]" }],
  ])("is migrated without a warning under %j", (options) => {
    expect(migrateShop(jars, options)).toMatchObject({ changed: 2, findings: [], plugin: { support: "stated" } });
  });

  test("is migrated if the project file in its own folder has the target", () => {
    expect(migrateShop(jars, {}, { "plugins/Shop/inksac.yml": "to: minimessage" }).changed).toBe(2);
  });

  test.each([
    "to: minimessage",
    "overrides: [{ files: plugins/**, to: minimessage }]",
    "overrides: [{ files: plugins/Shop/**, from: ampersand }]",
    "overrides: [{ files: plugins/Shop/**, to: minedown }]",
  ])("is still left under %j", (project) => expect(migrateShop(jars, { project }).changed).toBe(0));

  test("is migrated with a warning if one of its files is named", () => {
    const [config, jar] = inputsOf({ "Shop/a.yml": MESSAGES, "a.jar": pluginJar("Shop") });
    const [result] = migrateFiles([{ ...config, role: "named" }, jar], TO_MINIMESSAGE);
    expect(result).toMatchObject({ changed: 2, findings: [{ code: "plugin/cannot-read" }] });
  });
});
