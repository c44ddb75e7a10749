// What became of a file, apart from its path and kind.
import { resultOrError } from "../core/catch-error.js";
import { InksacError } from "../model/error.js";
import { isAboutOptions, warning } from "./diagnostics.js";
import { configHoldsMarkup } from "./holds-markup.js";
import type { FileResult, Finding, InputFile } from "./options.js";
import type { ConfigType } from "./syntaxes/scan.js";

export type Outcome = Omit<FileResult, "path" | "kind">;

export const passedOver = (reason: string): Outcome => ({ findings: [], changed: 0, passedOver: reason });

/** The warning for something in a binary file, which has no line to show. */
export function notReadWarning(message: string): Finding {
  return { ...warning("file/not-read", message), span: { start: 0, end: 0 }, line: 1, column: 1, frame: "" };
}

/** A file that is passed over although it may hold a pack's text. */
export function notRead(reason: string, message: string): Outcome {
  return { ...passedOver(reason), findings: [notReadWarning(message)] };
}

/** A file that does not parse is a broken config if it has messages in it, and may otherwise be anything. */
function isOfOtherType(file: InputFile, { code }: InksacError): boolean {
  if (file.role === "named") return false;
  return code === "file/binary" || code === "nbt/syntax" || (code === "file/syntax" && !configHoldsMarkup(file));
}

export function failed(error: InksacError, file: InputFile): Outcome {
  if (isAboutOptions(error)) throw error;
  const outcome = { findings: [], changed: 0, error };
  return isOfOtherType(file, error) ? { ...outcome, passedOver: "not of the type that its name says" } : outcome;
}

/**
 * YAML or TOML that does not parse is broken. But plugins give the extensions of the other types to formats of their own, such
 * as JSON with `#` comments, so such a file without markup is only counted.
 */
export function withoutFalseAlarm(outcome: Outcome, type: ConfigType): Outcome {
  const { error, ...rest } = outcome;
  const isBroken = error?.code === "file/syntax" && (type === "yaml" || type === "toml");
  return outcome.passedOver && !isBroken ? rest : outcome;
}

export function outcomeOf(file: InputFile, work: () => Outcome): Outcome {
  const outcome = resultOrError(work);
  return outcome instanceof InksacError ? failed(outcome, file) : outcome;
}
