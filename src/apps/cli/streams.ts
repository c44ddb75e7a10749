// What happens when standard output or standard error cannot be written to.
import { printError } from "./report.js";

/** A reader such as `head` has closed the pipe, which is not an error. */
const isClosedPipe = ({ code }: NodeJS.ErrnoException): boolean => code === "EPIPE";

/** The run goes on to its end, so that no work is left half done and the exit status is that of the whole run. */
export function continueAfterOutputErrors(): void {
  let hasFailed = false;
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (hasFailed || isClosedPipe(error)) return;
      hasFailed = true;
      if (stream === process.stdout) printError(error);
    });
  }
  process.on("exit", () => {
    if (hasFailed) process.exitCode ||= 1;
  });
}

/** For a command whose output is all that it makes, and whose input may never end. */
export function stopWithOutput(): void {
  process.stdout.on("error", () => process.exit());
}
