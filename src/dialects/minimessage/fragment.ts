import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import type { Component } from "../../model/component.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import type { Style } from "../../model/style.js";
import type { Painter } from "../painting/paint.js";

/** Runs that are not painted yet, so that they can become part of a message. */
export interface Fragment {
  readonly runs: Component[];
  readonly painters: Painter[];
  /** The style that all of it has, if it has only one. */
  readonly style?: Style;
}

/** Markup that a formatter made. All of it has the place of the tag in the input. */
export class DerivedText extends Excerpt {
  constructor(
    text: string,
    private readonly place: Span,
  ) {
    super(text);
  }

  override locate(): Span {
    return this.place;
  }
}

/** A list repeats its separator, so each copy is paid for from `limits.expansion`. */
export function appendFragment(target: Fragment, { runs, painters }: Fragment, call: Call): void {
  const shift = target.runs.length;
  call.chargeExpansion((runs.length + painters.length) * COMPONENT_COST);
  for (const { palette, start, end } of painters)
    target.painters.push({ palette, start: start + shift, end: end + shift });
  for (const run of runs) {
    if (run.type === "text") call.chargeExpansion(run.text.length);
    target.runs.push(run);
  }
}
