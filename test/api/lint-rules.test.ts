import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/model/color.ts", 'export * from "../core/context.js";'],
  ["src/core/call.ts", 'export * from "../dialects/allay/read.js";'],
  ["src/serializers/html.ts", 'export * from "../standard.js";'],
  ["src/detect.ts", 'export * from "./files/scan.js";'],
  ["src/detect.ts", 'export * from "yaml";'],
  ["src/files/scan.ts", 'export * from "node:fs";'],
  ["src/files/scan.ts", "export const bytes = Buffer.alloc(1);"],
  ["src/dialects/allay/read.ts", 'export * from "parsimmon";'],
  ["grammars/allay.ts", 'export * from "../src/model/color.js";'],
  ["grammars/allay.ts", 'import { blank } from "./allay-values.js"; blank.tryParse("");'],
  ["grammars/allay.ts", 'import { blank } from "./allay-values.js"; blank.mark();'],
  ["grammars/primitives.ts", 'import Parsimmon from "#parsimmon"; export const at = Parsimmon.index;'],
])("in %s the linter refuses %s", async (filePath, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContainEqual(expect.stringMatching(/^no-restricted-/));
});
