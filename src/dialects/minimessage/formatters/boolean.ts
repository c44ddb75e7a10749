import type { Formatted } from "./formatter.js";

/** `<name:'if true':'if false'>` */
export function formatBoolean(value: boolean, [ifTrue, ifFalse]: readonly string[]): Formatted {
  if (ifTrue === undefined || ifFalse === undefined) return "it needs a text for true and one for false";
  return { markup: value ? ifTrue : ifFalse };
}
