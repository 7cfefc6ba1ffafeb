import { command, duration, option, parseOrExit, positional } from "argwise";
import fc from "fast-check";
import { laws } from "../runtime/support/properties.ts";
import { grammars } from "./targets.ts";

class Fuzz {
  static command = command({ name: "npm run fuzz --", summary: "Try each property with a fresh seed." });
  time = option({ type: duration(), default: 120_000, help: "For each property" });
  match = positional({ default: "", help: "Just those whose names have this text" });
}

const { time, match } = parseOrExit(Fuzz);
for (const [name, property] of Object.entries({ ...grammars, ...laws })) {
  if (!name.includes(match)) continue;
  const run = fc.check(property, { numRuns: Number.MAX_SAFE_INTEGER, plugins: [fc.interruptAfterTimeLimit(time)] });
  console.log(`${run.failed ? "FAILED" : "ok"} after ${run.numRuns} cases: ${name}`);
  if (!run.failed) continue;
  console.log(fc.defaultReportMessage(run), run.errorInstance);
  process.exitCode = 1;
}
