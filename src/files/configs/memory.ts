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
  readonly byTopic: Map<string, unknown>;
  /** The number of the last version of the file that had the text. */
  version: number;
}

/** A slice keeps the whole string that it was cut from in memory, which here would be an old version of the file. */
const copyOf = (text: string): string => `${text} `.slice(0, -1);

export class TextMemory implements Memory {
  private readonly byText = new Map<string, Known>();
  private version = 0;

  /** From now on it remembers these texts, and no others. */
  keepOnly(values: Iterable<{ readonly text: string }>): void {
    const version = ++this.version;
    for (const { text } of values) (this.byText.get(text) ?? this.add(text)).version = version;
    for (const known of this.byText.values()) if (known.version !== version) this.byText.delete(known.text);
  }

  private add(text: string): Known {
    const known: Known = { text: copyOf(text), byTopic: new Map(), version: this.version };
    this.byText.set(known.text, known);
    return known;
  }

  remembered<Result>(topic: string, compute: (text: string) => Result): (text: string) => Result {
    return (text) => {
      const known = this.byText.get(text);
      if (!known) return compute(text);
      if (!known.byTopic.has(topic)) known.byTopic.set(topic, compute(known.text));
      return known.byTopic.get(topic) as Result;
    };
  }
}
