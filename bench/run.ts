import { choice, command, parseOrExit, rest } from "argwise";
import { availableParallelism, cpus, loadavg } from "node:os";
import { check } from "./lines/check.js";
import { eslint } from "./lines/eslint.js";
import { cold, error, help, warm } from "./lines/parsers.js";
import { scaling } from "./lines/scaling.js";
import { edits, server } from "./lines/server.js";
import { size } from "./lines/size.js";
import { subcommands } from "./lines/subcommands.js";
import { HEADING, markdownRow } from "./support/table.js";

const LINES = { cold, help, error, warm, subcommands, size, server, eslint, check, scaling, edits };
const NAMES = Object.keys(LINES) as (keyof typeof LINES)[];

class BenchOptions {
  static command = command({ name: "bench", summary: "Measure the built packages beside their peers." });

  lines = rest({ help: "The lines to measure", type: choice(NAMES), default: NAMES });
}

const { lines } = parseOrExit(BenchOptions);
const started = performance.now();
console.log(HEADING);
for (const name of lines) {
  (await LINES[name]()).forEach((row, at, rows) => console.log(markdownRow(name, row, rows[at - 1])));
}
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}`;
const seconds = Math.round((performance.now() - started) / 1000);
console.log(`\nMeasured on ${machine}, in ${seconds} s, at a load average of ${loadavg()[0]?.toFixed(1)}.`);
