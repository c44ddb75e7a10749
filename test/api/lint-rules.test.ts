import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/model/color.ts", 'export * from "../core/context.js";'],
  ["src/core/call.ts", 'export * from "../dialects/allay/read.js";'],
  ["src/serializers/plain.ts", 'export * from "../api/standard.js";'],
  ["src/api/detect.ts", 'export * from "../files/run.js";'],
  ["src/api/detect.ts", 'export const isTagged = (name: string): boolean => name === "scroll";'],
  ["src/files/run.ts", 'export * from "../apps/cli/paths.js";'],
  ["src/apps/cli/check.ts", 'export * from "../playground/state.js";'],
  ["src/apps/cli/check.ts", 'export * from "../../dialects/allay/read.js";'],
  ["src/apps/playground/state.ts", 'export * from "../../core/versions.js";'],
  ["src/apps/playground/state.ts", 'export * from "../cli/paths.js";'],
  ["src/apps/playground/state.ts", 'export * from "node:fs";'],
  ["src/apps/playground/files/worker.ts", 'export * from "../../../files/run.js";'],
  ["src/apps/cli/check.ts", "export const isLegacy = (name: string): boolean => /ampersand|section/.test(name);"],
  ["src/files/run.ts", 'export * from "../dialects/allay/read.js";'],
  ["src/api/detect.ts", 'export * from "js-yaml";'],
  ["src/files/run.ts", 'export * from "node:fs";'],
  ["src/files/run.ts", "export const bytes = Buffer.alloc(1);"],
  ["src/dialects/allay/read.ts", 'export * from "parsimmon";'],
  ["grammars/allay/grammar.ts", 'export * from "../../src/model/color.js";'],
  ["grammars/allay/grammar.ts", 'import { blank } from "./values.js"; blank.tryParse("");'],
  ["grammars/allay/grammar.ts", 'import { blank } from "./values.js"; blank.mark();'],
  ["grammars/combinators/spans.ts", 'import Parsimmon from "parsimmon"; export const at = Parsimmon.index;'],
])("in %s the linter refuses %s", async (filePath, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContainEqual(expect.stringMatching(/^no-restricted-/));
});
