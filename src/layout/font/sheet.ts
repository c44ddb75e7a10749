// A sheet is text art: bands of glyphs, with an empty line between two bands.
//
//         +    =
//      2  .#.  ###
//      3  ###  ...
//      4  .#.  ###
//
// A band's first line lists its characters. Each further line has its y, and then one row of each glyph, with `#` for
// ink and `.` for none. Capitals fill y = 0 to 6, accents may rise to -3, descenders use 7, and cedillas reach 8.
// A glyph is one column narrower than its character's advance in the game's default font.

export interface Glyph {
  /** The y of the first row. Capitals start at 0, and the baseline is under 6. */
  readonly top: number;
  /** From the glyph's left edge, with `#` for ink and `.` for none. The first and the last row have ink. */
  readonly rows: readonly string[];
}

const wordsOf = (line: string): string[] => line.trim().split(/ +/);
const hasInk = (row: string): boolean => row.includes("#");

function malformed(characters: string, problem: string): never {
  throw new Error(`The font's sheet is malformed at ${characters}: ${problem}`);
}

function readGlyph(character: string, top: number, rows: readonly string[]): Glyph {
  if ([...character].length !== 1) malformed(character, "a glyph stands under one character");
  if (!rows.some(hasInk)) malformed(character, "it has no ink");
  for (const [index, row] of rows.entries()) {
    if (/[^#.]/.test(row)) malformed(character, `row ${top + index} may hold only # and .`);
    if (row.length !== rows[0]!.length) malformed(character, `rows ${top} and ${top + index} differ in width`);
  }
  const first = rows.findIndex(hasInk);
  return { top: top + first, rows: rows.slice(first, rows.findLastIndex(hasInk) + 1) };
}

function readBand(band: string): [string, Glyph][] {
  const [characters = [], ...lines] = band.split("\n").map(wordsOf);
  const top = Number(lines[0]?.[0]);
  for (const [index, [y, ...rows]] of lines.entries()) {
    if (Number(y) !== top + index) malformed(characters.join(" "), "each line starts with its y, counting up by one");
    if (rows.length !== characters.length)
      malformed(characters.join(" "), `line ${y} has ${rows.length} rows for ${characters.length} characters`);
  }
  return characters.map((character, index) => {
    const rows = lines.map((line) => line[index + 1]!);
    return [character, readGlyph(character, top, rows)];
  });
}

/** The glyphs of all the sheets, by code point. */
export function readSheets(sheets: readonly string[]): Map<number, Glyph> {
  const glyphs = new Map<number, Glyph>();
  const bands = sheets.flatMap((sheet) => sheet.trim().split("\n\n"));
  for (const [character, glyph] of bands.flatMap(readBand)) {
    const codePoint = character.codePointAt(0)!;
    if (glyphs.has(codePoint)) malformed(character, "it is drawn twice");
    glyphs.set(codePoint, glyph);
  }
  return glyphs;
}
