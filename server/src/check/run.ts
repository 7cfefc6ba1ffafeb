import { escapeControls } from "@argwise/model";
import { findSourceFiles } from "@argwise/disk";
import { existsSync } from "node:fs";
import { explanationOf } from "../manual.js";
import { Checker } from "./checker.js";
import { describe } from "./describe.js";
import { github } from "./formats/github.js";
import { json } from "./formats/json.js";
import { pretty, prettyNote } from "./formats/pretty.js";
import { sarif } from "./formats/sarif.js";
import type { CheckOptions } from "./options.js";
import type { Format, Note } from "./result.js";
import { shownPath } from "./shown-file.js";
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
  const format = FORMATS[options.format](options);
  const checker = new Checker(options.severities());
  const totals = new Totals();
  const note = (each: Note): void => {
    terminal.print(process.stderr, prettyNote(each));
    terminal.print(process.stdout, format.note?.(each));
  };

  const found = await findSourceFiles(options.paths, {
    cwd: process.cwd(),
    also: (path) => checker.wantsDocument(path),
  });
  const { files, named, unreadable } = found;
  // A folder may hold a program and no source file that a search finds.
  const unmatched = options.describe ? found.unmatched.filter((path) => !existsSync(path)) : found.unmatched;
  let failed = unmatched.length > 0;
  for (const pattern of unmatched) {
    terminal.print(process.stderr, `argwise-check: no source file matches "${escapeControls(pattern)}".\n`);
  }
  if (options.describe) {
    if (failed) return COULD_NOT_RUN;
    const { text, notes } = describe(options.paths, found);
    for (const each of notes) terminal.print(process.stderr, prettyNote(each));
    terminal.print(process.stdout, text);
    return 0;
  }
  for (const { path, message } of unreadable) note({ file: shownPath(path), message });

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

  await terminal.forEach("Checking", files, (path) => {
    checker.enter(path).forEach(note);
    const outcome = checker.check(path, named.has(path));
    if (outcome && "message" in outcome) {
      totals.skipped++;
      return note({ ...outcome, message: `${outcome.message} It was not checked.` });
    }
    totals.checked++;
    if (!outcome) return;
    totals.add(outcome);
    for (const piece of format.report(outcome)) terminal.print(process.stdout, piece);
    outcome.notes().forEach(note);
  });

  failed ||= totals.checked === 0;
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
