// The values of a file that does not parse, at their places in the file as it is written.
import { hidden, hideLikelySecrets, mayBeSecretKey } from "../../../files/secrets.js";
import { verbatim } from "../../../files/syntaxes/quoting.js";
import type { ScanType } from "../../../files/syntaxes/scan.js";
import type { Value } from "../../../files/syntaxes/value.js";
import type { InksacError } from "../../../model/error.js";
import { touches, type Span } from "../../../model/source.js";
import { mend, offsetBefore } from "./mend.js";
import { failureAt, type Repair } from "./repair.js";

export interface Recovered {
  readonly values: readonly Value[];
  /** The parts whose keys are not known for sure, and that may hold a secret. No value lies in one. */
  readonly doubtful: readonly Span[];
}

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

/** A value as it is written. One that a repair has changed inside is lost. */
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

/** The line of a repair, and the lines that it may hold. */
function blockAt({ start }: Span, source: string): { readonly line: Span; readonly block: Span } {
  const { lines, index } = failureAt(source, start);
  const line = lines[index] ?? { start, end: start, indent: 0 };
  const after = lines.slice(index + 1).find(({ text, indent }) => indent <= line.indent && text[indent] !== "-");
  return { line, block: { start: line.start, end: after?.start ?? source.length } };
}

/** Makes a test for the values whose keys a repair may have changed, and that look like secrets in the file. */
function secretTest(repairs: readonly Repair[], source: string): (value: Value) => boolean {
  const guessed = repairs.filter(({ kind }) => kind === "structure").map((repair) => blockAt(repair, source));
  if (guessed.length === 0) return () => false;
  const starred = hidden(
    source,
    guessed.map(({ line }) => line),
  );
  // A broken line may be the key of a secret, or may stand between such a key and its values.
  const withoutBrokenLines = starred.replace(/^\*+$/gm, (line) => " ".repeat(line.length));
  const views = [hideLikelySecrets(source), hideLikelySecrets(withoutBrokenLines)];
  return (value) => {
    const isUnsure = guessed.some(({ block }) => touches(block, value)) && !mayBeSecretKey(value.key);
    return isUnsure && views.some((view) => view[value.start] === "*");
  };
}

/** `error` is the one with which `source` is refused. */
export function recoverValues(source: string, type: ScanType, error: InksacError): Recovered {
  const mended = mend(source, type, error);
  const repairs = mended.repairs.map((repair, index) => ({
    ...repair,
    ...spanBefore(mended.repairs.slice(0, index), repair),
  }));
  const all = mended.values.flatMap((value) => unrepaired(valueBefore(mended.repairs, value), repairs, source));
  const mayBeSecret = secretTest(repairs, source);
  const removed = repairs.filter(({ kind, start, end }) => kind === "structure" && source.slice(start, end).trim());
  return { values: all.filter((value) => !mayBeSecret(value)), doubtful: [...removed, ...all.filter(mayBeSecret)] };
}
