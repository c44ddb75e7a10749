// Keeps what follows from a value's text alone, from one version of an open file to the next.

export interface Memory {
  /**
   * `compute`, which may be skipped for a text that it has had. The topic must name all that the result depends on,
   * other than the text and the file's options.
   */
  remembered<Result>(topic: string, compute: (text: string) => Result): (text: string) => Result;
}

/** For a file that is read once, whose readings are garbage as soon as they are used. */
export const NO_MEMORY: Memory = { remembered: (_, compute) => compute };

interface Known {
  readonly text: string;
  /** The number of the last version of the file that had the text. */
  version: number;
}

/** A slice keeps the whole string that it was cut from in memory, which here would be an old version of the file. */
const copyOf = (text: string): string => `${text} `.slice(0, -1);

export class TextMemory implements Memory {
  private readonly known = new Map<string, Known>();
  /** For each topic, the results by their texts. */
  private readonly topics = new Map<string, Map<string, unknown>>();
  private version = 0;

  /** From now on it remembers these texts, and no others. */
  keepOnly(values: Iterable<{ readonly text: string }>): void {
    const version = ++this.version;
    for (const { text } of values) (this.known.get(text) ?? this.add(text)).version = version;
    for (const known of this.known.values()) if (known.version !== version) this.forget(known.text);
  }

  remembered<Result>(topic: string, compute: (text: string) => Result): (text: string) => Result {
    if (!this.topics.has(topic)) this.topics.set(topic, new Map());
    const results = this.topics.get(topic) as Map<string, Result>;
    return (text) => {
      const earlier = results.get(text);
      if (earlier !== undefined || results.has(text)) return earlier as Result;
      const known = this.known.get(text);
      if (!known) return compute(text);
      const result = compute(known.text);
      results.set(known.text, result);
      return result;
    };
  }

  private add(text: string): Known {
    const known: Known = { text: copyOf(text), version: this.version };
    this.known.set(known.text, known);
    return known;
  }

  private forget(text: string): void {
    this.known.delete(text);
    for (const results of this.topics.values()) results.delete(text);
  }
}
