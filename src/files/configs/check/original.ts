// The file that a translation was made from, as the rules ask about it.
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";
import { entriesOf, textOfEntry } from "./entry.js";
import type { BaseFile } from "./language.js";
import { ownTags } from "./own-tags.js";

/** A code that starts a text or a word, or follows other markup. */
const CODE = /(?:^|[\s>}%])[&§][\da-fk-or#]/;

export class Original {
  readonly name: string;
  readonly values: readonly Value[];
  /** Whether it has legacy codes, which shows that the plugin reads them. */
  readonly hasCodes: boolean;
  private readonly entries: ReadonlyMap<string, Value[]>;
  private translations: readonly ReadonlyMap<string, Value[]>[] | undefined;
  private ownTagNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly base: BaseFile,
    readonly dialect: Dialect | undefined,
  ) {
    const { name, values } = base;
    this.name = name;
    this.values = values;
    this.hasCodes = values.some(({ text }) => CODE.test(text));
    this.entries = entriesOf(values);
  }

  /** Whether it is written in tags alone. Its translations must be so too. */
  get hasOnlyTags(): boolean {
    return this.dialect?.hasTags === true && !this.hasCodes;
  }

  /** The tags that it shows its plugin to define. */
  get ownTags(): ReadonlySet<string> {
    return (this.ownTagNames ??= new Set(this.dialect && ownTags(this.values, this.dialect)));
  }

  /** An entry as each of the translations has it. */
  translationsOf(entryKey: string): string[] {
    this.translations ??= Array.from(this.base.translations(), entriesOf);
    return this.translations.map((entries) => textOfEntry(entries.get(entryKey))).filter((text) => text.trim() !== "");
  }

  linesOf(entryKey: string): readonly Value[] {
    return this.entries.get(entryKey) ?? [];
  }
}
