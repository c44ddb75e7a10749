// Bukkit's console has its own use for some parameters. It writes a dark colour as `0;3x;22`, a bright one as `0;3x;1`,
// bold as `21` and obfuscated text as `5`, and it ends each message with a sequence that has no parameters.

const BUKKIT_SEQUENCE = /\x1b\[(?:0;3[0-7];(?:1|22))?m/;

const STANDARD_PARAMETERS = new Map([
  ...Array.from({ length: 8 }, (_, color) => [`0;3${color};1`, `0;9${color}`] as const),
  ["21", "1"],
  ["5", "8"],
]);

/** In other text, 21 is a double underline or the end of bold, and 5 is blinking. */
export const isFromBukkit = (input: string): boolean => BUKKIT_SEQUENCE.test(input);

/** The parameters that other programs write for what Bukkit means by these. */
export const standardParameters = (parameters: string): string => STANDARD_PARAMETERS.get(parameters) ?? parameters;
