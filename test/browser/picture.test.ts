import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { append, empty, literal, serialize } from "inksac";
import { measure, wrap } from "inksac/layout";
import { expect, test } from "vitest";
import { glyphOf } from "../../src/layout/font/glyphs.js";
import { openForEachTest, page } from "./page.js";

openForEachTest((outDir) =>
  writeFileSync(join(outDir, "index.html"), '<!doctype html><link rel="icon" href="data:,"><body></body>'),
);

/** Where the text starts in a picture without a frame. */
const [LEFT, TOP] = [2, 3];
const LINE_HEIGHT = 9;
/** Bold adds half a pixel to some glyphs, which is a whole one at this scale. */
const SCALE = 2;

/** `measure` rounds up, so the text is measured twice over. */
const exactWidth = (text, style) => measure(literal(text.repeat(2), style)) / 2;

/** The pixels that Chromium paints of a picture, as "x,y". */
function paintedPixels(svg) {
  return page.evaluate(async (source) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const painted = [];
    for (let index = 0; index < data.length / 4; index++)
      if (data[4 * index + 3] > 0) painted.push(`${index % image.width},${Math.floor(index / image.width)}`);
    return painted;
  }, svg);
}

/** The pixels of a glyph whose cell starts at `left` and `top`. */
function glyphPixels(character, left, top) {
  const glyph = glyphOf(character.codePointAt(0));
  return glyph.rows.flatMap((row, rowIndex) =>
    [...row].flatMap((cell, column) => {
      const [x, y] = [SCALE * (left + column), SCALE * (top + glyph.top + rowIndex)];
      return cell === "#" ? [`${x},${y}`, `${x + 1},${y}`, `${x},${y + 1}`, `${x + 1},${y + 1}`] : [];
    }),
  );
}

test.each([false, true])("each glyph of the font is where measure says, with bold %s", async (bold) => {
  const characters = Array.from({ length: 0x20000 }, (_, codePoint) => codePoint)
    .filter((codePoint) => glyphOf(codePoint))
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((character) => character !== "§");
  const style = { bold, shadowColor: 0 };
  const text = literal(characters.map((character, index) => (index % 7 ? character : ` ${character}`)).join(""), style);
  const wanted = new Set();
  wrap(text, 300).forEach((line, lineIndex) => {
    let before = "";
    for (const character of serialize(line, "plain")) {
      const left = LEFT + exactWidth(before, style);
      const boldWidth = exactWidth(character, style) - exactWidth(character, {});
      before += character;
      if (character === " ") continue;
      for (const shift of [0, boldWidth])
        for (const pixel of glyphPixels(character, left + shift, TOP + LINE_HEIGHT * lineIndex)) wanted.add(pixel);
    }
  });
  const painted = new Set(await paintedPixels(serialize(text, "svg", { width: 300, scale: SCALE })));
  expect(characters.length).toBeGreaterThan(90);
  expect([...wanted].filter((pixel) => !painted.has(pixel))).toEqual([]);
  expect([...painted].filter((pixel) => !wanted.has(pixel))).toEqual([]);
});

const show = (svg) => page.evaluate((source) => (document.body.innerHTML = source), svg);

test("each other character is a text element that starts and ends where measure says", async () => {
  const parts = [literal("a 漢"), literal("ก", { color: "red" }), literal(" b", { bold: true }), literal("😀")];
  const upTo = (count) => measure(append(empty(), ...parts.slice(0, count)));
  await show(serialize(append(literal("", { shadowColor: 0 }), ...parts), "svg"));
  const found = await page
    .locator("text")
    .evaluateAll((texts) =>
      texts.map((text) => [text.textContent, text.getStartPositionOfChar(0).x, text.getEndPositionOfChar(0).x]),
    );
  const cell = (character, start, end) => [
    character,
    expect.closeTo(LEFT + start, 1),
    expect.closeTo(LEFT + end - 1, 1),
  ];
  expect(found).toEqual([
    cell("漢", measure(literal("a ")), upTo(1)),
    cell("ก", upTo(1), upTo(2)),
    cell("😀", upTo(3), upTo(4)),
  ]);
});

test("a screen reader gets the text, and markup in it stays text", async () => {
  const text = "</title><img src=x onerror=alert(1)> & <script>alert(2)</script>";
  await show(serialize(literal(text), "svg", { frame: "chat" }));
  expect(await page.getByRole("img", { name: text, exact: true }).count()).toBe(1);
  const tags = await page.locator("body *").evaluateAll((elements) => elements.map(({ localName }) => localName));
  expect(new Set(tags)).toEqual(new Set(["svg", "title", "path"]));
});
