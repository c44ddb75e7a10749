// Finds the values of one version of an open config, whatever state it is in.
import { resultOrError } from "../../core/catch-error.js";
import { checkKeyLengths } from "../../files/configs/classify/key-limit.js";
import { checkFileSize, checkIsText, MOST_FILE_BYTES } from "../../files/source-file.js";
import { scan, type ScanType } from "../../files/syntaxes/scan.js";
import type { Value } from "../../files/syntaxes/value.js";
import { InksacError } from "../../model/error.js";
import { recoverValues, type Recovered } from "./half-typed/recover-values.js";

export interface Scanned extends Recovered {
  /** Why `check` refuses the file. */
  readonly error?: InksacError;
}

/** In UTF-8, for one UTF-16 code unit. */
const MOST_BYTES_OF_A_UNIT = 3;

/** Counting the bytes takes a copy, so only a text that may be too large is counted. */
function checkTextSize(text: string): void {
  if (MOST_BYTES_OF_A_UNIT * text.length > MOST_FILE_BYTES) checkFileSize(new TextEncoder().encode(text).length);
}

function scanOrRecover(text: string, type: ScanType): Scanned {
  const values: Value[] | InksacError = resultOrError(() => scan(text, type));
  if (!(values instanceof InksacError)) return { values, doubtful: [] };
  if (values.code !== "file/syntax") throw values;
  return { ...recoverValues(text, type, values), error: values };
}

/** A file with a syntax error has the values outside the broken part. One that is binary or past a limit has none. */
export function scanDocument(text: string, type: ScanType): Scanned {
  const scanned = resultOrError(() => {
    checkTextSize(text);
    checkIsText(text);
    const found = scanOrRecover(text, type);
    checkKeyLengths(found.values);
    return found;
  });
  return scanned instanceof InksacError ? { values: [], doubtful: [], error: scanned } : scanned;
}
