// Which documents the server gets. It decides for itself whether they hold Minecraft text.
import { languages, type TextDocument } from "vscode";

/** The file extensions that inksac reads. The build fills them in, so that the client need not load the library. */
declare const EXTENSIONS: readonly string[];

/** Some of these exist only where another extension defines them. */
const LANGUAGES = ["yaml", "json", "jsonc", "properties", "toml", "hocon", "mcfunction"];

// Other schemes are left out because they include copies, such as the old side of a diff, whose findings would be
// listed twice.
export const SELECTOR = [
  { scheme: "file", pattern: `**/*.{${EXTENSIONS.join(",")}}` },
  ...LANGUAGES.map((language) => ({ scheme: "file", language })),
  ...[...LANGUAGES, "plaintext"].map((language) => ({ scheme: "untitled", language })),
];

export function isCovered(document: TextDocument): boolean {
  return languages.match(SELECTOR, document) > 0;
}
