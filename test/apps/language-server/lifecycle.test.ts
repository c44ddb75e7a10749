import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, folderWith } from "../../cli/run.js";
import { framed } from "./client.js";
import { afterChecks, at, codesOf, CONVERT, range, sentAbout, SET_DIALECT, spawnServer, startServer } from "./start.js";

const URI = "untitled:a.yml";
const MISSPELT = "a: <red>Hi <gren>you\n";

async function expectAlive(client) {
  client.open("untitled:alive.yml", MISSPELT);
  expect(codesOf(await client.diagnostics("untitled:alive.yml"))).toEqual(["check/misspelt"]);
}

const askAll = (client, uri) =>
  Promise.all([
    client.ask("hover", uri, at(0, 8)),
    client.ask("completion", uri, at(0, 8)),
    client.ask("documentColor", uri),
    client.ask("colorPresentation", uri, { range: range(0, 6, 9), color: { red: 1, green: 0, blue: 0, alpha: 1 } }),
    client.ask("codeAction", uri, { range: range(0, 8), context: { diagnostics: [] } }),
  ]);

describe("the command", () => {
  test.each([[[]], [["--stdio", `--clientProcessId=${process.pid}`]], [["--clientProcessId", `${process.pid}`]]])(
    "it runs with %j, and exits with 0 after shutdown",
    async (args) => {
      const client = await startServer({}, { args });
      expect(await client.request("shutdown")).toBeNull();
      client.notify("exit");
      expect(await client.exitStatus).toBe(0);
      expect(client.errorOutput).toBe("");
    },
  );

  test("without shutdown, exit and the end of the input give 1", async () => {
    const [first, second] = await Promise.all([startServer(), startServer({ processId: process.pid })]);
    first.notify("exit");
    second.process.stdin.end();
    expect([await first.exitStatus, await second.exitStatus]).toEqual([1, 1]);
  });

  test("it exits when the client's process has ended", async () => {
    const { pid } = spawnSync(process.execPath, ["-e", "0"]);
    expect(await spawnServer({ args: [`--clientProcessId=${pid}`] }).exitStatus).toBe(1);
  });

  test("requests before initialize and after shutdown are refused", async () => {
    const client = spawnServer();
    await expect(client.ask("hover", URI, at(0, 0))).rejects.toMatchObject({ code: -32002 });
    await client.initialize();
    await client.request("shutdown");
    await expect(client.ask("hover", URI, at(0, 0))).rejects.toMatchObject({ code: -32600 });
  });

  test("no other command loads the server's code", () => {
    const folder = folderWith({
      "a.yml": MISSPELT,
      "list.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));',
    });
    const loadedBy = (...args) =>
      spawnSync(process.execPath, ["-r", join(folder, "list.cjs"), CLI, ...args], { cwd: folder }).stderr.toString();
    const SERVER = /language-server\.cjs|vscode-languageserver/;
    expect(loadedBy("lsp")).toMatch(SERVER);
    expect(loadedBy("check", "a.yml")).not.toMatch(SERVER);
    expect(loadedBy("convert", "-f", "ampersand", "-t", "json", "--text", "Hi")).not.toMatch(SERVER);
    expect(readFileSync(CLI, "utf8")).not.toContain("inksac/styles");
  });
});

describe("the order of work", () => {
  const burst = (client, send) => {
    client.process.stdin.cork();
    send();
    client.process.stdin.uncork();
  };

  test("only the last of several edits is checked, and a completion is answered before that", async () => {
    const client = await startServer();
    client.open(URI, MISSPELT);
    await client.diagnostics(URI);
    burst(client, () => {
      for (const letter of "abc") client.change(URI, letter, range(0, 8));
      client.send({
        id: "early",
        method: "textDocument/completion",
        params: { textDocument: { uri: URI }, ...at(0, 4) },
      });
    });
    const check = await client.take(({ method }) => method === "textDocument/publishDiagnostics");
    const completion = await client.take(({ id }) => id === "early");
    expect(check.params.version).toBe(4);
    expect(client.received.indexOf(completion)).toBeLessThan(client.received.indexOf(check));
  });

  test("a request that needs the whole file waits for the check, and is dropped if the text changes", async () => {
    const client = await startServer();
    let colors;
    burst(client, () => {
      client.open(URI, MISSPELT);
      client.change(URI, "x", range(0, 8));
      colors = client.ask("documentColor", URI);
      client.change(URI, "y", range(0, 8));
    });
    await expect(colors).rejects.toMatchObject({ code: -32801 });
  });

  test("each of many documents is checked once", async () => {
    const client = await startServer();
    const uris = Array.from({ length: 20 }, (_, i) => `untitled:${i}.yml`);
    for (const uri of uris) client.open(uri, MISSPELT);
    await client.diagnostics(uris.at(-1));
    expect(client.all("textDocument/publishDiagnostics").map(({ uri }) => uri)).toEqual(uris);
  });
});

describe("a good guest", () => {
  test.each([
    ["untitled:ci.yml", "name: Build & test\nsteps:\n  - run: a && b <input.txt\n  - color: '#ff0000'\n"],
    ["untitled:half-typed.yml", "name: 'open\n  - [\n"],
    ["untitled:code.java", 'say("<red>Hi <gren>you");\n'],
    ["untitled:empty.json", ""],
  ])("nothing is said about %s", async (uri, text) => {
    const client = await startServer();
    client.open(uri, text);
    expect(await askAll(client, uri)).toEqual([null, null, [], [], []]);
    client.close(uri);
    await afterChecks(client);
    expect(sentAbout(client, uri)).toEqual([]);
    expect([...client.all("window/showMessage"), ...client.all("window/logMessage")]).toEqual([]);
  });

  test.each([
    ["loses its markup", (client) => client.change(URI, "a: b\n")],
    ["is closed", (client) => client.close(URI)],
  ])("the results are cleared when a document %s", async (_, act) => {
    const client = await startServer();
    client.open(URI, MISSPELT);
    await client.next("inksac/styles", URI);
    act(client);
    expect((await client.next("inksac/styles", URI)).styles).toEqual([]);
    expect(client.all("textDocument/publishDiagnostics").at(-1).diagnostics).toEqual([]);
    expect(client.all("inksac/dialect").at(-1).dialect).toBeNull();
  });
});

describe("bad input", () => {
  test("an unknown document and a position out of range get empty answers", async () => {
    const client = await startServer();
    client.open(URI, MISSPELT);
    expect(await askAll(client, "untitled:other.yml")).toEqual([null, null, [], [], null]);
    expect(await client.ask("hover", URI, at(99, 99))).toBeNull();
    expect(await client.ask("completion", URI, at(-1, -1))).toBeNull();
  });

  test("wrong parameters are refused as such", async () => {
    const client = await startServer();
    client.open(URI, MISSPELT);
    const requests = [
      () => client.request("textDocument/hover"),
      () => client.request("textDocument/hover", {}),
      () => client.ask("hover", 7, at(0, 0)),
      () => client.ask("hover", URI),
      () => client.ask("completion", URI, at(0.5, "1")),
      () => client.ask("codeAction", URI, { range: { start: null } }),
      () => client.ask("codeAction", URI, { range: range(0, 0), context: { only: "quickfix" } }),
      () => client.ask("colorPresentation", URI, { range: range(0, 4, 7), color: "red" }),
      () => client.request("workspace/executeCommand", { command: CONVERT }),
      () => client.execute("inksac.server.other", { uri: URI }),
      () => client.execute(CONVERT, null),
      () => client.execute(CONVERT, { uri: "untitled:other.yml", to: "ampersand" }),
      () => client.execute(CONVERT, { uri: URI, to: "json" }),
      () => client.execute(CONVERT, { uri: URI, to: "ampersand", range: 3 }),
      () => client.execute(SET_DIALECT, { uri: URI, dialect: "markdown" }),
      () => client.execute(SET_DIALECT, { uri: URI }),
    ];
    for (const request of requests) await expect(request(), `${request}`).rejects.toMatchObject({ code: -32602 });
    await expect(client.request("textDocument/rename", {})).rejects.toMatchObject({ code: -32601 });
    await expectAlive(client);
  });

  test("malformed JSON gets a parse error, and wrong notifications change nothing", async () => {
    const client = await startServer();
    client.open(URI, MISSPELT);
    client.write(framed("{not json"));
    expect(await client.take(({ id }) => id === null)).toMatchObject({ error: { code: -32700 } });
    for (const body of ["null", "7", "[]", "{}"]) client.write(framed(body));
    for (const method of ["didOpen", "didChange", "didClose", "didSave"]) client.notify(`textDocument/${method}`);
    client.notify("textDocument/didOpen", { textDocument: { uri: URI, version: 1, text: 7 } });
    client.change(URI, "x", { start: {}, end: {} });
    client.change("untitled:other.yml", "x");
    expect((await client.ask("hover", URI, at(0, 9))).contents.value).toContain("Hi <gren>you");
  });

  test.each([
    ["binary", Array.from({ length: 50_000 }, (_, i) => String.fromCharCode((i * i * 31) % 0xffff)).join("")],
    ["too deep", `a: ${"[".repeat(100_000)}'&cHi'`],
    ["one with a message past the limits", `a: "${"<red>Hi ".repeat(1_000_000)}"\n`],
  ])("a file that is %s gets its answers", async (_, text) => {
    const client = await startServer();
    client.open(URI, text);
    expect((await askAll(client, URI))[0]).toBeNull();
    await client.execute(CONVERT, { uri: URI, to: "ampersand" });
    expect((await client.next("window/showMessage")).message).toMatch(/^Nothing was converted/);
    expect(client.all("window/logMessage")).toEqual([]);
    await expectAlive(client);
  });

  test("an unexpected error in one document is logged, and does not stop the others", async () => {
    const folder = folderWith({
      "fault.cjs": `const fs = require("node:fs");
        const { existsSync } = fs;
        fs.existsSync = (path) => {
          if (!String(path).includes("faulty")) return existsSync(path);
          console.log("Stray output");
          throw new Error("A fault");
        };`,
    });
    const client = await startServer({}, { nodeArgs: ["-r", join(folder, "fault.cjs")] });
    const uri = `file://${folder}/faulty/a.yml`;
    client.open(uri, MISSPELT);
    expect((await client.next("window/logMessage")).message).toContain(`${uri}: Error: A fault`);
    expect(await client.ask("hover", uri, at(0, 9))).toBeNull();
    await expectAlive(client);
  });
});
