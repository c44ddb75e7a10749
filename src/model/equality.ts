import { isUnstyled, type Style } from "./style.js";

type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Adds each pair of items to `pending`. Returns false if the lists differ already. */
function queueItems(a: unknown[], b: unknown, pending: unknown[]): boolean {
  if (!Array.isArray(b) || a.length !== b.length) return false;
  a.forEach((item, index) => pending.push(item, b[index]));
  return true;
}

/** Adds each pair of nested objects to `pending`. Returns false if the objects differ already. */
function queueFields(a: Fields, b: Fields, pending: unknown[]): boolean {
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  for (const key in a) {
    const left = a[key];
    const right = b[key];
    if (left === right) continue;
    if (typeof left !== "object") return false;
    pending.push(left, right);
  }
  return true;
}

/** Deep equality of plain data, in which a field that is undefined is the same as one left out. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return false;
  // A stack instead of recursion, because children may nest without limit.
  const pending: unknown[] = [first, second];
  while (pending.length > 0) {
    const b = pending.pop();
    const a = pending.pop();
    if (a === b) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const mayBeSame = Array.isArray(a) ? queueItems(a, b, pending) : queueFields(a, b, pending);
    if (!mayBeSame) return false;
  }
  return true;
}

export function sameStyle(a: Style, b: Style): boolean {
  if (a === b) return true;
  return isUnstyled(a) ? isUnstyled(b) : sameData(a, b);
}
