import { checkConfig } from "./configs/check/check-config.js";
import { garbledText } from "./configs/check/rules/garbled.js";
import type { FileOptions, Finding } from "./options.js";
import { checkLoneFunction } from "./packs/releases/check-releases.js";
import { SourceFile } from "./source-file.js";

/**
 * Lints the messages in a file's content, or a function's text components.
 *
 * @example
 * ```ts
 * import { checkFile } from "inksac/files";
 *
 * const [finding] = checkFile("hello: <gren>Hi <player>\n", { type: "yaml", from: "minimessage" });
 * [finding?.column, finding?.message]; // => [8, 'there is no tag "gren"; did you mean "green"?']
 * ```
 */
export function checkFile(content: string | Uint8Array, options: FileOptions): Finding[] {
  const file = new SourceFile(content, options);
  if (options.type === "mcfunction") {
    for (const found of garbledText(file.text)) file.report(found, found.span!);
    checkLoneFunction(file, options);
  } else {
    checkConfig(file, options.type, options);
  }
  return file.findings;
}
