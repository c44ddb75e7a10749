/** The parameters of the sixteen named colours, in the order of their legacy codes. */
export const BASIC = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];
/** The six values that a channel has in the colour cube of the 256-colour palette. */
export const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
/** The parameter that turns each decoration on. */
export const ATTRIBUTES = [
  ["bold", 1],
  ["italic", 3],
  ["underlined", 4],
  ["obfuscated", 8],
  ["strikethrough", 9],
] as const;
