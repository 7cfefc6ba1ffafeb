import { join } from "node:path";
import { describe, type DescribedCommand } from "./check.js";
import { describeWithoutManifest, manifestFlags } from "./manifest.js";
import { printHeading, printList, printRow, share, sum } from "./print.js";
import type { Group, Subject } from "./subjects.js";

const BUILT_IN = ["--help", "--version"];

/** How many things a program has, and those of them that `--describe` lacks. */
interface Score {
  subject: Subject;
  total: number;
  missing: string[];
}

/** Prints the share of each program's options that `--describe` shows, and of its manifest's flags where it has one. */
export function printOptionsRead({ title, subjects, folder }: Group, listMissing: boolean): void {
  const scores = subjects.map((subject) => score(subject, join(folder, "node_modules")));
  const [options, flags] = [scores.map(({ options }) => options), scores.flatMap(({ flags }) => flags ?? [])];
  printScores(`Options read: ${title}`, options, listMissing);
  printScores(`Manifest flags under the right command: ${title}`, flags, listMissing);
}

function score(subject: Subject, modules: string): { options: Score; flags?: Score } {
  if (subject.options !== undefined) {
    const described = describe(subject.folder).programs.flatMap((program) => flatten(program));
    return { options: scoreOptions(subject, subject.options.split(" "), described) };
  }
  const flags = manifestFlags(subject.folder);
  const described = describeWithoutManifest(subject.folder, modules).programs.flatMap((program) => flatten(program));
  const names = [...new Set(flags.map(({ flag }) => flag))].filter((name) => !BUILT_IN.includes(name));
  const placed = new Set(described.map(({ command, name }) => `${command} ${name}`));
  const missing = flags.map(({ command, flag }) => `${command} ${flag}`).filter((pair) => !placed.has(pair));
  return { options: scoreOptions(subject, names, described), flags: { subject, total: flags.length, missing } };
}

function scoreOptions(subject: Subject, labelled: string[], described: { name: string }[]): Score {
  const read = new Set(described.map(({ name }) => anySpelling(name)));
  return { subject, total: labelled.length, missing: labelled.filter((name) => !read.has(anySpelling(name))) };
}

/** Every name of every option, with its command's path written as an oclif id. */
function flatten({ options, commands }: DescribedCommand, path: string[] = []): { command: string; name: string }[] {
  return [
    ...options.flatMap(({ names }) => names.map((name) => ({ command: path.join(":"), name }))),
    ...commands.flatMap((child) => flatten(child, [...path, child.name])),
  ];
}

/** `--dry-run`, `--dryRun` and `--no-dry-run` are one option, and so are `--env` and cac's `--env.*`. */
function anySpelling(name: string): string {
  if (!name.startsWith("--")) return name;
  return name.replace(/^--no(-|(?=[A-Z]))|\.\*$|-/g, "").toLowerCase();
}

function printScores(title: string, scores: Score[], listMissing: boolean): void {
  if (scores.length === 0) return;
  const cells = (some: Score[]): (string | number)[] => {
    const total = sum(some, ({ total }) => total);
    const read = total - sum(some, ({ missing }) => missing.length);
    return [total, read, share(read, total)];
  };
  printHeading(title, "Package", "Library", "Has", "Read", "Share");
  for (const each of scores) printRow(each.subject.id, each.subject.library, ...cells([each]));
  printRow("Total", "", ...cells(scores));
  if (!listMissing) return;
  const incomplete = scores.filter(({ missing }) => missing.length > 0);
  printList(
    "Not read",
    incomplete.map(({ subject, missing }) => `${subject.id}: ${missing.join(", ")}`),
  );
}
