import { migrateConfig } from "./configs/migrate/migrate-config.js";
import type { Finding, MigrateOptions } from "./options.js";
import { migratePlans } from "./packs/apply-plans.js";
import { contextOfLoneFunction, planFunction } from "./packs/plans.js";
import { SourceFile } from "./source-file.js";

/** What `migrateFile` gives. */
export interface Migration<Content> {
  /** The new content, of the same kind and in the same encoding as the old. */
  readonly output: Content;
  /** How many values changed. */
  readonly changed: number;
  /** The values that were left as they were, and the losses that were accepted. */
  readonly findings: readonly Finding[];
}

/**
 * Converts the messages in a file's content, or rewrites a function's text components for a release, and leaves every
 * other byte as it is.
 *
 * @example
 * ```ts
 * import { migrateFile } from "inksac/files";
 *
 * const yaml = "sale: '&lSale&7 today' # shown at login\n";
 * const { output } = migrateFile(yaml, { type: "yaml", from: "ampersand", to: "minimessage" });
 * output; // => "sale: '<bold>Sale</bold><gray> today' # shown at login\n"
 * ```
 */
export function migrateFile(content: string, options: MigrateOptions): Migration<string>;
/** The same for bytes, which are decoded as `decodeFile` does and come back in the same encoding. */
export function migrateFile(content: Uint8Array, options: MigrateOptions): Migration<Uint8Array>;
export function migrateFile(content: string | Uint8Array, options: MigrateOptions): Migration<string | Uint8Array> {
  const file = new SourceFile(content, options);
  const rewritings =
    options.type === "mcfunction"
      ? migratePlans(planFunction(file.text, contextOfLoneFunction(file.text, options)), file, options)
      : migrateConfig(file, options.type, options).rewritings;
  return {
    output: file.save(rewritings),
    changed: rewritings.reduce((sum, { values }) => sum + values, 0),
    findings: file.findings,
  };
}
