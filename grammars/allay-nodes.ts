import type { DataNode } from "./data.js";
import type { Span } from "./run.js";

export type Content = readonly Piece[];

export type Piece = Span &
  (
    | { readonly kind: "text"; readonly text: string }
    | { readonly kind: "isolator"; readonly content: Content; readonly modifiers: readonly Modifier[] }
    | { readonly kind: "standalone"; readonly entries: readonly Entry[]; readonly modifiers: readonly Modifier[] }
    | { readonly kind: "call"; readonly name: string; readonly args: readonly string[] }
  );

export type Modifier = Span &
  (
    | {
        readonly key: "color" | "font" | "insertion" | "run" | "suggest" | "copy" | "page" | "link" | "pattern";
        readonly value: string;
      }
    | { readonly key: "bold" | "italic" | "underlined" | "strikethrough" | "obfuscated"; readonly value: boolean }
    | { readonly key: "hover_text"; readonly value: Content }
    | { readonly key: "hover_item"; readonly value: DataNode }
  );

export interface EntryValues {
  readonly selector: string;
  readonly separator: string;
  readonly translate: string;
  readonly with: DataNode;
  readonly score: readonly [holder: string, objective: string];
  readonly key: string;
  readonly nbt: string;
  readonly block: string;
  readonly entity: string;
  readonly storage: string;
  readonly interpret: boolean;
}

export type Entry = { [Key in keyof EntryValues]: Span & { key: Key; value: EntryValues[Key] } }[keyof EntryValues];

export type Definition = Span &
  (
    | { readonly kind: "pattern"; readonly name: string; readonly modifiers: readonly Modifier[] }
    | { readonly kind: "template"; readonly name: string; readonly content: Content }
    | { readonly kind: "parent"; readonly modifiers: readonly Modifier[] | null }
  );

export interface AllayFacts {
  /** Whether a pattern is defined decides if `{@p} (@name)` is a modifier block or text. */
  readonly patterns: { has(name: string): boolean };
}
