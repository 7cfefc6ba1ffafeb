import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { interleave } from "../support/interleave.js";
import { CHECKER, ROOT } from "./check.js";
import { printHeading, printRow, sum } from "./print.js";
import type { Group } from "./subjects.js";

const PEAK_MEMORY = join(ROOT, "bench/probes/peak-memory.cjs");
// An empty config keeps oxlint to its default rules in a repository that has a config of its own.
const OXLINT = [
  join(ROOT, "node_modules/oxlint/bin/oxlint"),
  ...["--config", join(import.meta.dirname, "data/oxlintrc.json"), "--disable-nested-config", "--format", "json"],
];

type Cost = { ms: number; megabytes: number };

/** Prints the time and peak memory of `argwise-check` on each subject, beside the time of oxlint. */
export async function printSpeed({ title, subjects }: Group, rounds: number): Promise<void> {
  const print = (name: string, ours: number, oxlint: number, megabytes: number): void =>
    printRow(name, Math.round(ours), Math.round(oxlint), `${(ours / oxlint).toFixed(1)}×`, Math.round(megabytes));
  const results: Record<"ours" | "oxlint", Cost>[] = [];
  printHeading(`Speed: ${title}`, "Package", "argwise-check, ms", "oxlint, ms", "Ratio", "Peak memory, MB");
  for (const { id, folder } of subjects) {
    const { ours, oxlint } = await interleave(rounds, {
      ours: () => measure([CHECKER, "--format", "json"], folder),
      oxlint: () => measure(OXLINT, folder),
    });
    print(id, ours.ms, oxlint.ms, ours.megabytes);
    results.push({ ours, oxlint });
  }
  print(
    "Total, and the highest peak",
    sum(results, ({ ours }) => ours.ms),
    sum(results, ({ oxlint }) => oxlint.ms),
    Math.max(...results.map(({ ours }) => ours.megabytes)),
  );
}

function measure(args: string[], cwd: string): Cost {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", PEAK_MEMORY, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const ms = performance.now() - started;
  const [, stdout, stderr, megabytes] = output;
  // Both linters exit with 1 for findings, and also for a crash. Only a finished run prints JSON.
  if ((status !== 0 && status !== 1) || !/^[[{]/.test(stdout ?? ""))
    throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${stdout?.slice(0, 2000)}${stderr}`);
  return { ms, megabytes: Number(megabytes) };
}
