import type { Component } from "../model/component.js";
import type { Limits } from "../model/limits.js";
import type { Span } from "../model/source.js";
import type { Style } from "../model/style.js";

/** Replaces a span of the text that a diagnostic is about. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** A way to put a mistake right. Its edits do not overlap, and are made together. */
export interface Fix {
  /** What it does, for a menu. */
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** Something that a call wants its caller to know, short of refusing the input. */
export interface Diagnostic {
  /** Only `analyze` and the file tools report errors; everywhere else they are thrown. */
  readonly severity: "warning" | "error";
  /** Starts with `loss/` when a writer dropped or approximated something. */
  readonly code: string;
  readonly message: string;
  /** The part of the input that it is about. */
  readonly span?: Span;
  /** The name of the tag that it is about, as it is written. */
  readonly tag?: string;
  /** The value that was rejected, lost or not understood, such as a link or a tag's argument. */
  readonly value?: string;
  /** The first release that has the feature, if the loss is only because an earlier one lacks it. */
  readonly since?: string;
  /** How to put it right, where that is certain. */
  readonly fixes?: readonly Fix[];
}

/** The options of every call. */
export interface BaseOptions {
  /** Receives each warning and each loss. The library itself never prints. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
}

/**
 * Values by name: text, a number, a boolean, a component or `markup(source)`, for `minimessage` also a list, and for
 * `sponge` also nested data. Only what `markup` makes is read as markup.
 */
export type Placeholders = Readonly<Record<string, Component | string | number | bigint | boolean | object>>;

/**
 * What a reader has while it reads a template for one fill, for the tags whose meaning depends on a value.
 * @internal
 */
export interface Filling {
  readonly values: Placeholders;
  /** Hides the placeholders in markup that the reader has made, so that they are filled like any other. */
  hide(source: string): string;
  /** A part of the source as its author wrote it. */
  reveal(text: string): string;
}

/** The options of every reader. */
export interface ReadOptions extends BaseOptions {
  /** MiniMessage's strict mode. For `json`, `snbt` and `nbt`: refuse what the newest game refuses. */
  readonly strict?: boolean;
  /** Fills `<name>` in MiniMessage, `{name}` in Sponge, and `{name}`, `%name%` and `<name>` in the other formats. */
  readonly placeholders?: Placeholders;
  /** Makes bare `http` and `https` addresses clickable, as Spigot does with legacy text. */
  readonly autolink?: boolean;
  /** @internal */
  readonly filling?: Filling;
}

/** What the author of a message wrote before some text. */
export interface StyleChange {
  /** The parts of the text's style that were written here. */
  readonly fields: readonly (keyof Style)[];
  /** All earlier markup was ended here. */
  readonly resets: boolean;
  /** It starts a line, which a plugin may cut off and read alone. A closing tag would show as text there. */
  readonly startsLine: boolean;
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
   * The change of style to write before a part of the component, even if that style is in force already. A migration
   * gives it to the writers whose style runs on, so that each change stays where its author wrote it. Ask it with the
   * part as the component has it: it is known by its `style` object, and not by a copy.
   */
  readonly changeBefore?: (part: Component) => StyleChange | undefined;
  /**
   * The server runs a sign's command, and needs no `/` before it.
   * @internal
   */
  readonly onSign?: boolean;
}

/** The options of the MiniMessage, QuickText, Scroll and Sponge writers. */
export interface MarkupWriteOptions extends WriteOptions {
  /** Closes every tag, so that no style reaches text that is appended later. */
  readonly closeTags?: boolean;
}
