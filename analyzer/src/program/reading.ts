import type { Env } from "../evaluate/env.js";
import { covers } from "../flow/branches.js";
import { interpret } from "../flow/interpret.js";
import { copiesIn, libraries, mayUse, patternOf } from "../libraries/registry.js";
import type { Command, Subcommand } from "../model/command.js";
import { addTo } from "../syntax/outline.js";

/** One evaluation that starts at the top of a file, and the commands of all libraries that it makes. */
export interface Reading {
  top: Env;
  commands: readonly Command[];
  /** The paths of the files whose code was run. A reading that starts at one of them adds no command that calls make. */
  ran: readonly string[];
}

/**
 * Runs a file, with the modules that it reaches, once for all libraries. `isEntry` says that the file starts a program,
 * so that no other file imports it or adds to its commands.
 */
export function readFrom(top: Env, isEntry = false): Reading {
  top.evaluation.copiesIn = copiesIn;
  const participants = libraries.flatMap((library) =>
    library.start ? { reader: library.start(top), prefilter: patternOf(library), packages: library.packages } : [],
  );
  const { modules, hasUnknownImports } = interpret(top, participants, isEntry);
  // A library's ready-made command exists as soon as code mentions it, but counts only once it is used.
  const made = participants.flatMap(({ reader }) => reader.finish()).filter(isUsed);
  for (const command of made) command.subcommands = withoutRepeats(command.subcommands);
  for (const command of isEntry && !hasUnknownImports ? made : []) {
    // A command without a site was passed in from code that is not read.
    if (command.extent === "exported" && command.isExported && (command.site ?? command.isParsed))
      command.extent = "whole";
  }
  return { top, commands: [...new Set([...made, ...declaredIn(top)])], ran: modules.map(({ file }) => file.path) };
}

/** The commands that a file declares as classes. */
export function declaredIn(top: Env): Command[] {
  return libraries.flatMap((library) =>
    library.readFile && mayUse(library, top.file.text) ? library.readFile(top) : [],
  );
}

/** Code that adds the commands may be reached under several conditions. It still declares each command once. */
function withoutRepeats(entries: readonly Subcommand[]): Subcommand[] {
  const byName = new Map<string | undefined, Subcommand[]>();
  return entries.filter((entry) => {
    const isRepeat = ({ site, branch }: Subcommand): boolean =>
      site.node === entry.site.node && !covers(branch, entry.branch) && !covers(entry.branch, branch);
    if (entry.key !== undefined && byName.get(entry.key)?.some(isRepeat)) return false;
    addTo(byName, entry.key, entry);
    return true;
  });
}

function isUsed({ site, uses, options, positionals, subcommands, parent }: Command): boolean {
  return !!(site ?? parent) || [uses, options, positionals, subcommands].some((list) => list.length > 0);
}
