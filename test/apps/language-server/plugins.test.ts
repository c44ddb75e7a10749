// What the server learns from the folder of a document's plugin, and from the jars beside it.
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { configsOfPlugin } from "../../../src/apps/disk/related-files.js";
import { locationOf } from "../../../src/apps/language-server/location.js";
import { Surroundings } from "../../../src/apps/language-server/surroundings.js";
import { folderWith, inksac } from "../../cli/run.js";
import { pluginJar, USES_MINIMESSAGE } from "../../files/server.js";
import { codesOf, CONVERT, startServer, uriOf } from "./start.js";

const numbered = (count, pathOf, text = "") =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [pathOf(i), text]));

describe("converting", () => {
  const SOLD = "sold: '&aSold'\n";
  const CONVERTED = { type: 3, message: "Converted 1 value to minimessage." };

  async function messagesWith(jar) {
    const folder = folderWith({ "plugins/Shop/lang/en.yml": SOLD });
    const uri = uriOf(folder, "plugins/Shop/lang/en.yml");
    const client = await startServer();
    client.open(uri, SOLD);
    await client.diagnostics(uri);
    writeFileSync(join(folder, "plugins/Shop-1.jar"), jar);
    await client.execute(CONVERT, { uri, to: "minimessage" });
    return client.all("window/showMessage");
  }

  test("it warns if the plugin's jar cannot read the target", async () => {
    expect(await messagesWith(pluginJar("Shop"))).toEqual([
      CONVERTED,
      { type: 2, message: expect.stringMatching(/^Shop-1\.jar shows no sign of reading minimessage, .* Undo/) },
    ]);
  });

  test("it does not if the jar can", async () => {
    expect(await messagesWith(pluginJar("Shop", USES_MINIMESSAGE))).toEqual([CONVERTED]);
  });
});

describe("false alarms", () => {
  const MIXED = "a: <red>Hi <bold>you\nb: <gold>Bye <bold>you\nc: <green>One <bold>more\nd: '<gray>Sold &aall'\n";
  const CODES = "a: '&aOne'\nb: '&bTwo'\nc: '&cThree'\n";
  const ENGLISH = "hi: '&aYou have sent a gift to %player% today'\n";
  const NO_PLAYER = "hi: '&aDu hast heute ein Geschenk an jemanden geschickt'\n";

  test.each([
    ["a config of its plugin", { "plugins/Shop/a.yml": MIXED }, { "plugins/Shop/menus/b.yml": CODES }],
    ["a translation beside it", { "lang/de.yml": NO_PLAYER, "lang/en.yml": ENGLISH }, { "lang/nl.yml": NO_PLAYER }],
    ["a translation in another folder", { "de/a.yml": NO_PLAYER, "en/a.yml": ENGLISH }, { "nl/a.yml": NO_PLAYER }],
  ])("%s takes a finding away, as it does for check", async (_, files, evidence) => {
    const [[path, text]] = Object.entries(files);
    const client = await startServer();
    async function codesIn(folder) {
      client.open(uriOf(folder, path), text);
      const codes = codesOf(await client.diagnostics(uriOf(folder, path)));
      expect(codes).toEqual(codesOf(JSON.parse(inksac("check --json .", { cwd: folder }).out)));
      return codes;
    }
    expect(await codesIn(folderWith(files))).toHaveLength(1);
    expect(await codesIn(folderWith({ ...files, ...evidence }))).toEqual([]);
  });
});

describe("the list of a plugin's configs", () => {
  function listed(files) {
    const inPlugin = Object.entries(files).map(([path, text]) => [`plugins/Shop/${path}`, text]);
    const plugin = join(folderWith({ ...Object.fromEntries(inPlugin), "plugins/Other/a.yml": "" }), "plugins/Shop");
    return configsOfPlugin(join(plugin, "a.yml")).map((path) => relative(plugin, path).replaceAll("\\", "/"));
  }

  test("it leaves out a folder of players, a huge log and what is no config", () => {
    const players = numbered(301, (i) => `players/${i}.yml`);
    const others = { "log.txt": "x".repeat(2 ** 23 + 1), "data.db": "", ".old/a.yml": "", "menus/inksac.yml": "" };
    expect(listed({ "menus/b.yml": "", "z.yml": "", ...players, ...others })).toEqual(["z.yml", "menus/b.yml"]);
  });

  test("it stops at a number of files, and at a number of folders", () => {
    expect(listed(numbered(1200, (i) => `${i % 5}/${i}.yml`))).toHaveLength(1000);
    expect(listed(numbered(200, (i) => `${i}/a.yml`))).toHaveLength(99);
  });

  test("neither a write to the plugin's data nor saving the document starts a new check", async () => {
    const paths = ["lang/de.yml", "data.yml", "lang/en.yml"].map((path) => `plugins/Shop/${path}`);
    const folder = folderWith(Object.fromEntries(paths.map((path) => [path, ""])));
    const [own, data, original] = paths.map((path) => join(folder, path));
    const location = locationOf(uriOf(own), "");
    const surroundings = new Surroundings();
    surroundings.filesAround(location);
    for (const path of [own, data]) writeFileSync(path, "a: b\n");
    expect(await surroundings.forgetOutdated()).toEqual(new Set());
    writeFileSync(original, "a: b\n");
    expect(await surroundings.forgetOutdated()).toEqual(new Set([location]));
  });
});
