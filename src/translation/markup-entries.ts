// Entries that are markup. The language carries the function that reads them, so this layer knows no dialect.
import type { Call } from "../core/context.js";
import type { Component } from "../model/component.js";
import type { Style } from "../model/style.js";
import type { Language } from "./language.js";

/** An entry with its arguments in it. */
export interface Translated {
  readonly content: Component;
  /** The style of the markup that holds all of the content. The translatable's children inherit it. */
  readonly rootStyle: Style;
}

export type EntryReader = (key: string, entry: string, args: readonly Component[], call: Call) => Translated;

/** The reader of a key's entry. An entry that has none is one of the game's templates. */
export type EntryReaders = (key: string) => EntryReader | undefined;

/** The package's ES and CommonJS copies share this symbol. */
const READERS = Symbol.for("inksac.entryReaders");

export const withEntryReaders = (language: Language, readers: EntryReaders): Language =>
  Object.defineProperty(language, READERS, { value: readers });

/** Undefined if no entry of the language is markup. */
export const entryReadersOf = (language: Language): EntryReaders | undefined =>
  (language as { [READERS]?: EntryReaders })[READERS];
