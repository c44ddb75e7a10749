import type { Span } from "../model/source.js";

/** Whether two spans overlap or meet, as a cursor at the end of a word meets that word. */
export const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
