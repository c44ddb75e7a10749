import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const entries = [
  ["inksac", "dist/src/index.d.ts"],
  ...readdirSync("src/entries")
    .map((file) => file.replace(/\.ts$/, ""))
    .map((name) => [`inksac/${name}`, `dist/src/entries/${name}.d.ts`]),
];
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const exported = entries.map(([entry, file]) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const resolved = symbols.map((symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  );
  return { entry, symbols: resolved.sort((a, b) => (a.name < b.name ? -1 : 1)) };
});

const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export (?:declare )?/, "");
const listing = exported
  .map(
    ({ entry, symbols }) =>
      `# ${entry}\n\n${symbols.flatMap(({ declarations }) => declarations.map(print)).join("\n")}\n`,
  )
  .join("\n");

// What is listed stays in every later release. `npx vitest run public-api --update` records an addition.
test("the listing of the public API is current", () => expect(listing).toMatchFileSnapshot("public-api.txt"));

/** Each export and each of its members, such as `inksac Diagnostic.code`. */
function namesIn(text) {
  let entry, owner;
  return text.split("\n").flatMap((line) => {
    entry = /^# (.*)/.exec(line)?.[1] ?? entry;
    const name = /^(?:(?:interface|type|function|class) )?(\w+)/.exec(line)?.[1];
    const member = /^ {4}(?:readonly )?(\w+)[?:(<]/.exec(line)?.[1];
    owner = name ?? owner;
    return name ? [`${entry} ${name}`] : member ? [`${entry} ${owner}.${member}`] : [];
  });
}

test("every name that was released, at commit 6d336c6, is still there", () => {
  const [released, current] = [namesIn(readFileSync("test/api/released-api.txt", "utf8")), new Set(namesIn(listing))];
  expect(released).toContain("inksac/files Finding.frame");
  expect(released.filter((name) => !current.has(name))).toEqual([]);
});

test("every export has a doc comment", () => {
  const bare = exported.flatMap(({ symbols }) =>
    symbols.filter((symbol) => symbol.getDocumentationComment(checker).length === 0),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
