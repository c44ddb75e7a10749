import { rethrowExhaustion } from "../core/call.js";
import { resultOrError } from "../core/catch-error.js";
import { isAboutOptions } from "../files/diagnostics.js";
import { InksacError } from "../model/error.js";

/** What `action` gives, or undefined if it refuses its input or runs out of stack. A wrong option is still thrown. */
export function tryWithinLimits<Result>(action: () => Result): Result | undefined {
  const result = resultOrError(() => {
    try {
      return action();
    } catch (error) {
      rethrowExhaustion(error);
    }
  });
  if (!(result instanceof InksacError)) return result;
  if (isAboutOptions(result)) throw result;
  return undefined;
}
