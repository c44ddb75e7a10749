import { isUnstyled, type Style } from "./style.js";

type Fields = Record<string, unknown>;

/** Deep equality of plain data, in which a field that is undefined is the same as one left out. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== "object" || typeof second !== "object") return false;
  const pending: unknown[] = [first, second];
  while (pending.length > 0) {
    const [b, a] = [pending.pop(), pending.pop()];
    if (a === b) continue;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    if (Array.isArray(a)) {
      if (!Array.isArray(b) || a.length !== b.length) return false;
      a.forEach((item, index) => pending.push(item, b[index]));
      continue;
    }
    for (const key in b) if ((a as Fields)[key] === undefined && (b as Fields)[key] !== undefined) return false;
    for (const key in a) {
      const [left, right] = [(a as Fields)[key], (b as Fields)[key]];
      if (left === right) continue;
      if (typeof left !== "object") return false;
      pending.push(left, right);
    }
  }
  return true;
}

export const sameStyle = (a: Style, b: Style): boolean => a === b || (isUnstyled(a) ? isUnstyled(b) : sameData(a, b));
