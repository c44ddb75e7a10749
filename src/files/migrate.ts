import { resultOf } from "../core/refusals.js";
import { InksacError } from "../model/error.js";
import { leftAsItIs, warning } from "./diagnostics.js";
import { migrateFunction } from "./mcfunction/migrate.js";
import { MessageMigrator } from "./migrate-message.js";
import type { Finding, MigrateOptions } from "./options.js";
import { scan, type ConfigType } from "./scan.js";
import { applyEdits, SourceFile, type Edit } from "./source-file.js";
import { locator, splice, type Value } from "./value.js";

/** What `migrateFile` gives. */
export interface Migration<Content> {
  /** The new content, of the same kind and in the same encoding as the old. */
  readonly output: Content;
  /** How many values changed. */
  readonly changed: number;
  /** The values that were left as they were, and the losses that were accepted. */
  readonly findings: readonly Finding[];
}

interface Change {
  readonly text: string;
  /** The ways to write it, the least intrusive first. */
  readonly ways: Edit[][];
}

/** Applies the changes and parses the result. A value that does not come back as meant gets its next way, or none. */
function applyChecked(
  file: SourceFile,
  type: ConfigType,
  values: readonly Value[],
  changes: Map<number, Change>,
): string {
  for (;;) {
    for (const [index, { ways }] of changes) {
      if (ways.length > 0) continue;
      const value = values[index]!;
      file.report(
        leftAsItIs(warning("migrate/unsafe", "the new text cannot be written at this place")),
        value,
        value.key,
      );
      changes.delete(index);
    }
    if (changes.size === 0) return file.text;
    const output = applyEdits(
      file.text,
      [...changes.values()].flatMap(({ ways }) => ways[0]!),
    );
    const after = resultOf(() => scan(output, type)) ?? [];
    const sameKeys = after.length === values.length && after.every(({ key }, index) => key === values[index]!.key);
    const wrong = sameKeys
      ? [...values.keys()].filter((i) => after[i]!.text !== (changes.get(i) ?? values[i]!).text)
      : undefined;
    if (!wrong?.every((index) => changes.has(index))) {
      throw new InksacError("file/unsafe", "the result would not parse to the same structure, so nothing is changed");
    }
    if (wrong.length === 0) return output;
    for (const index of wrong) changes.get(index)!.ways.shift();
  }
}

function migrateConfig(file: SourceFile, type: ConfigType, options: MigrateOptions): { text: string; changed: number } {
  const migrator = new MessageMigrator(options);
  const values = scan(file.text, type);
  const changes = new Map<number, Change>();
  values.forEach((value, index) => {
    if (!file.selects(value.key)) return;
    const { text, diagnostics } = migrator.migrate(value.text);
    const locate = locator(value, file.text);
    for (const found of diagnostics) file.report(found, locate(found.span), value.key);
    if (text === undefined) return;
    if (value.frozen) return file.report(leftAsItIs(warning("migrate/unsafe", value.frozen)), value, value.key);
    changes.set(index, {
      text,
      ways: [splice(value, text, file.text), value.requote && [value.requote(text)]].filter((way) => way !== undefined),
    });
  });
  return { text: applyChecked(file, type, values, changes), changed: changes.size };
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
  const { text, changed } =
    options.type === "mcfunction" ? migrateFunction(file, options) : migrateConfig(file, options.type, options);
  return { output: file.save(text), changed, findings: file.findings };
}
