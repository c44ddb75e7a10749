// The file that a translation was made from, as the rules ask about it.
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";
import { variablesOf, wordsInBrackets, type Argument } from "./argument-list.js";
import { entriesOf, textOfEntry } from "./entry.js";
import type { BaseFile } from "./language.js";
import { ownTags } from "./own-tags.js";
import { perFile } from "./rule.js";
import { tally } from "./tally.js";

/** A code that starts a text or a word, or follows other markup. */
const CODE = /(?:^|[\s>}%])[&§][\da-fk-or#]/;

/** The ASCII words of a text in lower case. `buyPrice` and `buy_price` are two each. */
export function wordsIn(text: string): string[] {
  const words = text.replace(/[&§][\da-fk-or]/g, " ").match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

const entriesOfFile = perFile(entriesOf);

export class Original {
  readonly name: string;
  readonly values: readonly Value[];
  /** Whether it has legacy codes, which shows that the plugin reads them. */
  readonly hasCodes: boolean;
  private readonly entries: ReadonlyMap<string, Value[]>;
  // These are worked out on first use, since most files never need them.
  private ownTagNames: ReadonlySet<string> | undefined;
  private allWords: ReadonlySet<string> | undefined;
  private argumentUses: ReadonlyMap<string, number> | undefined;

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

  /** The words of its keys and its messages. */
  get words(): ReadonlySet<string> {
    return (this.allWords ??= new Set(this.values.flatMap(({ key, text }) => wordsIn(`${key} ${text}`))));
  }

  argumentsIn(value: Value): Argument[] {
    return [...variablesOf([value]), ...wordsInBrackets(value, this.dialect)];
  }

  /** How often it has an argument, in all its messages. */
  usesOf(argument: Argument): number {
    this.argumentUses ??= tally(this.values.flatMap((value) => this.argumentsIn(value)).map(({ id }) => id));
    return this.argumentUses.get(argument.id) ?? 0;
  }

  /** An entry as each of the translations has it, the one that is being checked too. */
  translationsOf(entryKey: string): string[] {
    const texts = this.base.translations().map((values) => textOfEntry(entriesOfFile(values).get(entryKey)));
    return texts.filter((text) => text.trim() !== "");
  }

  linesOf(entryKey: string): readonly Value[] {
    return this.entries.get(entryKey) ?? [];
  }
}
