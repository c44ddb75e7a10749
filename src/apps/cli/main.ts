#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.js";
import { exitStatusOf, printError } from "./report.js";
import { continueAfterOutputErrors } from "./streams.js";

continueAfterOutputErrors();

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
