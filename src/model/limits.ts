/**
 * The bounds of one call. Going past one throws an error whose code is `limit/` and the field's name. With the defaults,
 * any message gives a result or such an error in a 256 MB heap.
 *
 * `input`, `expansion` and `output` also bound the memory that a call uses on the way. Raising one allows more of that,
 * and lowering one does not allow less.
 */
export interface Limits {
  /**
   * The size of one message, in bytes (UTF-8 for text). Default 2 MiB. It also bounds the size of a syntax tree, the
   * directives and runs of Sponge, and how many warnings of one code are reported.
   */
  readonly input: number;
  /** Levels of true nesting: brackets, hovers, arguments, template calls and data. Default 512. */
  readonly depth: number;
  /**
   * What templates, padding, placeholders, translations and gradients may produce, in characters; a component counts
   * as 8. Default 4 Mi. It also bounds the styles of painted runs, and the runs that a call copies to restyle them.
   */
  readonly expansion: number;
  /**
   * The size of the result, in characters or bytes. Default 32 Mi. It also bounds all that a writer makes on the way,
   * and the objects of `toNbtObject` and `toHast`.
   */
  readonly output: number;
}

export const DEFAULT_LIMITS: Limits = { input: 2 ** 21, depth: 512, expansion: 2 ** 22, output: 2 ** 25 };

/** How many characters a component counts as, towards a limit. */
export const COMPONENT_COST = 8;
