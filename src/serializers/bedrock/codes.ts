import { COLORS, hexColor, type Color } from "../../model/color.js";

/** `§m` and `§n` are colours on Bedrock, which has no strikethrough and no underline. */
export const FORMATS = [
  ["k", "obfuscated"],
  ["l", "bold"],
  ["o", "italic"],
] as const;

/** The colours that only Bedrock has, by their code. */
const MATERIALS = {
  g: 0xddd605,
  h: 0xe3d4d1,
  i: 0xcecaca,
  j: 0x443a3b,
  m: 0x971607,
  n: 0xb4684d,
  p: 0xdeb12d,
  q: 0x119f36,
  s: 0x2cbaa8,
  t: 0x21497b,
  u: 0x9a5cc6,
  v: 0xeb7114,
  w: 0x8cb3ff,
};

export const BEDROCK_COLORS: readonly { readonly code: string; readonly rgb: number; readonly color: Color }[] = [
  ...COLORS.map(({ code, rgb, name }) => ({ code, rgb, color: name })),
  ...Object.entries(MATERIALS).map(([code, rgb]) => ({ code, rgb, color: hexColor(rgb) })),
];
