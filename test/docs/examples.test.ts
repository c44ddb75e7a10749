import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { expect, test } from "vitest";
import { CLI, folderWith } from "../cli/run.js";
import { blocksOf, PAGES, SOURCES } from "./pages.js";

const examples = blocksOf("ts", [...PAGES, ...SOURCES]);

/** Turns each `expression; // => value` into a comparison. The comment may stand on the next line. */
function withComparisons(code) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const edits = [];
  (function visit(node) {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end));
    if (claim)
      edits.unshift([node.getStart(file), node.end, `compare(${node.expression.getText(file)}, ${claim[1]});`]);
    else ts.forEachChild(node, visit);
  })(file);
  return edits.reduce((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), code);
}

test.each(examples)("the example $name does what it says", ({ code }) => {
  expect.assertions(code.split("// =>").length - 1);
  const script = ts.transpile(withComparisons(code), {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2023,
    esModuleInterop: true,
  });
  compileFunction(script, ["require", "exports", "compare"])(createRequire(import.meta.url), {}, (actual, wanted) =>
    expect(actual).toEqual(wanted),
  );
});

test("the examples have no type errors", () => {
  const files = new Map(examples.map(({ code }, index) => [resolve(`example-${index}.mts`), code]));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host)), host)).toBe(
    "",
  );
});

test.each(blocksOf("console", PAGES))("the commands in $name print what is shown", ({ code }) => {
  const script = `inksac() { "${process.execPath}" "${CLI}" "$@" 2>&1; }\n${code.match(/(?<=^\$ ).*/gm).join("\n")}`;
  expect(spawnSync("bash", ["-c", script], { cwd: folderWith({}), encoding: "utf8" }).stdout).toBe(
    code.replace(/^\$ .*\n/gm, ""),
  );
});

test("the README's first command converts a message", () => {
  const command = blocksOf("sh", ["README.md"])[0].code.replace("npm ci && ", "");
  expect(JSON.parse(spawnSync("bash", ["-c", command], { encoding: "utf8" }).stdout).extra[1]).toEqual({
    text: "world",
    color: "red",
    bold: true,
  });
});
