// The syntax nodes of JSON and SNBT.
import type { Span } from "./combinators/run.js";

/** A value of SNBT or JSON, with its NBT type. Only JSON has `null`. */
export type DataNode = Span &
  (
    | { readonly type: "string"; readonly value: string }
    | { readonly type: "boolean"; readonly value: boolean }
    | { readonly type: "byte" | "short" | "int" | "float" | "double"; readonly value: number }
    | { readonly type: "long"; readonly value: bigint }
    | { readonly type: "byteArray" | "intArray"; readonly value: readonly number[] }
    | { readonly type: "longArray"; readonly value: readonly bigint[] }
    | { readonly type: "list"; readonly value: readonly DataNode[] }
    | { readonly type: "compound"; readonly value: readonly DataEntry[] }
    | { readonly type: "null"; readonly value: null }
  );

/** A key of a compound, and its value. */
export type DataEntry = readonly [key: string, value: DataNode];

export const stringNode = (value: string, start: number, end: number): DataNode => ({
  type: "string",
  value,
  start,
  end,
});

export const CONTROL_ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** A string in either kind of quotes, with backslash escapes. */
export const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/;

export const listNode = (value: DataNode[], start: number, end: number): DataNode => ({
  type: "list",
  value,
  start,
  end,
});

export const compoundNode = (value: DataEntry[], start: number, end: number): DataNode => ({
  type: "compound",
  value,
  start,
  end,
});
