// Polls the disk. A client's file watching would not do, since some editors have none and others watch only the
// workspace. Nor would the system's: it misses changes on network drives, and on Windows it locks the watched folder.

const SHORTEST_PAUSE_MS = 1000;
/** The pause grows with the time that a look takes, so that a large pack does not keep a processor busy. */
const PAUSE_PER_WORK = 20;
const LONGEST_PAUSE_MS = 10_000;

export class Poller {
  private timer: NodeJS.Timeout | undefined;
  private isLooking = false;
  private isWantedAgain = false;

  /** `look` must not reject. */
  constructor(private readonly look: () => Promise<void>) {}

  /** Looks now, or as soon as the current look has ended, and goes on from there. */
  lookSoon(): void {
    if (this.isLooking) this.isWantedAgain = true;
    else void this.run();
  }

  private async run(): Promise<void> {
    clearTimeout(this.timer);
    this.isLooking = true;
    this.isWantedAgain = false;
    const start = performance.now();
    await this.look();
    const pause = Math.min(SHORTEST_PAUSE_MS + PAUSE_PER_WORK * (performance.now() - start), LONGEST_PAUSE_MS);
    this.isLooking = false;
    this.timer = setTimeout(() => void this.run(), this.isWantedAgain ? 0 : pause).unref();
  }
}
