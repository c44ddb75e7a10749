// What a rule of `check` is, and what it is given.
import type { Mask } from "../../../core/mask.js";
import { weaklyMemoized } from "../../../core/memoized.js";
import type { Diagnostic, TextEdit } from "../../../core/options.js";
import type { InksacError } from "../../../model/error.js";
import type { Span } from "../../../model/source.js";
import type { FileOptions } from "../../options.js";
import type { Value } from "../../syntaxes/value.js";
import type { Triage } from "../classify/triage.js";
import type { Dialect, Reading } from "../dialect.js";
import type { Memory } from "../memory.js";
import type { NamedNode } from "../nodes.js";
import type { Mistake } from "../report.js";
import type { Original } from "./original.js";
import type { PluginMarkup } from "./plugin-markup.js";

/** How a file is checked. */
export interface Config {
  readonly options: FileOptions;
  /** Undefined if none is named and the file has no markup. */
  readonly dialect: Dialect | undefined;
  /** Nobody named the dialect, so the plugin may read more than that. */
  readonly isGuessed: boolean;
  /** The game itself formats its values. */
  readonly isForGame: boolean;
  /** The file that it translates. */
  readonly original: Original | undefined;
}

/** The file that is checked, with all that an edit of one value may change for the others. */
export interface ConfigFile extends Config {
  readonly values: readonly Value[];
  readonly triage: Triage;
  /** What the files of its plugin show, if it lies in a plugin's folder. */
  readonly plugin: (() => PluginMarkup) | undefined;
  readonly memory: Memory;
  /** Reads the text of a value in the file's dialect. A text that is past a limit gives the error. */
  readonly read: (text: string) => ReadText | InksacError;
}

/** The text of a value, read once. */
export interface ReadText {
  readonly text: string;
  readonly mask: Mask;
  /** The text with the placeholders hidden. Offsets stay the same. */
  readonly masked: string;
  readonly reading: Reading | undefined;
  /** Its tags and codes in order, whether they work or not. */
  readonly tags: readonly NamedNode[];
}

/** Where a message stands. */
export interface Place {
  readonly value: Value;
  readonly file: ConfigFile;
  /** The tags that earlier lines of the same list opened, in lower case. Plugins often join such lines. */
  readonly openedAbove: ReadonlySet<string>;
}

export interface Message extends ReadText {
  /** A rule asks for it as late as it can: an editor checks again, at each edit, the values for which one did. */
  place(): Place;
}

/** Finds one kind of mistake. `earlier` is what the rules before it found in the message. */
export type Rule = (message: Message, config: Config, earlier: readonly Mistake[]) => Iterable<Mistake>;

/** A function of a file that is run once for each file, and only when a rule needs it. */
export const perFile = weaklyMemoized;

export const spanOf = ({ 0: text, index }: RegExpExecArray): Span => ({ start: index, end: index + text.length });

export const replacing = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });

/** A diagnostic with a fix, if there are edits that are certain. */
export function withFix<Found extends Diagnostic>(found: Found, title: string, edits: TextEdit[] | undefined): Found {
  return edits ? { ...found, fixes: [{ title, edits }] } : found;
}
