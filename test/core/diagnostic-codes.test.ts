import ts from "typescript";
import { expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../src/core/diagnostic-codes.js";
import { read, SOURCES } from "../docs/pages.js";

const LIST = "src/core/diagnostic-codes.ts";
const CODES = Object.values(DIAGNOSTIC_CODES).flat();
const USERS = SOURCES.filter((path) => path !== LIST);

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read("tsconfig.json")).compilerOptions, ".");
const program = ts.createProgram(SOURCES, options);
const checker = program.getTypeChecker();

function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

const NODES = USERS.flatMap((path) => descendants(program.getSourceFile(path)));
const located = (node) => `${node.getSourceFile().fileName}: ${node.getText()}`;

/** Each value that an expression may have by its type. A type that is no literal gives its name, such as `string`. */
function valuesOf(expression) {
  const type = checker.getTypeAtLocation(expression);
  return (type.isUnion() ? type.types : [type]).map((member) => member.value ?? checker.typeToString(member));
}

/** The first argument of each call of `InksacError`'s constructor, or of a method of `Context`. */
function codesPassedTo(name) {
  return NODES.filter((node) => ts.isCallExpression(node) || ts.isNewExpression(node))
    .filter(({ expression }) => (expression.name ?? expression).text === name)
    .filter((node) => ["Context", "InksacError"].includes(ownerOf(node)))
    .map((node) => node.arguments[0]);
}

const ownerOf = (call) => checker.getResolvedSignature(call).declaration?.parent.name?.text;
const isPassedOn = (code) => ts.isPropertyAccessExpression(code) && code.name.text === "code";

test("no code is listed twice", () => {
  expect(CODES.filter((code, index) => CODES.indexOf(code) !== index)).toEqual([]);
});

// These take any string, for users' formats, so `tsc` cannot hold our own calls to the list.
test.each([
  ["InksacError", DIAGNOSTIC_CODES.errors],
  ["fail", DIAGNOSTIC_CODES.errors],
  ["warn", DIAGNOSTIC_CODES.warnings],
  ["lose", DIAGNOSTIC_CODES.losses.map((code) => code.replace("loss/", ""))],
])("the public %s is given only listed codes", (name, listed) => {
  const isListed = (code) => valuesOf(code).every((value) => listed.includes(value));
  const unlisted = codesPassedTo(name).filter((code) => !isPassedOn(code) && !isListed(code));
  expect(unlisted.map(located)).toEqual([]);
});

test("the search for such calls finds those in the model", () => {
  const inModel = codesPassedTo("InksacError").filter((code) => located(code).includes("src/model/"));
  expect(inModel.flatMap(valuesOf)).toContain("component/invalid");
});

test("each string that looks like a code is listed, also where it is only compared", () => {
  const prefixes = new Set(CODES.map((code) => code.split("/")[0]));
  const looksLikeCode = ({ text }) => /^[a-z]+\/[a-z-]+$/.test(text) && prefixes.has(text.split("/")[0]);
  const strings = NODES.filter(ts.isStringLiteral).filter(looksLikeCode);
  expect(strings.filter(({ text }) => !CODES.includes(text)).map(located)).toEqual([]);
});

test("each listed code is given somewhere", () => {
  const isCompared = ({ parent }) => ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText());
  const strings = NODES.filter((node) => ts.isStringLiteral(node) && !isCompared(node)).map(({ text }) => text);
  // A parameter of the type `Loss` could be any loss, so it proves none of them.
  const losses = NODES.filter((node) => ts.isCallExpression(node) && node.expression.name?.text === "lose")
    .map((call) => valuesOf(call.arguments[0]))
    .filter((values) => values.length < DIAGNOSTIC_CODES.losses.length)
    .flatMap((values) => values.map((what) => `loss/${what}`));
  const given = new Set([...strings, ...losses]);
  expect(CODES.filter((code) => !given.has(code))).toEqual([]);
});

test("only the reader of project files imports more than types from the list, so that no other bundle holds it", () => {
  const imports = NODES.filter(
    (node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.endsWith("/diagnostic-codes.js"),
  );
  expect(imports).not.toEqual([]);
  const ofValues = imports.filter((node) => !ts.isTypeOnlyImportDeclaration(node.importClause));
  expect(ofValues.map((node) => node.getSourceFile().fileName)).toEqual([expect.stringContaining("project/keys.ts")]);
});
