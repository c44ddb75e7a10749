// The limit on the total length of a file's keys.
import { InksacError } from "../../../model/error.js";
import type { Value } from "../../syntaxes/value.js";

const USUAL_KEY_LENGTH = 1000;
const BASE_KEY_BUDGET = 10_000_000;

/** Each value has its whole path, so a huge key above many values would take quadratic time and memory. */
export function checkKeyLengths(values: readonly Value[]): void {
  const length = values.reduce((sum, { key }) => sum + key.length, 0);
  if (length > BASE_KEY_BUDGET + USUAL_KEY_LENGTH * values.length)
    throw new InksacError("limit/expansion", "the file has too many values under very long keys");
}
