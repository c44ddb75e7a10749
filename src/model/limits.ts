/** The bounds of one call. Going past one throws an error whose code is `limit/` and the field's name. */
export interface Limits {
  /** The size of one message, in bytes (UTF-8 for text). Default 2 MiB. */
  readonly input: number;
  /** Levels of true nesting: brackets, hovers, arguments, template calls and data. Default 512. */
  readonly depth: number;
  /**
   * What templates, padding, placeholders, translations and gradients may produce, in characters; a component counts
   * as 8. Default 4 Mi.
   */
  readonly expansion: number;
  /** The size of the result, in characters or bytes. Default 32 Mi. */
  readonly output: number;
}

export const DEFAULT_LIMITS: Limits = { input: 2 ** 21, depth: 512, expansion: 2 ** 22, output: 2 ** 25 };

/** How many characters a component counts as, towards a limit. */
export const COMPONENT_COST = 8;
