// Lets a run that writes files choose where Ctrl-C and its like stop it.
import { setImmediate } from "node:timers/promises";

const EXIT_STATUS_OF_SIGNAL = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

export class Interruption extends Error {
  constructor(readonly exitStatus: number) {
    super("Stopped before the end. Run it again to do the rest.");
  }
}

/** From now on, a signal does not end the process. The function that this gives throws once one has come. */
export function deferSignals(): () => Promise<void> {
  let interruption: Interruption | undefined;
  for (const [signal, exitStatus] of Object.entries(EXIT_STATUS_OF_SIGNAL)) {
    process.on(signal, () => (interruption ??= new Interruption(exitStatus)));
  }
  return async () => {
    // Signals are delivered when the event loop polls, which it is sure to do only between two immediates.
    await setImmediate();
    await setImmediate();
    if (interruption) throw interruption;
  };
}
