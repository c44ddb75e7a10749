/** The kinds of file whose messages can be found. In `text`, each line is a message. */
export type FileType = "yaml" | "properties" | "json" | "toml" | "hocon" | "lang" | "text" | "mcfunction";

const BY_EXTENSION = new Map<string, FileType>([
  ["yml", "yaml"],
  ["yaml", "yaml"],
  ["properties", "properties"],
  ["json", "json"],
  ["jsonc", "json"],
  ["toml", "toml"],
  ["conf", "hocon"],
  ["hocon", "hocon"],
  ["lang", "lang"],
  ["txt", "text"],
  ["mcfunction", "mcfunction"],
]);

export const FILE_EXTENSIONS: readonly string[] = [...BY_EXTENSION.keys()];
export const FILE_TYPES: readonly FileType[] = [...new Set(BY_EXTENSION.values())];

/** The type that a file's name stands for, if any. */
export function fileTypeOf(path: string): FileType | undefined {
  return BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "");
}
