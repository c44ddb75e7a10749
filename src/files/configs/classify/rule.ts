// What a rule is given, and what it decides.
import type { DiagnosticCode } from "../../../core/diagnostic-codes.js";
import type { Span } from "../../../model/source.js";
import type { Surroundings } from "./surroundings.js";

/** A value that reads as markup, and may or may not be a message. */
export interface MarkedValue {
  /** The whole path, such as `shop.lore[0]`. */
  readonly key: string;
  /** The last name in the path, such as `lore`. */
  readonly name: string;
  readonly text: string;
  /** Where it reads as markup, in order. It is not empty. */
  readonly markup: readonly Span[];
  /** The text before the first markup. */
  readonly lead: string;
  readonly file: Surroundings;
}

/** `migrate` converts only messages. `include` also forces a doubt, a verbatim value, and a secret that it names. */
export type VerdictKind =
  /** Players see it. It is converted and checked. */
  | "message"
  /** It is certainly no message. It is only counted. */
  | "other"
  /** It may be a message. It is reported and checked. */
  | "doubt"
  /** It is passed on, compared or recorded as it is written. It is reported once a file, and not checked. */
  | "verbatim"
  /** It may be a password. It is reported without being shown, and not checked. */
  | "secret";

export interface Verdict {
  readonly is: VerdictKind;
  /** The reason, in the words that it is reported in. */
  readonly why: string;
  /** What it is reported as. Default: `migrate/doubt`. */
  readonly code?: DiagnosticCode;
}

/** A verdict, and the values that get it. */
export interface Rule extends Verdict {
  readonly name: string;
  applies(value: MarkedValue): boolean;
}

export const startsWithMarkup = ({ lead }: MarkedValue): boolean => lead.trim() === "";
