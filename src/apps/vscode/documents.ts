// Which documents the server gets. It decides for itself whether they hold Minecraft text.
import { languages, type TextDocument } from "vscode";

/** The file extensions that inksac reads. The build fills them in, so that the client need not load the library. */
declare const FILE_EXTENSIONS: readonly string[];

/** Some of these exist only where another extension defines them. */
const LANGUAGES = ["yaml", "json", "jsonc", "properties", "toml", "hocon", "mcfunction"];

/** The server ignores the case of an extension, and VS Code's globs do not. */
const inAnyCase = (extension: string): string =>
  extension.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

// Other schemes are left out because they include copies, such as the old side of a diff, whose findings would be
// listed twice.
export const SELECTOR = [
  { scheme: "file", pattern: `**/*.{${FILE_EXTENSIONS.map(inAnyCase).join(",")}}` },
  // The server reads a file with any other extension only if inksac.yml gives it a `type`. The client cannot tell
  // which files those are, so it sends the likely ones.
  ...LANGUAGES.map((language) => ({ scheme: "file", language })),
  // An untitled document has no extension, so the server goes by its language.
  ...[...LANGUAGES, "plaintext"].map((language) => ({ scheme: "untitled", language })),
];

export function isSentToServer(document: TextDocument): boolean {
  return languages.match(SELECTOR, document) > 0;
}
