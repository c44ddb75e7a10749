import { rethrowExhaustion } from "../../core/call.js";
import { resultOrError } from "../../core/catch-error.js";
import { InksacError } from "../../model/error.js";

/** What `action` gives, or the error of the limit that it goes past. Any other error is thrown. */
export function resultOrLimitError<Result>(action: () => Result): Result | InksacError {
  const result = resultOrError(() => {
    try {
      return action();
    } catch (error) {
      rethrowExhaustion(error);
    }
  });
  if (result instanceof InksacError && !result.code.startsWith("limit/")) throw result;
  return result;
}
