// The steps of a path in a pack's own data. A step is a key, any element of a list, or a pattern for the keys that a
// macro completes: `$(name)` is `*`, `msg_$(name)` is `msg_*`, and `$(name)_msg` is `*_msg`.

export const ELEMENT_STEP = "[]";
export const ANY_KEY = "*";

/** A pattern keeps this many characters of its key, so that a long key does not fit many patterns. */
const LONGEST_FIXED_PART = 24;

export const isPattern = (step: string): boolean => step.startsWith(ANY_KEY) || step.endsWith(ANY_KEY);

/** The pattern for a key that has macros in it. */
export function patternOf(key: string): string {
  const prefix = key.slice(0, key.indexOf("$("));
  if (prefix !== "") return prefix.slice(0, LONGEST_FIXED_PART) + ANY_KEY;
  return ANY_KEY + key.slice(key.lastIndexOf(")") + 1).slice(-LONGEST_FIXED_PART);
}

/** A step itself, and each pattern that it fits. */
export function stepsMatching(step: string): string[] {
  if (step === ELEMENT_STEP) return [step];
  const steps = new Set([step, ANY_KEY]);
  for (let length = 1; length <= Math.min(step.length, LONGEST_FIXED_PART); length++) {
    steps.add(step.slice(0, length) + ANY_KEY).add(ANY_KEY + step.slice(-length));
  }
  return [...steps];
}
