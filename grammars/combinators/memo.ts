import { scope } from "./run.js";

/** What one combinator remembers about the text that it reads. It is kept in the run's scope. */
export class Memo<T> {
  // Every text of a run is a prefix of its input, so the length tells them apart.
  get(text: string): T | undefined {
    return scope.memos?.get(this)?.get(text.length) as T | undefined;
  }

  set(text: string, value: T): T {
    const memos = (scope.memos ??= new Map<object, Map<number, unknown>>());
    const byLength = memos.get(this) ?? new Map<number, unknown>();
    memos.set(this, byLength.set(text.length, value));
    return value;
  }
}
