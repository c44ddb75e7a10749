// How the server follows the files around a document. No test gives it a workspace folder or file watching.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { locationOf } from "../../../src/apps/language-server/location.js";
import { Surroundings } from "../../../src/apps/language-server/surroundings.js";
import { folderWith, inksac } from "../../cli/run.js";
import { afterChecks, codesOf, CONVERT, sentAbout, SET_DIALECT, startServer, uriOf } from "./start.js";

const MISSPELT = "a: <red>Hi <gren>you\n";
const OLD_CLICK = `tellraw @a {"text":"Hi","clickEvent":{"action":"run_command","value":"/spawn"}}\n`;
const metadata = (format) => JSON.stringify({ pack: { pack_format: format, description: "" } });
const nextDialect = async (client, uri) => (await client.next("inksac/dialect", uri)).dialect;

describe("inksac.yml", () => {
  test("it is followed as it appears, changes and goes, in a folder whose name needs escapes", async () => {
    const folder = folderWith({ "my §erver #1/plugins/Shop/messages.yml": MISSPELT });
    const project = join(folder, "my §erver #1/inksac.yml");
    const uri = uriOf(folder, "my §erver #1/plugins/Shop/messages.yml");
    const client = await startServer();
    client.open(uri, MISSPELT);
    expect(await nextDialect(client, uri)).toEqual({ name: "minimessage", isGuessed: true });
    writeFileSync(project, "from: minimessage\n");
    expect(await nextDialect(client, uri)).toEqual({ name: "minimessage", isGuessed: false });
    writeFileSync(project, "from: quicktext\n");
    expect(await nextDialect(client, uri)).toEqual({ name: "quicktext", isGuessed: false });
    rmSync(project);
    expect(await nextDialect(client, uri)).toEqual({ name: "minimessage", isGuessed: true });
  });

  test("the user's choice wins over it, until the document is closed", async () => {
    const uri = uriOf(folderWith({ "inksac.yml": "from: minimessage\n" }), "a.yml");
    const client = await startServer();
    client.open(uri, MISSPELT);
    await nextDialect(client, uri);
    await client.execute(SET_DIALECT, { uri, dialect: "quicktext" });
    expect((await nextDialect(client, uri)).name).toBe("quicktext");
    client.close(uri);
    client.open(uri, MISSPELT);
    expect(await nextDialect(client, uri)).toBeNull();
    expect((await nextDialect(client, uri)).name).toBe("minimessage");
  });

  test("a broken one is told once, and all recovers when it is mended", async () => {
    const folder = folderWith({ "inksac.yml": "# Ours\nform: minimessage\n" });
    const [project, first, second] = ["inksac.yml", "a.yml", "b.yml"].map((name) => uriOf(folder, name));
    const client = await startServer();
    client.open(first, MISSPELT);
    client.open(second, MISSPELT);
    client.change(first, MISSPELT);
    await afterChecks(client);
    expect(await client.diagnostics(project)).toMatchObject([
      { code: "option/project-file", range: { start: { line: 1, character: 0 }, end: { line: 1, character: 4 } } },
    ]);
    expect(sentAbout(client, project)).toHaveLength(1);
    expect(sentAbout(client, first)).toEqual([]);

    writeFileSync(join(folder, "inksac.yml"), "from: minimessage\n");
    client.notify("textDocument/didSave", { textDocument: { uri: project } });
    expect(await client.diagnostics(project)).toEqual([]);
    expect(codesOf(await client.diagnostics(first))).toEqual(["check/misspelt"]);
    expect(codesOf(await client.diagnostics(second))).toEqual(["check/misspelt"]);
    expect(client.all("window/showMessage")).toEqual([{ type: 1, message: expect.stringContaining('"form"') }]);
  });

  test("an open one is checked as it is typed, and the saved mistake is back when it is closed", async () => {
    const folder = folderWith({ "inksac.yml": "form: minimessage\n" });
    const [project, config] = ["inksac.yml", "a.yml"].map((name) => uriOf(folder, name));
    const client = await startServer();
    async function messagesShown() {
      await afterChecks(client);
      const last = client.all("textDocument/publishDiagnostics").findLast(({ uri }) => uri === project);
      return last.diagnostics.map(({ message }) => message);
    }
    client.open(config, MISSPELT);
    expect(await messagesShown()).toEqual([expect.stringContaining('"form"')]);
    client.open(project, "from: minimessage\n");
    expect(await messagesShown()).toEqual([]);
    client.change(project, "too: minimessage\n");
    expect(await messagesShown()).toEqual([expect.stringContaining('"too"')]);
    client.close(project);
    expect(await messagesShown()).toEqual([expect.stringContaining('"form"')]);
    expect(client.all("window/showMessage")).toHaveLength(1);
  });

  test("what a message quotes of it is no link", async () => {
    const uri = uriOf(folderWith({ "inksac.yml": "from: '[here](https://example.com)'\n" }), "a.yml");
    const client = await startServer();
    client.open(uri, MISSPELT);
    expect((await client.next("window/showMessage")).message).toContain("[here] (https://example.com)");
  });
});

describe("packs and translations", () => {
  test("a function is checked for the release in pack.mcmeta, as that changes", async () => {
    const folder = folderWith({ "pack.mcmeta": metadata(61), "data/a/function/hi.mcfunction": OLD_CLICK });
    const uri = uriOf(folder, "data/a/function/hi.mcfunction");
    const client = await startServer();
    client.open(uri, OLD_CLICK);
    await afterChecks(client);
    expect(client.all("textDocument/publishDiagnostics").flatMap(({ diagnostics }) => diagnostics)).toEqual([]);

    writeFileSync(join(folder, "pack.mcmeta"), metadata(71));
    const { params } = await client.take(({ params }) => params?.uri === uri && params.diagnostics?.length > 0);
    const findings = JSON.parse(inksac("check --json data/a/function/hi.mcfunction", { cwd: folder }).out);
    expect(codesOf(params.diagnostics)).toEqual(codesOf(findings));
  });

  test("a diagnostic that advises a flag names its key", async () => {
    const folder = folderWith({ "pack.mcmeta": metadata(71), "data/a/function/hi.mcfunction": OLD_CLICK.repeat(30) });
    const uri = uriOf(folder, "pack.mcmeta");
    const client = await startServer();
    client.open(uri, metadata(71));
    const messages = (await client.diagnostics(uri)).map(({ message }) => message);
    expect(messages).toContainEqual(
      expect.stringContaining('(in inksac.yml, --from-version is the key "from-version")'),
    );
  });

  test("a translation is compared with its original, as that changes", async () => {
    const german = "hi: '&aHallo %spieler%'\n";
    const folder = folderWith({ "lang/en.yml": "hi: '&aHello %player%'\n", "lang/de.yml": german });
    const uri = uriOf(folder, "lang/de.yml");
    const client = await startServer();
    client.open(uri, german);
    expect(await client.diagnostics(uri)).toMatchObject([{ message: expect.stringContaining("%player%") }]);
    writeFileSync(join(folder, "lang/en.yml"), "hi: '&aHello %spieler%'\n");
    expect(await client.diagnostics(uri)).toEqual([]);
  });

  test("converting leaves the file on the disk as it is", async () => {
    const folder = folderWith({ "a.yml": "a: '&cHi'\n" });
    const client = await startServer();
    client.open(uriOf(folder, "a.yml"), "a: '&cHi'\n");
    await client.execute(CONVERT, { uri: uriOf(folder, "a.yml"), to: "minimessage" });
    expect(client.all("workspace/applyEdit")).toHaveLength(1);
    expect(readFileSync(join(folder, "a.yml"), "utf8")).toBe("a: '&cHi'\n");
  });
});

describe("the lists of files", () => {
  const PACK = {
    "pack.mcmeta": metadata(71),
    "data/a/function/one.mcfunction": "",
    "data/a/worldgen/two.json": "{}",
    "assets/a/lang/en_us.json": "{}",
    "assets/a/lang/de_de.json": "{}",
    "assets/a/lang/fr_fr.json": "{}",
    "notes/config.yml": "",
  };

  function pack() {
    const folder = folderWith(PACK);
    const locate = (path) => locationOf(uriOf(folder, path), "");
    const [one, two] = ["data/a/function/one.mcfunction", "data/a/worldgen/two.json"].map(locate);
    return { folder, locate, one, two, surroundings: new Surroundings() };
  }

  test.each([
    ["changes", (folder) => writeFileSync(join(folder, "data/a/worldgen/two.json"), "{ }")],
    ["appears", (folder) => writeFileSync(join(folder, "data/a/function/new.mcfunction"), "")],
    ["goes", (folder) => rmSync(join(folder, "data/a/worldgen/two.json"))],
  ])("a pack's documents share one list, until a file %s", async (_, change) => {
    const { folder, one, two, surroundings } = pack();
    const files = surroundings.filesAround(one);
    expect(files).toHaveLength(Object.keys(PACK).length);
    expect(await surroundings.forgetOutdated()).toEqual(new Set());
    expect(surroundings.filesAround(two)).toBe(files);
    change(folder);
    expect(await surroundings.forgetOutdated()).toEqual(new Set([one, two]));
    expect(surroundings.filesAround(one)).not.toBe(files);
    expect(surroundings.filesAround(two)).toBe(surroundings.filesAround(one));
  });

  test("a pack's list goes with its last document", () => {
    const { one, two, surroundings } = pack();
    const files = surroundings.filesAround(one);
    surroundings.filesAround(two);
    surroundings.forget(one);
    expect(surroundings.filesAround(two)).toBe(files);
    surroundings.forget(two);
    expect(surroundings.filesAround(two)).not.toBe(files);
  });

  test.each([
    ["notes/config.yml", ["pack.mcmeta"]],
    ["assets/a/lang/de_de.json", ["pack.mcmeta", "assets/a/lang/en_us.json", "assets/a/lang/fr_fr.json"]],
  ])("the pack is not walked for %s", (path, expected) => {
    const { folder, locate, surroundings } = pack();
    const paths = surroundings.filesAround(locate(path)).map((file) => file.path);
    expect(paths.sort()).toEqual(expected.map((name) => join(folder, name)).sort());
  });
});

describe("documents that are not on the disk", () => {
  test.each([
    ["untitled:Untitled-1", "yaml", "Untitled-1.yaml"],
    ["untitled:Untitled-1", "plaintext", "Untitled-1.txt"],
    ["git:/c%3A/my%20server/a.yml?%7B%22ref%22%3A%22~%22%7D", "json", "/c:/my server/a.yml"],
    ["remote://host/100%.toml", "", "/100%.toml"],
    ["no address", "allay", "no address.allay"],
  ])("%s in %j goes by the path %s", (uri, language, path) => {
    expect(locationOf(uri, language)).toEqual({ path, isOnDisk: false });
  });

  test("one does not follow the project file at its path", async () => {
    const uri = uriOf(folderWith({ "inksac.yml": "from: quicktext\n" }), "a.yml").replace("file:", "git:");
    const client = await startServer();
    client.open(uri, MISSPELT);
    expect(await nextDialect(client, uri)).toEqual({ name: "minimessage", isGuessed: true });
  });
});
