import { GrammarError, runIn, Scope, type Mark, type Parser, type Settings } from "./run.js";

const MAX_RECOVERIES = 100;

/**
 * The constructs and the tokens that a grammar reads. After a refusal the offending text is marked invalid and
 * reading goes on with `recovery`.
 */
export function classify(
  parser: Parser<unknown>,
  input: string,
  settings: Settings,
  recovery: Parser<unknown> = parser,
): Mark[] {
  const [marks, constructs]: [Mark[], Mark[]] = [[], []];
  let at = settings.from ?? 0;
  for (let round = 0; round < MAX_RECOVERIES && at < input.length; round++) {
    const fault = faultOf(
      round === 0 ? parser : recovery,
      input,
      new Scope(settings, { tokens: marks, constructs }),
      at,
    );
    if (!fault) break;
    const read = Math.max(at, marks.at(-1)?.end ?? 0);
    if (fault.start >= read && fault.start < input.length) {
      at = Math.max(fault.end, fault.start + 1);
      marks.push({ kind: "invalid", start: fault.start, end: at });
    } else {
      const index = marks.findLastIndex(({ start }) => start <= fault.start);
      if (index >= 0) marks[index] = { ...marks[index]!, kind: "invalid" };
      at = Math.max(read, at + 1);
    }
  }
  // A construct is noted when it ends, so of two with one span the later is the outer.
  return constructs.reverse().concat(marks);
}

function faultOf(parser: Parser<unknown>, input: string, scope: Scope, from: number): GrammarError["span"] | undefined {
  try {
    const stop = Math.max(from, runIn(scope, parser, input, from).index);
    return stop < input.length ? { start: stop, end: stop + 1 } : undefined;
  } catch (error) {
    if (error instanceof GrammarError) return error.span;
    // The stack ran out before the limit was reached.
    if (error instanceof RangeError) return { start: from, end: from + 1 };
    throw error;
  }
}
