import { codeFrame, positionOf, type Span } from "./source.js";

const BRAND = Symbol.for("inksac.error");

/** Where in the input an error lies. */
export interface ErrorPlace {
  /** The text that `span` points into. */
  readonly source?: string;
  readonly span?: Span;
  /** The path to the value in JSON or NBT, such as `extra[2].color`. */
  readonly path?: string;
}

/**
 * The one error that inksac throws.
 *
 * @example
 * ```ts
 * import { InksacError, parse } from "inksac";
 *
 * try {
 *   parse("[Hi](gold", "allay");
 * } catch (error) {
 *   error instanceof InksacError && [error.code, error.column]; // => ["allay/syntax", 10]
 * }
 * ```
 */
export class InksacError extends Error {
  override readonly name = "InksacError";
  /** A stable name for the cause, such as `limit/depth`. */
  readonly code: string;
  /** The message without its line and column. */
  readonly reason: string;
  /** The path to the value in JSON or NBT, such as `extra[2].color`. */
  readonly path?: string;
  /** The offending part of the input: UTF-16 units for text, bytes for NBT. */
  readonly span?: Span;
  /** The start of `span`. */
  readonly offset?: number;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column?: number;
  /** The offending line with carets under it. */
  readonly frame?: string;

  /** `import` and `require` may load a copy of the package each. An error of either is an instance of both classes. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === InksacError ? BRAND in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  constructor(code: string, reason: string, { source, span, path }: ErrorPlace = {}) {
    const position = source !== undefined && span ? positionOf(source, span.start) : undefined;
    super(position ? `${reason} (line ${position.line}, column ${position.column})` : reason);
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
    this.reason = reason;
    if (path !== undefined) this.path = path;
    if (!span) return;
    this.span = { start: span.start, end: span.end };
    this.offset = span.start;
    if (!position) return;
    this.line = position.line;
    this.column = position.column;
    this.frame = codeFrame(source!, span, position);
  }
}

/** A value as it is quoted in a message: short, on one line. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return "a list";
  const isPrimitive = Object(value) !== value;
  return isPrimitive ? String(value) : "an object";
}

export const invalidComponent = (reason: string): InksacError =>
  new InksacError("component/invalid", `not a valid component: ${reason}`);
