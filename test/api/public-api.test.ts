import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).flatMap(([path, { import: esm }]) =>
  esm ? [[`inksac${path.slice(1)}`, esm.types]] : [],
);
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

// What is listed stays in every later release. `npx vitest run public-api --update` records an addition.
test("the listing of the public API is current", async () => {
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export (?:declare )?/, "");
  const listing = exported.map(
    ({ entry, symbols }) =>
      `# ${entry}\n\n${symbols.flatMap(({ declarations }) => declarations.map(print)).join("\n")}\n`,
  );
  await expect(listing.join("\n")).toMatchFileSnapshot("public-api.txt");
});

test("every export has a doc comment", () => {
  const bare = exported.flatMap(({ symbols }) =>
    symbols.filter((symbol) => symbol.getDocumentationComment(checker).length === 0),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
