import type { Color } from "../model/color.js";
import type { Span } from "../model/source.js";

/** A colour in a message's markup, for an editor's swatch and picker. */
export interface WrittenColor extends Span {
  readonly color: Color;
  /** What may stand in its span for another colour. The first is the most like what stands there now. */
  spell(color: Color): readonly string[];
}
