import { checkObject, invalidOption } from "../core/context.js";
import { memoized } from "../core/memoized.js";
import { fullId } from "../model/ids.js";
import { FONTS, TABLES, type GlyphTable } from "./glyph-widths.js";

/** By font, the advance of each character that a resource pack adds or changes, in pixels with the gap after it. */
export type GlyphWidths = Readonly<Record<string, Readonly<Record<string, number>>>>;

const CODE_POINTS = 0x20000;
/** The advance of the box that the game draws for a glyph that it lacks. */
export const MISSING_ADVANCE = 6;

/** This bit is set in an advance if bold adds only half a pixel to it. */
const HALF_BOLD = 0x80;

function unpackTable(advances: Uint8Array, { bold, chars = {}, ranges = {}, digits = {} }: GlyphTable): void {
  const flag = bold < 1 ? HALF_BOLD : 0;
  for (const [advance, characters] of Object.entries(chars))
    for (const character of characters) advances[character.codePointAt(0)!] = +advance | flag;
  for (const [advance, list] of Object.entries(ranges)) {
    for (const range of list.split(" ")) {
      const [first, last = first] = range.split("-").map((hex) => parseInt(hex, 16));
      advances.fill(+advance | flag, first, last! + 1);
    }
  }
  for (const [first, list] of Object.entries(digits))
    advances.set(
      Array.from(list, (digit) => +digit | flag),
      parseInt(first, 16),
    );
}

/** Unpacked on first use. The empty name stands for a font that does not exist. */
const advancesOf = memoized((font: string): Uint8Array => {
  const advances = new Uint8Array(CODE_POINTS).fill(MISSING_ADVANCE);
  for (const table of (FONTS[font] ?? []).toReversed()) unpackTable(advances, TABLES[table]!);
  // A lone surrogate is drawn as the replacement character.
  return advances.fill(advances[0xfffd]!, 0xd800, 0xe000);
});

const DEFAULT_FONT = "minecraft:default";

export const isGameFont = (font: string): boolean => Object.hasOwn(FONTS, fullId(font));

export const isDefaultFont = (font: string | undefined): boolean => font === undefined || fullId(font) === DEFAULT_FONT;

export class Font {
  private readonly advances: Uint8Array;

  constructor(
    id: string,
    private readonly packWidths?: ReadonlyMap<number, number>,
  ) {
    this.advances = advancesOf(isGameFont(id) ? id : "");
  }

  advanceOf(codePoint: number, isBold: boolean): number {
    const gameAdvance = this.entryOf(codePoint) & ~HALF_BOLD;
    const advance = this.packWidths?.get(codePoint) ?? gameAdvance;
    return isBold ? advance + this.boldWidthOf(codePoint) : advance;
  }

  /** What bold adds to a character's advance. */
  boldWidthOf(codePoint: number): number {
    const isHalf = (this.entryOf(codePoint) & HALF_BOLD) !== 0 && !this.isFromPack(codePoint);
    return isHalf ? 0.5 : 1;
  }

  isFromPack(codePoint: number): boolean {
    return this.packWidths?.has(codePoint) === true;
  }

  /** The game's advance, together with the `HALF_BOLD` bit. */
  private entryOf(codePoint: number): number {
    return codePoint < CODE_POINTS ? this.advances[codePoint]! : MISSING_ADVANCE;
  }
}

export type Fonts = (id: string | undefined) => Font;

function fontLookup(packWidths: ReadonlyMap<string, ReadonlyMap<number, number>>): Fonts {
  const fontNamed = memoized((id: string) => new Font(id, packWidths.get(id)));
  let defaultFont: Font | undefined;
  return (id) => {
    if (id === undefined) return (defaultFont ??= fontNamed(DEFAULT_FONT));
    const exists = isGameFont(id) || packWidths.has(fullId(id));
    return fontNamed(exists ? fullId(id) : "");
  };
}

const GAME_FONTS = fontLookup(new Map());

export function fontsWith(widths: GlyphWidths | undefined): Fonts {
  if (widths === undefined) return GAME_FONTS;
  checkObject("widths", widths);
  const packWidths = Object.entries(widths).map(([font, glyphs]) => {
    checkObject(`widths.${font}`, glyphs);
    const entries = Object.entries(glyphs).map(([character, advance]): [number, number] =>
      [...character].length === 1 && Number.isFinite(advance)
        ? [character.codePointAt(0)!, advance]
        : invalidOption(`the width of ${JSON.stringify(character)}`, advance, "a number, for one character"),
    );
    return [fullId(font), new Map(entries)] as const;
  });
  return fontLookup(new Map(packWidths));
}
