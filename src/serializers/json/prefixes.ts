// Joining strings is most of the cost of writing JSON. So all that stands between two values, such as `","color":"`,
// is one prefix, made once for each key. The index of a prefix is the sum of what it follows and what it precedes.
export const FIRST: number = 0;
export const AFTER_VALUE = 4;
/** The string's closing quote is not written yet. */
export const AFTER_STRING = 8;

export const BEFORE_OTHER = 0;
export const BEFORE_STRING = 1;
export const BEFORE_COMPOUND = 2;
export const BEFORE_LIST = 3;

/** The twelve prefixes of a key. `label` is the key with its colon, or empty for an element of a list. */
export const jsonPrefixes = (label: string): string[] =>
  ["", ",", '",'].flatMap((after) => ["", '"', "{", "["].map((before) => [after, label, before].join("")));
