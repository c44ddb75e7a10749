// For code that tries something which may be refused, and goes on either way.
import { InksacError } from "../model/error.js";

/** The error with which `action` refuses its input, if it does. */
export function catchError(action: () => unknown): InksacError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof InksacError) return error;
    throw error;
  }
}

/** What `action` gives, or undefined if it refuses its input. */
export function tryOrUndefined<Result>(action: () => Result): Result | undefined {
  let result: Result | undefined;
  catchError(() => (result = action()));
  return result;
}

/** What `action` gives, or the error with which it refuses its input. */
export function resultOrError<Result>(action: () => Result): Result | InksacError {
  let result: Result;
  return catchError(() => (result = action())) ?? result!;
}
