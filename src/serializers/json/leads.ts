// Joining strings is most of the cost of writing JSON. So all that stands between two values, such as `","color":"`,
// is one piece, made once for each key. A position and what comes next add up to its index.
export const FIRST: number = 0;
export const AFTER_VALUE = 4;
/** The string's closing quote is not written yet. */
export const AFTER_STRING = 8;

export const BEFORE_OTHER = 0;
export const BEFORE_STRING = 1;
export const BEFORE_COMPOUND = 2;
export const BEFORE_LIST = 3;

export const jsonLeads = (label: string): string[] =>
  ["", ",", '",'].flatMap((after) => ["", '"', "{", "["].map((before) => [after, label, before].join("")));
