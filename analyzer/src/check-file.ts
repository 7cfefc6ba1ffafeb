import type { Analysis, AnalyzeOptions, ModuleLoader, SourceFile } from "./api.js";
import { startEvaluation } from "./evaluate/start.js";
import { libraryPackages } from "./libraries/registry.js";
import { keyOfFinding, type PlacedFinding } from "./model/draft-finding.js";
import { notesOn } from "./program/notes.js";
import { declaredIn, readFrom, type Reading } from "./program/reading.js";
import { checkReading, guarded } from "./check-reading.js";
import { statsOf } from "./stats.js";
import { addReadOptions } from "./usage/values/read-options.js";

/** The analysis of one file, before its fixes are worked out. */
export interface FileCheck extends Omit<Analysis, "findings"> {
  /** Those that were asked for, each once, sorted by start. */
  findings: PlacedFinding[];
  /** How much evaluation it took. */
  steps: number;
}

export interface CheckOptions extends AnalyzeOptions {
  /** The file whose findings are wanted. By default, the one that is read. */
  target?: string;
  /** The file that is read starts a program. */
  isEntry?: boolean;
}

/** Reads a file, and runs the rules on what it declares. */
export function checkFile(file: SourceFile, loader: ModuleLoader, options: CheckOptions): FileCheck {
  const { target = file.path, isEntry } = options;
  return runRules(readAt(file, loader, isEntry), options, (path) => path === target);
}

/** The reading that starts at the top of a file. `isEntry` says that the file starts a program. */
export function readAt(file: SourceFile, loader: ModuleLoader, isEntry = false): Reading {
  const top = startEvaluation(file, loader, libraryPackages);
  const [reading] = guarded(top, "The declarations", () => [readFrom(top, isEntry)]);
  return reading ?? { top, commands: [], ran: [] };
}

/** The same without running any code, so that it has only the commands that the file's classes declare. */
export function readClassesAt(file: SourceFile, loader: ModuleLoader): Reading {
  const top = startEvaluation(file, loader, libraryPackages);
  return { top, commands: [...guarded(top, "The declarations", () => declaredIn(top))], ran: [] };
}

/** Completes the commands of a reading that is part of a program. The rules must not run on it after this. */
export function completeForProgram(reading: Reading): Reading {
  const { top, commands } = reading;
  void [...guarded(top, "The options that the program reads", () => [addReadOptions(commands, top.evaluation)])];
  return reading;
}

/** Runs the rules on a reading, and keeps the findings that stand in the files that are wanted. */
export function runRules(
  { top, commands }: Reading,
  options: AnalyzeOptions,
  isWanted: (path: string) => boolean,
): FileCheck {
  const { rules, mostFindings = Infinity } = options;
  const { notices, tops, file, loader } = top.evaluation;
  const findings = new Map<string, PlacedFinding>();
  for (const finding of checkReading({ top, commands }, (rule) => rules?.has(rule) ?? true)) {
    const key = keyOfFinding(finding);
    if (!isWanted(finding.at.path) || findings.has(key)) continue;
    if (findings.size >= mostFindings) {
      const message = `The file has more than ${mostFindings.toLocaleString("en")} findings, which is all that fits in the memory that Node may use, so the rest was not checked.`;
      notices.push({ start: finding.at.start, end: finding.at.end, message });
      break;
    }
    findings.set(key, finding);
  }
  return {
    findings: [...findings.values()].sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end),
    steps: top.evaluation.steps,
    notices,
    notes: [...guarded(top, "The notes", () => notesOn(commands, loader))],
    stats: [...guarded(top, "The statistics", () => statsOf(commands, top))],
    dependencies: [...tops.keys()].filter((path) => path !== file.path),
  };
}
