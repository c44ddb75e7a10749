// A string in either kind of quotes, with backslash escapes.
//
//   quoted = '"' (character | "\" character)* '"' | "'" (character | "\" character)* "'"
import { skipMany } from "./combinators/extents.js";
import type { Parser } from "./combinators/run.js";
import { match } from "./combinators/tokens.js";

function quotedBy(quote: string): Parser<unknown> {
  const mark = match(new RegExp(quote));
  return skipMany(match(new RegExp(`[^${quote}\\\\]+|\\\\[^]`))).wrap(mark, mark);
}

/** Steps over one. Unlike a pattern, it stays linear when it is tried at each quote of `\"\"\"…`. */
export const quotedExtent = quotedBy('"').or(quotedBy("'"));
