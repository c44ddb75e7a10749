import type { ReadOptions } from "../../core/options.js";

/** Definitions given from code. They are read in this order, ahead of the input's own. */
export interface AllayDefinitions {
  /** By name, with or without `@`: a modifier block with its parentheses. */
  readonly patterns?: Readonly<Record<string, string>>;
  /** A modifier block with its parentheses. */
  readonly parent?: string | null;
  /** By name, with or without `$`: content without braces. */
  readonly templates?: Readonly<Record<string, string>>;
}

/** The options of the `allay` reader. */
export interface AllayReadOptions extends ReadOptions {
  /** Definitions that every input may use: by kind, or as the text of a definition section. */
  readonly definitions?: AllayDefinitions | string;
  /** What ends the definition section. Default: `#ALLAYDEFS` and a line break. */
  readonly delimiter?: string;
}
