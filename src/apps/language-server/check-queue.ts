// Decides when each document is checked.

/** How long typing must pause before anything is checked. */
const TYPING_PAUSE_MS = 200;
/** Reading a message and answering it takes several turns of the event loop, so one turn between checks is too few. */
const GAP_MS = 10;

export class CheckQueue<Document> {
  /** The documents that wait for a check, each with those who wait for its end. */
  private readonly pending = new Map<Document, (() => void)[]>();
  private lastEdited: Document | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `check` must not throw. */
  constructor(private readonly check: (document: Document) => void) {}

  add(document: Document): void {
    if (!this.pending.has(document)) this.pending.set(document, []);
    if (this.timer === undefined) this.runNextIn(GAP_MS);
  }

  /** Puts off all checks until typing pauses. The edited document then comes first. */
  addEdited(document: Document): void {
    this.add(document);
    this.lastEdited = document;
    this.runNextIn(TYPING_PAUSE_MS);
  }

  remove(document: Document): void {
    for (const resolve of this.pending.get(document) ?? []) resolve();
    this.pending.delete(document);
    if (this.lastEdited === document) this.lastEdited = undefined;
  }

  /** Resolves when no check of a document is pending. */
  whenChecked(document: Document): Promise<void> {
    const waiting = this.pending.get(document);
    return waiting ? new Promise((resolve) => waiting.push(resolve)) : Promise.resolve();
  }

  private runNextIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runNext(), milliseconds);
  }

  private runNext(): void {
    this.timer = undefined;
    const document = this.lastEdited ?? this.pending.keys().next().value;
    if (document === undefined) return;
    this.remove(document);
    this.check(document);
    if (this.pending.size > 0) this.runNextIn(GAP_MS);
  }
}
