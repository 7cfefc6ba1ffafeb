#!/usr/bin/env node
import { parseOrExit } from "argwise";
import { CheckOptions } from "./options.js";
import { COULD_NOT_RUN, run } from "./run.js";

for (const stream of [process.stdout, process.stderr]) {
  // A reader that has seen enough, such as `head`, changes neither the fixes nor the exit code.
  stream.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code === "EPIPE") return;
    if (stream === process.stdout) console.error(`argwise-check cannot write its output: ${message}`);
    process.exit(COULD_NOT_RUN);
  });
}

run(parseOrExit(CheckOptions)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    console.error("argwise-check could not run:", error);
    process.exitCode = COULD_NOT_RUN;
  },
);
