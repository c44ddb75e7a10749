import type { Component } from "../model/component.js";
import type { Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";

/** Something that a call wants its caller to know, short of refusing the input. */
export interface Diagnostic {
  /** Only `checkFile` and `migrateFile` report errors; everywhere else they are thrown. */
  readonly severity: "warning" | "error";
  /** Starts with `loss/` when a writer dropped or approximated something. */
  readonly code: string;
  readonly message: string;
  /** The part of the input that it is about. */
  readonly span?: Span;
}

/** The options of every call. */
export interface BaseOptions {
  /** Receives each warning and each loss. The library itself never prints. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
}

/** Values by name: text, a number or a component, and for `sponge` also nested data. A value is never markup. */
export type Placeholders = Readonly<Record<string, Component | string | number | object>>;

/** The options of every reader. */
export interface ReadOptions extends BaseOptions {
  /** MiniMessage's strict mode. For `json`, `snbt` and `nbt`: refuse what the newest game refuses. */
  readonly strict?: boolean;
  /** Fills `<name>` in MiniMessage, `{name}` in Sponge, and `{name}`, `%name%` and `<name>` in the other formats. */
  readonly placeholders?: Placeholders;
}

/** The options of every writer. */
export interface WriteOptions extends BaseOptions {
  /** The game release to write for, such as `"1.8.9"` or `"26.3"`. Default: the newest known. */
  readonly version?: string;
  /** `false` writes values that the release would reject as they are, for templates that are completed later. */
  readonly validate?: boolean;
  /** Sets `italic: false` on the root unless it is set, since item names and lore are italic by default. */
  readonly item?: boolean;
  /**
   * Text that starts with this character states its colour again, or its lack of one.
   * @internal
   */
  readonly restateAt?: string;
}

/** The options of the MiniMessage, Scroll and Sponge writers. */
export interface MarkupWriteOptions extends WriteOptions {
  /** Closes every tag, so that no style reaches text that is appended later. */
  readonly closeTags?: boolean;
}
