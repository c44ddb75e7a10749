import { describe, expect, it } from "vitest";
import { glyphOf, SHEETS } from "../../src/layout/font/glyphs.js";
import { readSheets } from "../../src/layout/font/sheet.js";
import { fontsWith } from "../../src/layout/fonts.js";

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)).join("");
const glyph = (character) => glyphOf(character.codePointAt(0));
const bottomOf = ({ top, rows }) => top + rows.length - 1;
const allCharacters = () => [...readSheets(SHEETS).keys()].map((codePoint) => String.fromCodePoint(codePoint));

/** The characters whose glyphs fail the check, so that a failure names them. */
const failing = (characters, check) => [...characters].filter((character) => !check(glyph(character), character));

const embolden = (row) => [...`${row}.`].map((pixel, x) => (row[x - 1] === "#" ? "#" : pixel)).join("");

/** The groups of characters that are drawn alike. */
function lookalikes(characters, drawRow = (row) => row) {
  const groups = new Map();
  for (const character of characters) {
    const { top, rows } = glyph(character);
    const picture = `${top} ${rows.map(drawRow).join(" ")}`;
    groups.set(picture, [...(groups.get(picture) ?? []), character]);
  }
  return [...groups.values()].filter((group) => group.length > 1).map((group) => group.join(""));
}

const ASCII = range(0x21, 0x7e);
const ACCENTED_LATIN = range(0xc0, 0x17f) + "ȘșȚțƠơƯư" + range(0x1ea0, 0x1ef9);
const CYRILLIC = range(0x400, 0x45f) + "Ґґ";
const GREEK = "ΆΈΉΊΌΎΏ" + range(0x390, 0x3a1) + range(0x3a3, 0x3ce);
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰғɢʜɪᴊᴋʟᴍɴᴏᴘǫʀꜱᴛᴜᴠᴡʏᴢ";

describe("the pixel font", () => {
  it.each([
    ["ASCII", ASCII],
    ["the signs of Latin-1", range(0xa1, 0xbf)],
    ["accented Latin", ACCENTED_LATIN],
    ["Cyrillic", CYRILLIC],
    ["Greek", GREEK],
    ["small capitals", SMALL_CAPITALS],
    ["punctuation and currency signs", "‐–—‘’‚“”„†•…‰‹›™№€₽₴₹₺₩₫\ufffd"],
    ["boxes", "─━│┃┌┐└┘├┤┬┴┼" + range(0x2550, 0x2570)],
    ["blocks", range(0x2580, 0x258e) + "▐░▒▓"],
    ["arrows", "←↑→↓↔⇒➜➡➤▲▶►▸▼◀"],
    ["stars, hearts, check marks and bullets", "★☆⭐✦♥♡❤✓✔✗✘❌■□▪●○◆◇⚠"],
  ])("covers %s", (_, characters) => {
    expect(failing(characters, (found) => found !== undefined)).toEqual([]);
  });

  it("has no glyph for spaces, controls, CJK or private use", () => {
    expect(failing(" \u00a0\u2003\u200c\n\t\0字あ\ue000😀", (found) => found === undefined)).toEqual([]);
  });

  it("draws each glyph one column narrower than the game's advance", () => {
    const font = fontsWith(undefined)(undefined);
    const hasGameWidth = ({ rows }, character) =>
      rows.every((row) => row.length === font.advanceOf(character.codePointAt(0), false) - 1);
    expect(failing(allCharacters(), hasGameWidth)).toEqual([]);
  });

  it("draws letters and digits from edge to edge", () => {
    const letters = allCharacters().filter((character) => /[\p{L}\p{Nd}]/u.test(character));
    const touchesEdges = ({ rows }) => rows.some((row) => row.startsWith("#")) && rows.some((row) => row.endsWith("#"));
    expect(failing(letters, touchesEdges)).toEqual([]);
  });

  it("keeps all ink between y = -3 and y = 8", () => {
    expect(failing(allCharacters(), (found) => found.top >= -3 && bottomOf(found) <= 8)).toEqual([]);
  });

  it.each([
    ["capitals and digits", "ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789БГЖЗИЛПУФЧШЪЫЬЭЮЯΔΘΛΞΣΦΨΩ", 0, 6],
    ["letters with ascenders", "bdfhiklб", 0, 6],
    ["short letters", "acemnorsuvwxzвгжзиклмнптчшъыьэюяᴀᴅᴇꜰғɢɪᴊʟɴᴘʀᴜᴡʏ", 2, 6],
    ["letters with descenders", "gpqyдцщ", 2, 7],
  ])("draws %s at one height", (_, characters, top, bottom) => {
    expect(failing(characters, (found) => found.top === top && bottomOf(found) === bottom)).toEqual([]);
  });

  it("tells all of ASCII apart, in bold too", () => {
    expect(lookalikes(ASCII)).toEqual([]);
    expect(lookalikes(ASCII, embolden)).toEqual([]);
  });

  it("tells each accented letter from its base and its siblings", () => {
    // The capital eth and the D with a stroke are alike in every font.
    expect(lookalikes(ASCII + ACCENTED_LATIN)).toEqual(["ÐĐ"]);
  });

  it.each([
    ["Cyrillic", CYRILLIC],
    ["Greek", GREEK],
    ["small capitals", SMALL_CAPITALS],
  ])("tells the letters of %s from each other and from digits, in bold too", (_, letters) => {
    expect(lookalikes(letters + "0123456789")).toEqual([]);
    expect(lookalikes(letters + "0123456789", embolden)).toEqual([]);
  });
});

describe("a sheet", () => {
  it("gives each glyph its rows from the first ink to the last", () => {
    const sheet = `
    a   🗡
-1  ..  #
 0  #.  .
 1  .#  #
 2  ..  .

    b
 6  ###
`;
    expect([...readSheets([sheet])]).toEqual([
      [0x61, { top: 0, rows: ["#.", ".#"] }],
      [0x1f5e1, { top: -1, rows: ["#", ".", "#"] }],
      [0x62, { top: 6, rows: ["###"] }],
    ]);
  });

  it.each([
    ["a b\n0 # ##\n1 # #", "at b: rows 0 and 1 differ in width"],
    ["a b\n0 # #o", "at b: row 0 may hold only # and ."],
    ["a b\n0 # .", "at b: it has no ink"],
    ["a", "at a: it has no ink"],
    ["a bc\n0 # #", "at bc: a glyph stands under one character"],
    ["a b\n0 # #\n1 #", "at a b: line 1 has 1 rows for 2 characters"],
    ["a b\n0 # #\n2 # #", "at a b: each line starts with its y"],
    ["a b\n# #", "at a b: each line starts with its y"],
    ["a b a\n0 # # #", "at a: it is drawn twice"],
  ])("is refused with the character's name: %j", (sheet, message) => {
    expect(() => readSheets([sheet])).toThrow(message);
  });

  it("may not repeat a character of another sheet", () => {
    expect(() => readSheets(["a\n0 #", "a\n1 #"])).toThrow("at a: it is drawn twice");
  });

  it("is at most 120 columns wide", () => {
    const lines = SHEETS.flatMap((sheet) => sheet.split("\n"));
    expect(lines.filter((line) => [...line].length > 120)).toEqual([]);
  });
});
