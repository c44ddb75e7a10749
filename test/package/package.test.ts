// The package as users get it. These tests install from the registry.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Client } from "../apps/language-server/client.js";

const scratch = mkdtempSync(join(tmpdir(), "inksac-package-"));
const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const tool = (name) => resolve("node_modules/.bin", name);
let tarball;

beforeAll(() => {
  tarball = join(scratch, run("npm", ["pack", "--silent", "--pack-destination", scratch]).trim().split("\n").at(-1));
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("publint finds nothing", () => expect(run(tool("publint"), ["run", tarball, "--strict"])).toContain("All good"));

test("of the apps, only the bundled command line and language server are packed", () => {
  const paths = run("tar", ["-tzf", tarball]).trim().split("\n");
  expect(paths.filter((path) => /\b(?:apps|cli|language-server|vscode|playground)\b/.test(path)).sort()).toEqual([
    "package/dist/cli.cjs",
    "package/dist/language-server.cjs",
  ]);
});

test("arethetypeswrong finds nothing", () =>
  expect(run(tool("attw"), [tarball, "--no-definitely-typed"])).toContain("No problems found"));

const TYPED_USE = `
import { convert, createInksac, literal, compile, isTextFormat, parse, serialize, type Format, type FormatName, type TextFormat } from "inksac";
import { minimessage, run } from "inksac/grammars";
import { openDocument } from "inksac/editor";
import { migrateFile } from "inksac/files";
import "inksac/style.css";
import { toHast, type HastRoot } from "inksac/html";
import { serialize as toJson } from "inksac/json";
declare const chosen: string;
const bytes: Uint8Array = serialize(parse("a", "plain"), "nbt", { rootName: "" });
const text: string = convert(bytes, { from: "nbt", to: "section", hex: "x", sectionCodes: true });
const either: string | Uint8Array = convert(text, { from: chosen, to: chosen, indent: 2 });
const loud: Format<{ times?: number }> = { name: "loud", read: (input, { times = 1 }) => literal(input.repeat(times)), write: () => "" };
const custom: string = createInksac({ formats: [loud] }).convert("a", { from: "loud", to: "loud", times: 2 });
const file: string = migrateFile("", { type: "yaml" }).output;
// @ts-expect-error: json has no hex option
serialize(literal("a"), "json", { hex: "x" });
// @ts-expect-error: the name is known only at run time, so the result may be bytes
const wrong: string = serialize(literal("a"), chosen);
// @ts-expect-error: markup is text
parse(bytes, "minimessage");
// @ts-expect-error: a misspelt literal names no format
parse("a", "minimesage");
// @ts-expect-error: nor in a conversion
convert("a", { from: "plain", to: "jsno" });
declare const wide: FormatName;
declare const textual: TextFormat;
parse("a", wide);
const written: string = isTextFormat(chosen) ? serialize(literal("a"), chosen) : serialize(literal("a"), textual);
const generic = <Name extends FormatName>(name: Name) => serialize(literal("a"), name);
interface Player { name: string; level: number }
declare const player: Player;
compile("{name}", "ampersand").fill(player);
const tag: string = run(minimessage.tag, "<b>").name;
const tree: HastRoot = toHast(literal("a"), { tooltips: "styled" });
const width: number | undefined = openDocument("&cHi").preview(0)?.width;
export { width, tree, written, generic, tag, either, custom, file, wrong, toJson };
`;

describe.each([
  ["the packed file", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(resolve("."))}`],
])("installed from %s", (name, source) => {
  const app = join(scratch, name.replaceAll(" ", "-"));
  const node = (...args) => run(process.execPath, args, app);

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), "{}");
    run("npm", ["install", source()], app);
  });

  test("import and require give the same module, with no eval", () => {
    const script = `const { convert, InksacError } = require("inksac");
      Promise.all([import("inksac"), import("inksac/files")]).then(([main, files]) => console.log(main.InksacError === InksacError,
        convert("[Hi](gold, bold)", { from: "allay", to: "section" }), files.migrateFile("a: '&cb'", { type: "yaml", from: "ampersand", to: "allay" }).output));`;
    expect(node("--disallow-code-generation-from-strings", "-e", script)).toBe("true §6§lHi a: '[b](red)'\n");
  });

  test("where require cannot load an ES module it gets a copy, whose errors are the same class", () => {
    const script = `const copy = require("inksac");
      const errorOf = ({ parse }) => { try { parse("[", "allay"); } catch (error) { return error; } };
      import("inksac").then((main) => console.log(main.parse === copy.parse, errorOf(copy) instanceof main.InksacError,
        errorOf(main) instanceof copy.InksacError, new Error() instanceof copy.InksacError,
        require("inksac/files").migrateFile('a = "&cb"', { type: "toml", from: "ampersand", to: "allay" }).output));`;
    expect(node("--no-experimental-require-module", "-e", script)).toBe('false true true false a = "[b](red)"\n');
  });

  test("the file that require resolves has its names when it is imported", () => {
    const script =
      'import(require("node:url").pathToFileURL(require.resolve("inksac"))).then(({ convert }) => console.log(typeof convert))';
    expect(node("-e", script)).toBe("function\n");
  });

  test("importing it loads Parsimmon and nothing else", () => {
    const script =
      'import("inksac").then(() => console.log(Object.keys(require.cache).map((path) => path.split("node_modules")[1].slice(1, 10)).join()))';
    expect(node("-e", script)).toBe("parsimmon\n");
  });

  test("a bundler keeps the stylesheet", () => {
    const stdin = { contents: 'import "inksac/style.css";', resolveDir: app };
    const { outputFiles } = buildSync({ stdin, bundle: true, write: false, outdir: "out" });
    expect(outputFiles.find(({ path }) => path.endsWith(".css")).text).toContain(".mc-tooltip {");
  });

  test("the command line runs", () => {
    writeFileSync(join(app, "a.toml"), 'a = "&cHi"');
    expect(
      run(
        join(app, "node_modules/.bin/inksac"),
        ["migrate", "--from", "ampersand", "--to", "minimessage", "a.toml"],
        app,
      ),
    ).toBe('a = "<red>Hi"');
  });

  test("the language server answers", async () => {
    const client = new Client({ cli: join(app, "node_modules/.bin/inksac") });
    await client.initialize();
    client.open("untitled:a.yml", "a: '&cHi'");
    const { styles } = await client.next("inksac/styles", "untitled:a.yml");
    await client.stop();
    expect(styles).toMatchObject([{ color: "#ff5555" }]);
  });

  test("the types know a format's options and result from its name", () => {
    for (const file of ["use.mts", "use.cts"]) writeFileSync(join(app, file), TYPED_USE);
    expect(
      run(tool("tsc"), ["--noEmit", "--strict", "--module", "node16", "--lib", "es2023", "use.mts", "use.cts"], app),
    ).toBe("");
  });
});
