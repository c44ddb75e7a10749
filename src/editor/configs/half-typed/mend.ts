// Repairs a copy of a file until it parses, so that the values outside the broken parts are read by the usual parser.
import { resultOrError } from "../../../core/catch-error.js";
import { applyEdits } from "../../../files/edits.js";
import { scan, type ScanType } from "../../../files/syntaxes/scan.js";
import type { Value } from "../../../files/syntaxes/value.js";
import { InksacError } from "../../../model/error.js";
import { ASSIGNMENT_REMEDIES, closersAfter, JSON_REMEDIES } from "./bracket-remedies.js";
import { failureAt, removing, type Failure, type Remedy, type Repair } from "./repair.js";
import { YAML_REMEDIES } from "./yaml-remedies.js";

const REMEDIES: Partial<Record<ScanType, readonly Remedy[]>> = {
  yaml: YAML_REMEDIES,
  json: JSON_REMEDIES,
  hocon: ASSIGNMENT_REMEDIES,
  toml: ASSIGNMENT_REMEDIES,
};

/** Each try parses the file again, so a large file gets fewer. */
const MOST_TRIES = 48;
const MOST_CHARACTERS_TRIED = 2 ** 22;
/** In characters. A file of many short lines takes longer than its size shows. */
const COST_OF_A_LINE = 40;
/** Once the tries are used up, the file is cut off before the mistake. That may uncover an earlier one. */
const MOST_CUTS = 3;

export interface Mended {
  /** Their spans are in the repaired text. */
  readonly values: readonly Value[];
  /** In the order that they were made in. The span of each is in the text that the one before it left. */
  readonly repairs: readonly Repair[];
}

interface Attempt {
  readonly repair: Repair;
  readonly text: string;
  readonly result: Value[] | InksacError;
  /** How far the parser got, in the text before the repair. */
  readonly reach: number;
}

/** An offset in a repaired text, as one in the text before. One inside the repair goes to its start or its end. */
export function offsetBefore({ start, end, text }: Repair, offset: number, side: "start" | "end"): number {
  if (offset <= start) return offset;
  if (offset >= start + text.length) return offset - text.length + end - start;
  return side === "start" ? start : end;
}

function attempt(repair: Repair, before: string, type: ScanType): Attempt {
  const text = applyEdits(before, [repair]);
  const result = resultOrError(() => scan(text, type));
  const reach = result instanceof InksacError ? offsetBefore(repair, result.offset ?? 0, "start") : Infinity;
  return { repair, text, result, reach };
}

const helps = ({ repair, reach }: Attempt, { offset }: Failure): boolean => reach > offset && reach >= repair.end;

function cutOff({ text, lines, index }: Failure, type: ScanType): Repair {
  const closers = type === "yaml" ? "" : closersAfter(lines.slice(0, index));
  return { ...removing(lines[index]?.start ?? 0, text.length), text: closers };
}

class Mender {
  private triesLeft: number;

  constructor(
    private readonly type: ScanType,
    { text, lines }: Failure,
  ) {
    const cost = text.length + COST_OF_A_LINE * lines.length;
    this.triesLeft = Math.min(MOST_TRIES, Math.floor(MOST_CHARACTERS_TRIED / cost));
  }

  /** Of the first remedy that helps, the repair that lets the parser get furthest. */
  bestFor(failure: Failure): Attempt | undefined {
    for (const remedy of REMEDIES[this.type] ?? []) {
      const best = this.triesLeft > 0 ? this.bestOf(remedy(failure), failure) : undefined;
      if (best) return best;
    }
    return undefined;
  }

  private bestOf(repairs: readonly Repair[], failure: Failure): Attempt | undefined {
    let best: Attempt | undefined;
    for (const repair of repairs.slice(0, this.triesLeft)) {
      this.triesLeft--;
      const tried = attempt(repair, failure.text, this.type);
      if (helps(tried, failure) && tried.reach > (best?.reach ?? -1)) best = tried;
      if (best?.reach === Infinity) break;
    }
    return best;
  }
}

/** `error` is the one with which `source` is refused. */
export function mend(source: string, type: ScanType, error: InksacError): Mended {
  const repairs: Repair[] = [];
  let failure = failureAt(source, error.offset ?? 0);
  const mender = new Mender(type, failure);
  for (let cuts = 0; cuts < MOST_CUTS;) {
    const best = mender.bestFor(failure);
    if (!best) cuts++;
    const { repair, text, result } = best ?? attempt(cutOff(failure, type), failure.text, type);
    repairs.push(repair);
    if (!(result instanceof InksacError)) return { values: result, repairs };
    failure = failureAt(text, result.offset ?? 0);
  }
  return { values: [], repairs: [] };
}
