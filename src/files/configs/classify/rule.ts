// What a rule is given, and what it decides.
import type { DiagnosticCode } from "../../../core/diagnostic-codes.js";
import type { Span } from "../../../model/source.js";
import type { Surroundings } from "./surroundings.js";

/** A value that reads as markup, and may or may not be a message. */
export interface Candidate {
  /** The whole path, such as `shop.lore[0]`. */
  readonly key: string;
  /** The last name in the path, such as `lore`. */
  readonly name: string;
  readonly hasSecretKey: boolean;
  readonly text: string;
  /** Where it reads as markup, in order. It is not empty. */
  readonly markup: readonly Span[];
  readonly file: Surroundings;
}

export interface Verdict {
  /** `other` is left and counted. `doubt` is left and reported, and `include` overrules it. */
  readonly is: "message" | "other" | "doubt";
  /** The reason, in the words that a doubt is reported in. */
  readonly why: string;
  /** What a doubt is reported as. Default: `migrate/doubt`. */
  readonly code?: DiagnosticCode;
  /** A file may have hundreds of these, so only its first is reported. */
  readonly isSaidOnce?: boolean;
  /** `check` passes over such a doubt, since the file's dialect does not decide what a player sees of it. */
  readonly isUnchecked?: boolean;
  /** No report may show the value, and `check` passes over it. */
  readonly mayBeSecret?: boolean;
}

/** A verdict, and the values that get it. */
export interface Rule extends Verdict {
  readonly name: string;
  applies(candidate: Candidate): boolean;
}

/** The text before the first markup. */
export const leadOf = ({ text, markup }: Candidate): string => text.slice(0, markup[0]!.start);

export const startsWithMarkup = (candidate: Candidate): boolean =>
  candidate.markup[0]!.start === 0 || leadOf(candidate).trim() === "";
