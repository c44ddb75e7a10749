// Lets a run that writes files choose where Ctrl-C and its like stop it.
import { setImmediate } from "node:timers/promises";

const EXIT_STATUS_OF_SIGNAL = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

export class Interruption extends Error {
  constructor(readonly exitStatus: number) {
    super("Stopped before the end. Run it again to do the rest.");
  }
}

/** Until `release`, a signal does not end the process, but is noted. */
export class DeferredSignals {
  private interruption: Interruption | undefined;

  private readonly note = (signal: keyof typeof EXIT_STATUS_OF_SIGNAL): void => {
    this.interruption ??= new Interruption(EXIT_STATUS_OF_SIGNAL[signal]);
  };

  constructor() {
    for (const signal of Object.keys(EXIT_STATUS_OF_SIGNAL)) process.on(signal, this.note);
  }

  async throwIfInterrupted(): Promise<void> {
    // Signals are delivered when the event loop polls, which it is sure to do only between two immediates.
    await setImmediate();
    await setImmediate();
    if (this.interruption) throw this.interruption;
  }

  release(): void {
    for (const signal of Object.keys(EXIT_STATUS_OF_SIGNAL)) process.off(signal, this.note);
  }
}
