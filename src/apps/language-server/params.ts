// Checks the parameters of a client's messages, which the connection passes on as they come.
import { ErrorCodes, ResponseError, type Position, type Range } from "vscode-languageserver";

export function invalidParams(reason: string): never {
  throw new ResponseError(ErrorCodes.InvalidParams, reason);
}

/** The members of an object. Any other value has none. */
export const membersOf = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;

export function asString(value: unknown, name: string): string {
  return typeof value === "string" ? value : invalidParams(`${name} must be a string`);
}

export function asInteger(value: unknown, name: string): number {
  return Number.isInteger(value) ? (value as number) : invalidParams(`${name} must be a whole number`);
}

export function asList(value: unknown, name: string): unknown[] {
  return Array.isArray(value) ? value : invalidParams(`${name} must be a list`);
}

export function asPosition(value: unknown, name: string): Position {
  const { line, character } = membersOf(value);
  return { line: asInteger(line, `${name}.line`), character: asInteger(character, `${name}.character`) };
}

export function asRange(value: unknown): Range {
  const { start, end } = membersOf(value);
  return { start: asPosition(start, "range.start"), end: asPosition(end, "range.end") };
}

/** The URI of the document that a message is about. */
export const uriIn = (params: unknown): string =>
  asString(membersOf(membersOf(params).textDocument).uri, "textDocument.uri");
