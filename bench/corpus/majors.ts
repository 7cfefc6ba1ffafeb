import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check, describe } from "./check.js";
import { dependencies, type MajorPair } from "./data.js";
import { fetchDependencies, fetchPackage } from "./fetch.js";
import { printHeading, printList, printRow, sum } from "./print.js";

/** Prints what `--since` finds between major versions, against what their release notes announce. */
export function printMajors(pairs: readonly MajorPair[], folder: string): void {
  if (pairs.length === 0) return;
  fetchDependencies(dependencies.majors, folder);
  const results = pairs.map((pair) => compare(pair, folder));
  const cells = (some: typeof results): number[] => [
    sum(some, ({ breaks }) => breaks.length),
    sum(some, ({ breaks, missed }) => breaks.length - missed.length),
    sum(some, ({ announced }) => announced.length),
    sum(some, ({ others }) => others.length),
  ];
  printHeading("Major versions", "From", "To", "Breaks announced", "Found", "Findings about them", "Other findings");
  for (const result of results) printRow(result.from, result.to, ...cells([result]));
  printRow("Total", "", ...cells(results));
  for (const { to, announced, missed, others } of results) {
    printList(`${to}, announced and found`, announced);
    printList(`${to}, announced and not found`, missed);
    printList(`${to}, found and not announced`, others);
  }
}

function compare(pair: MajorPair, folder: string) {
  const open = (pinned: string): string => fetchPackage(pinned, join(folder, pinned));
  const messages = breakingChanges(open(pair.from), open(pair.to));
  const isAnnounced = (message: string): boolean => pair.breaks.some(({ names }) => mentions(message, names));
  return {
    ...pair,
    announced: messages.filter(isAnnounced),
    others: messages.filter((message) => !isAnnounced(message)),
    missed: pair.breaks
      .filter(({ names }) => !messages.some((message) => mentions(message, names)))
      .map(({ change }) => change),
  };
}

function mentions(message: string, names: readonly string[]): boolean {
  return message.split(/[^\w-]+/).some((word) => names.includes(word));
}

function breakingChanges(oldFolder: string, newFolder: string): string[] {
  const scratch = mkdtempSync(join(tmpdir(), "argwise-corpus-"));
  try {
    const saved = join(scratch, "before.json");
    writeFileSync(saved, JSON.stringify(describe(oldFolder)));
    return check(newFolder, "--since", saved)
      .filter(({ rule }) => rule === "no-breaking-changes")
      .map(({ message }) => message);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
