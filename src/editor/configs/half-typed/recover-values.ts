// The values of a file that does not parse, at their places in the file as it is written.
import { hideLikelySecrets } from "../../../files/secrets.js";
import { verbatim } from "../../../files/syntaxes/quoting.js";
import type { ScanType } from "../../../files/syntaxes/scan.js";
import type { Value } from "../../../files/syntaxes/value.js";
import type { InksacError } from "../../../model/error.js";
import { touches, type Span } from "../../../model/source.js";
import { lostSecretTest } from "./lost-secrets.js";
import { mend, offsetBefore } from "./mend.js";
import type { Repair } from "./repair.js";

export interface Recovered {
  readonly values: readonly Value[];
  /** The parts whose keys are not known for sure, and that may hold a secret. No value lies in one. */
  readonly doubtful: readonly Span[];
}

/** Why a repaired value is not converted. */
const HALF_TYPED = "it is not finished";
export const AS_WRITTEN = verbatim(/[\r\n]/);

function spanBefore(repairs: readonly Repair[], span: Span): Span {
  let { start, end } = span;
  for (let index = repairs.length - 1; index >= 0; index--) {
    start = offsetBefore(repairs[index]!, start, "start");
    end = offsetBefore(repairs[index]!, end, "end");
  }
  return { start, end };
}

/** `requote` and `keySpan` are left out, since they belong to the repaired text. */
function valueBefore(repairs: readonly Repair[], value: Value): Value {
  const { key, text, spelling, holds, frozen } = value;
  const { start, end } = spanBefore(repairs, value);
  return { key, text, start, end, spelling, holds, frozen, anchor: value.anchor && spanBefore(repairs, value.anchor) };
}

/** A value as it is written, or none if a repair has changed it inside. */
function unrepaired(value: Value, repairs: readonly Repair[], source: string): Value[] {
  const touching = repairs.filter((repair) => touches(repair, value));
  if (touching.length === 0) return [value];
  if (touching.some(({ kind }) => kind === "stand-in")) {
    const text = source.slice(value.start, value.end);
    // It may be the rest of a line with several entries.
    return hideLikelySecrets(text) === text ? [{ ...value, text, spelling: AS_WRITTEN, frozen: HALF_TYPED }] : [];
  }
  const isChanged = touching.some(({ start, end }) => start < value.end && end > value.start);
  return isChanged ? [] : [{ ...value, frozen: HALF_TYPED }];
}

/** `error` is the one with which `source` is refused. */
export function recoverValues(source: string, type: ScanType, error: InksacError): Recovered {
  const mended = mend(source, type, error);
  const repairs = mended.repairs.map((repair, index) => ({
    ...repair,
    ...spanBefore(mended.repairs.slice(0, index), repair),
  }));
  const all = mended.values.flatMap((value) => unrepaired(valueBefore(mended.repairs, value), repairs, source));
  const mayBeSecret = lostSecretTest(repairs, source, type);
  const removed = repairs.filter(({ kind, start, end }) => kind === "structure" && source.slice(start, end).trim());
  return { values: all.filter((value) => !mayBeSecret(value)), doubtful: [...removed, ...all.filter(mayBeSecret)] };
}
