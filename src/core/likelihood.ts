/** The scale of `Format.likelihood`. Users' formats give these numbers too, so they must not change. */
export const LIKELIHOOD = {
  /** The format is no candidate. */
  none: 0,
  /** Text that is not for the game, such as Discord's. The dialect of a config is never guessed from it. */
  outsideGame: 0.5,
  /** A dialect that few servers use. A format that gives no likelihood has this one. */
  rare: 1,
  /** Brackets such as `[Hi](red)`. */
  uncommon: 2,
  /** MiniMessage and legacy codes. */
  common: 4,
  /** Markup that no other dialect has. */
  distinct: 8,
} as const;
