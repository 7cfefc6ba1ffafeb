import { Described, keyOfNote } from "@argwise/analyzer";
import { createLoader, realPathOf, type Found } from "@argwise/disk";
import { NO_PROGRAMS, programsIn } from "./programs.js";
import type { Note } from "./result.js";
import { shownNote } from "./shown-file.js";

/** The JSON of the programs that some paths lead to, and the notes on what could not be read. */
export function describe(patterns: readonly string[], found: Found): { text: string; notes: Note[] } {
  const [loader, cwd] = [createLoader(), process.cwd()];
  const { programs, unread, notes } = programsIn(patterns, found, loader, cwd);
  const all = new Map([...notes, ...unread.map(({ note }) => note)].map((note) => [keyOfNote(note), note]));
  const shown = [...all.values()].map((note) => shownNote(note, loader));
  if (programs.length + unread.length === 0) shown.push({ file: ".", message: NO_PROGRAMS });
  const { description } = new Described(programs, loader, realPathOf(cwd));
  return { text: `${JSON.stringify(description, undefined, 2)}\n`, notes: shown };
}
