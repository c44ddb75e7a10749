import { expect, test } from "vitest";
import { layersOf } from "../../src/apps/vscode/layers.js";

const on = (line, start = 0, end = 1) => ({ start: { line, character: start }, end: { line, character: end } });
const lines = (first, last) => ({ start: { line: first, character: 0 }, end: { line: last, character: 0 } });
const colorOf = (number) => `#${number.toString(16).padStart(6, "0")}`;

function paint(styles, visibleRanges = [lines(0, 10)], selections = []) {
  return [...layersOf(styles, { visibleRanges, selections }).values()];
}

/** Each character has a colour of its own. */
function rainbow(lineCount, width) {
  return Array.from({ length: lineCount * width }, (_, index) => {
    const column = index % width;
    return { range: on(Math.floor(index / width), column, column + 1), color: colorOf(index) };
  });
}

const linesOf = (layers) => layers.flatMap(({ ranges }) => ranges.map(({ start }) => start.line)).sort((a, b) => a - b);

test("ranges of one look share a layer", () => {
  const layers = paint([
    { range: on(0), color: "#ff0000" },
    { range: on(1), color: "#ff0000", bold: true },
    { range: on(2), color: "#ff0000" },
  ]);
  expect(layers).toEqual([
    { look: { color: "#ff0000" }, ranges: [on(0), on(2)] },
    { look: { color: "#ff0000", fontWeight: "bold" }, ranges: [on(1)] },
  ]);
});

test.each(["red", "#f00", "#ff000080", "#ff0000; display: none", "#ff0000\n", "url(a)"])(
  "%j never reaches CSS",
  (color) => {
    const layers = paint([{ range: on(0), color, backgrounds: { light: color, dark: color } }]);
    expect(layers.map(({ look }) => look)).toEqual([{}, { light: {}, dark: {} }]);
  },
);

test("the screen and 60 lines on each side are painted", () => {
  const painted = linesOf(paint(rainbow(1000, 1), [lines(500, 530)]));
  expect([painted[0], painted.at(-1), painted.length]).toEqual([440, 590, 151]);
});

test("folded lines are not painted", () => {
  const painted = linesOf(paint(rainbow(1000, 1), [lines(0, 1), lines(998, 999)]));
  expect(painted).toEqual([0, 1, 998, 999]);
});

test("with many colours the margin shrinks, and the screen stays whole", () => {
  const painted = linesOf(paint(rainbow(200, 30), [lines(100, 129)]));
  expect([painted[0], painted.at(-1), painted.length]).toEqual([100, 129, 900]);
});

test("one long line cannot make more than 1,500 layers", () => expect(paint(rainbow(1, 20_000))).toHaveLength(1500));

test.each([
  ["no selection", [], [on(1, 2, 8)]],
  ["a selection elsewhere", [on(1, 0, 2), on(2, 3, 4)], [on(1, 2, 8)]],
  ["two selections, the later one first", [on(1, 6, 9), on(1, 3, 4)], [on(1, 2, 3), on(1, 4, 6)]],
  ["a selection of whole lines", [lines(0, 2)], []],
  ["a cursor", [on(1, 5, 5)], [on(1, 2, 5), on(1, 5, 8)]],
])("a background with %s", (_, selections, expected) => {
  const style = { range: on(1, 2, 8), color: "#ffffff", backgrounds: { light: "#2b2b2b" } };
  const [text, ...backgrounds] = paint([style], [lines(0, 10)], selections);
  expect(text.ranges).toEqual([style.range]);
  expect(backgrounds.flatMap(({ ranges }) => ranges)).toEqual(expected);
});
