import { expect, test } from "vitest";
import { ANY_PATTERN, body } from "../../grammars/allay/grammar.js";
import { runAndClassify } from "../../grammars/combinators/classify.js";
import { run } from "../../grammars/combinators/run.js";
import { jsonDocument } from "../../grammars/json.js";

const settings = { maxDepth: 8, grammarOptions: ANY_PATTERN };
const textsOf = (input, marks, kind) =>
  marks.filter((mark) => mark.kind === kind).map(({ start, end }) => input.slice(start, end));

function errorOf(parser, input) {
  try {
    run(parser, input, settings);
  } catch (error) {
    return error;
  }
  throw new Error(`${input} was read`);
}

test("one reading gives the value, the constructs and the tokens", () => {
  const input = "a [b](red)";
  const { value, marks, error } = runAndClassify(body, input, settings);
  expect([value, error]).toEqual([run(body, input, settings), undefined]);
  expect([textsOf(input, marks, "isolator"), textsOf(input, marks, "tag")]).toEqual([["[b](red)"], ["red"]]);
});

test("an empty input has its value", () =>
  expect(runAndClassify(body, "", settings)).toEqual({ value: [], error: undefined, marks: [] }));

test.each([
  ["[a](rde) [b](bleu)", body, ["rde", "bleu"]],
  ["[a", body, ["["]],
  ["1 x", jsonDocument, ["x"]],
  ["", jsonDocument, []],
])("%j gives the error that run throws, and marks every fault", (input, parser, invalid) => {
  const { value, marks, error } = runAndClassify(parser, input, settings);
  expect([value, error]).toEqual([undefined, errorOf(parser, input)]);
  expect(textsOf(input, marks, "invalid")).toEqual(invalid);
});
