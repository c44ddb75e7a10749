import type { Color } from "../model/color.js";
import type { Span } from "../model/source.js";

/** A colour in a message's markup, for an editor's swatch and picker. */
export interface WrittenColor extends Span {
  readonly color: Color;
  /** The ways to write another colour in its span. The one most like its present spelling comes first. */
  spell(color: Color): readonly string[];
}
