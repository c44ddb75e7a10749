import { Call, invalidOption } from "../core/context.js";
import { refusalOf } from "../core/refusals.js";
import { releaseFor } from "../core/versions.js";
import { BUILT_IN } from "../formats.js";
import { checkMessage, garbledText } from "./check-message.js";
import { checkFunction } from "./mcfunction/migrate.js";
import { asDiagnostic } from "./diagnostics.js";
import type { FileOptions, Finding } from "./options.js";
import { scan, type ConfigType } from "./scan.js";
import { SourceFile } from "./source-file.js";
import { locator } from "./value.js";

function checkConfig(file: SourceFile, type: ConfigType, options: FileOptions): void {
  const { from } = options;
  if (from === undefined || from === "nbt") invalidOption("from", from, "a text format");
  BUILT_IN.get(from, "read");
  releaseFor(options.version, new Call(options));
  let list: string | undefined;
  const opened = new Set<string>();
  for (const value of scan(file.text, type)) {
    const owner = /^([^]*)\[\d+\]$/.exec(value.key)?.[1];
    if (owner === undefined || owner !== list) opened.clear();
    list = owner;
    if (file.selects(value.key)) {
      const locate = locator(value, file.text);
      const refusal = refusalOf(() => {
        for (const found of checkMessage(value.text, from, options, opened))
          file.report(found, locate(found.span), value.key);
      });
      if (refusal) file.report(asDiagnostic(refusal), locate(), value.key);
    }
    for (const [, name] of value.text.matchAll(/<([!#\w]+)/g)) opened.add(name!.toLowerCase());
  }
}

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
  if (options.type !== "mcfunction") checkConfig(file, options.type, options);
  else {
    for (const found of garbledText(file.text)) file.report(found, found.span!);
    checkFunction(file, options);
  }
  return file.findings;
}
