import { noBreakingChanges } from "@argwise/analyzer";
import { escapeControls } from "@argwise/model";
import { findSourceFiles, StatCache, withStatCache } from "@argwise/disk";
import { existsSync } from "node:fs";
import { explanationOf } from "../manual.js";
import { Checker } from "./checker.js";
import { describe } from "./describe.js";
import { github } from "./formats/github.js";
import { json } from "./formats/json.js";
import { pretty, prettyNote } from "./formats/pretty.js";
import { sarif } from "./formats/sarif.js";
import type { CheckOptions } from "./options.js";
import type { FileResult, Format, Note } from "./result.js";
import { shownPath } from "./shown-file.js";
import { listAdditions } from "./since/additions.js";
import { compareWith } from "./since/compare.js";
import { isOriginError, originOf } from "./since/origin.js";
import { startOf } from "./since/patterns.js";
import { Terminal } from "./terminal.js";
import { Totals } from "./totals.js";

export const COULD_NOT_RUN = 2;
const FOUND_ERRORS = 1;

const FORMATS: Record<CheckOptions["format"], (options: CheckOptions) => Format> = { pretty, json, github, sarif };

/** Checks what the options name, prints the outcome and returns the exit code. */
export async function run(options: CheckOptions): Promise<number> {
  const terminal = new Terminal();
  if (options.explain) {
    terminal.print(process.stdout, explanationOf(options.explain));
    return 0;
  }
  try {
    return await (options.describe ? printDescription(options, terminal) : check(options, terminal));
  } catch (error) {
    if (!isOriginError(error)) throw error;
    const lines = `argwise-check: cannot compare with "${options.since}": ${error.message}`.split("\n");
    terminal.print(process.stderr, `${lines.map(escapeControls).join("\n")}\n`);
    return COULD_NOT_RUN;
  }
}

async function printDescription({ paths }: CheckOptions, terminal: Terminal): Promise<number> {
  const found = await findSourceFiles(paths, { cwd: process.cwd() });
  // A folder may hold a program and no source file that a search finds.
  if (
    reportUnmatched(
      found.unmatched.filter((path) => !existsSync(path)),
      terminal,
    )
  )
    return COULD_NOT_RUN;
  const { text, notes } = describe(paths, found);
  for (const each of notes) terminal.print(process.stderr, prettyNote(each));
  terminal.print(process.stdout, text);
  return 0;
}

/** Gives whether there are any. */
function reportUnmatched(patterns: readonly string[], terminal: Terminal): boolean {
  for (const pattern of patterns) {
    terminal.print(process.stderr, `argwise-check: no source file matches "${escapeControls(pattern)}".\n`);
  }
  return patterns.length > 0;
}

async function check(options: CheckOptions, terminal: Terminal): Promise<number> {
  const { since, paths } = options;
  // A bad ref must stop the run before any file is fixed.
  const origin = since === undefined ? undefined : originOf(since, startOf(paths));
  const format = FORMATS[options.format](options);
  const checker = new Checker(options.severities(), { stats: options.stats });
  const totals = new Totals();
  const note = (each: Note): void => {
    terminal.print(process.stderr, prettyNote(each));
    terminal.print(process.stdout, format.note?.(each));
  };

  const found = await findSourceFiles(paths, {
    cwd: process.cwd(),
    also: (path) => checker.wantsDocument(path) || checker.wantsScript(path),
  });
  const { files, named, unreadable } = found;
  // With `--since`, a package may have just a script without an extension, or have lost its last file.
  const unmatched = found.unmatched.filter((path) => !origin || !existsSync(path));
  let failed = reportUnmatched(unmatched, terminal);
  for (const { path, message } of unreadable) note({ file: shownPath(path), message });

  withStatCache(new StatCache(), () => checker.expect(files));
  // All fixes come first, since a fix in one file may change the findings of another.
  if (options.fix) {
    terminal.deferSignals();
    await terminal.forEach("Fixing", files, (path) => {
      const outcome = checker.fix(path);
      if (typeof outcome === "number") return void (totals.fixed += outcome);
      failed = true;
      note(outcome);
    });
  }

  const changes = origin && (await compareWith(origin, paths, found));
  const report = (result: FileResult): void => {
    totals.add(result);
    for (const piece of format.report(result)) terminal.print(process.stdout, piece);
    result.notes().forEach(note);
  };

  const check = (path: string): void => {
    checker.enter(path).forEach(note);
    const outcome = checker.check(path, named.has(path));
    if (outcome && "message" in outcome) {
      totals.skipped++;
      return note({ ...outcome, message: `${outcome.message} It was not checked.` });
    }
    totals.checked++;
    if (outcome) report(outcome);
  };
  const statCache = new StatCache();
  await terminal.forEach("Checking", files, (path) => withStatCache(statCache, () => check(path)));

  if (changes) {
    changes.notes.forEach(note);
    if (!options.off.includes(noBreakingChanges.id)) changes.results.forEach(report);
    if (options.format === "pretty") terminal.print(process.stdout, listAdditions(changes.additions, since ?? ""));
  }

  failed ||= totals.checked === 0 && !changes?.count;
  terminal.print(process.stdout, format.end?.(!failed));
  // A format that a program reads has stdout to itself.
  const stream = options.format === "pretty" ? process.stdout : process.stderr;
  if (options.stats) terminal.print(stream, totals.statsTable());
  if (options.format === "pretty" || options.format === "github") {
    terminal.print(process.stdout, totals.summary(options.maxWarnings));
  }
  if (failed) return COULD_NOT_RUN;
  return totals.errors > 0 || totals.warnings > (options.maxWarnings ?? Infinity) ? FOUND_ERRORS : 0;
}
