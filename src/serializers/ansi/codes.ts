/** By legacy code. */
export const BASIC = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];
export const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
export const ATTRIBUTES = [
  ["bold", 1],
  ["italic", 3],
  ["underlined", 4],
  ["obfuscated", 8],
  ["strikethrough", 9],
] as const;
