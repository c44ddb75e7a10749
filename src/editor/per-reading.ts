import type { MessageReading } from "./message.js";

/** `compute`, run once for each reading. A value that stays the same through an edit keeps its reading. */
export function perReading<Result>(compute: (reading: MessageReading) => Result): (reading: MessageReading) => Result {
  const results = new WeakMap<MessageReading, Result>();
  return (reading) => {
    if (!results.has(reading)) results.set(reading, compute(reading));
    return results.get(reading)!;
  };
}
