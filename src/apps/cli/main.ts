#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.js";
import { exitStatusOf, printError } from "./report.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has closed the pipe, which is not an error.
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) printError(error);
    process.exit(1);
  });
}

program()
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      // Commander has printed its message already, and throws for --help and --version too.
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      printError(error);
      process.exitCode = exitStatusOf(error);
    }
  });
