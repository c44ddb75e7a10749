import { checkObject, invalidOption } from "../core/context.js";
import { memoized } from "../core/memoized.js";
import { fullId } from "../model/ids.js";
import { FONTS, TABLES, type GlyphTable } from "./glyph-widths.js";

/** By font, the advance of each character that a resource pack adds or changes, in pixels with the gap after it. */
export type GlyphWidths = Readonly<Record<string, Readonly<Record<string, number>>>>;

const CODE_POINTS = 0x20000;
const MISSING = 6;

/** Each entry is the advance, and this bit where bold adds only half a pixel. */
const HALF_BOLD = 0x80;

function fill(advances: Uint8Array, { bold, chars = {}, ranges = {}, digits = {} }: GlyphTable): void {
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
  const advances = new Uint8Array(CODE_POINTS).fill(MISSING);
  for (const table of (FONTS[font] ?? []).toReversed()) fill(advances, TABLES[table]!);
  return advances.fill(advances[0xfffd]!, 0xd800, 0xe000);
});

const DEFAULT_FONT = "minecraft:default";

export const isGameFont = (font: string): boolean => Object.hasOwn(FONTS, fullId(font));

export class Font {
  private readonly advances: Uint8Array;

  constructor(
    id: string,
    private readonly own?: ReadonlyMap<number, number>,
  ) {
    this.advances = advancesOf(isGameFont(id) ? id : "");
  }

  advanceOf(codePoint: number, isBold: boolean): number {
    const own = this.own?.get(codePoint);
    if (own !== undefined) return isBold ? own + 1 : own;
    const entry = codePoint < CODE_POINTS ? this.advances[codePoint]! : MISSING;
    return (entry & ~HALF_BOLD) + (isBold ? (entry & HALF_BOLD ? 0.5 : 1) : 0);
  }
}

export type Fonts = (id: string | undefined) => Font;

function fontsOver(own: ReadonlyMap<string, ReadonlyMap<number, number>>): Fonts {
  const known = memoized((id: string) => new Font(id, own.get(id)));
  let usual: Font | undefined;
  return (id) =>
    id === undefined ? (usual ??= known(DEFAULT_FONT)) : known(isGameFont(id) || own.has(fullId(id)) ? fullId(id) : "");
}

const GAME_FONTS = fontsOver(new Map());

export function fontsWith(widths: GlyphWidths | undefined): Fonts {
  if (widths === undefined) return GAME_FONTS;
  checkObject("widths", widths);
  const own = Object.entries(widths).map(([font, glyphs]) => {
    checkObject(`widths.${font}`, glyphs);
    const entries = Object.entries(glyphs).map(([character, advance]): [number, number] =>
      [...character].length === 1 && Number.isFinite(advance)
        ? [character.codePointAt(0)!, advance]
        : invalidOption(`the width of ${JSON.stringify(character)}`, advance, "a number, for one character"),
    );
    return [fullId(font), new Map(entries)] as const;
  });
  return fontsOver(new Map(own));
}
