import type { Span } from "../combinators/run.js";
import type { DataNode } from "../data.js";

/** The pieces inside a pair of brackets. */
export type AllayContent = readonly AllayPiece[];

/** Text without its escapes, `[content](modifiers)`, `{entries}(modifiers)`, or the call `{$name, "argument"}`. */
export type AllayPiece = Span &
  (
    | { readonly kind: "text"; readonly text: string }
    | { readonly kind: "isolator"; readonly content: AllayContent; readonly modifiers: readonly AllayModifier[] }
    | {
        readonly kind: "standalone";
        readonly entries: readonly AllayEntry[];
        readonly modifiers: readonly AllayModifier[];
      }
    | { readonly kind: "call"; readonly name: string; readonly args: readonly string[] }
  );

/** One setting in parentheses. A bare colour has the key `color`, a bare address `link`, and `@name` `pattern`. */
export type AllayModifier = Span &
  (
    | {
        readonly key: "color" | "font" | "insertion" | "run" | "suggest" | "copy" | "page" | "link" | "pattern";
        readonly value: string;
      }
    | { readonly key: "bold" | "italic" | "underlined" | "strikethrough" | "obfuscated"; readonly value: boolean }
    | { readonly key: "hover_text"; readonly value: AllayContent }
    | { readonly key: "hover_item"; readonly value: DataNode }
  );

/** The value that each key of a standalone has. */
export interface AllayEntryValues {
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

/** One setting in braces. */
export type AllayEntry = {
  [Key in keyof AllayEntryValues]: Span & { key: Key; value: AllayEntryValues[Key] };
}[keyof AllayEntryValues];

/** `@name = (…)`, `$name = {…}` or `PARENT = (…)`, ahead of `#ALLAYDEFS`. */
export type AllayDefinition = Span &
  (
    | { readonly kind: "pattern"; readonly name: string; readonly modifiers: readonly AllayModifier[] }
    | { readonly kind: "template"; readonly name: string; readonly content: AllayContent }
    | { readonly kind: "parent"; readonly modifiers: readonly AllayModifier[] | null }
  );

export interface AllayGrammarOptions {
  /** Whether a pattern is defined decides if `{@p} (@name)` is a modifier block or text. */
  readonly patterns: { has(name: string): boolean };
}
