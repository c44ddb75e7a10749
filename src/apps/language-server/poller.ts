// Looks at the disk again and again. Unlike a client's file watching, this works in every editor and above the
// workspace. Unlike the system's, it works on network drives and keeps no folder open, which Windows could not rename.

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
