import type { Command, Subcommand } from "./command.js";
import type { Field, Name } from "./field.js";

/** A command, and the way to it from the root of its program. */
export interface CommandPath {
  /** The program's name. Undefined when neither `bin` nor the source gives one. */
  program: string | undefined;
  root: Command;
  /** The subcommands that lead from the root to the command. */
  entries: readonly Subcommand[];
  command: Command;
}

/** Stands for the name of a program that has none. */
export const UNNAMED = "‹program›";

export function rootPath(root: Command, program = root.name): CommandPath {
  return { program, root, entries: [], command: root };
}

/** The path to a subcommand. Undefined when source does not show its command. */
export function childPath(path: CommandPath, entry: Subcommand): CommandPath | undefined {
  return entry.command && { ...path, entries: [...path.entries, entry], command: entry.command };
}

/** A shortest path to each command at or below one. A tree that shares commands has very many more. */
export function pathsUnder(start: CommandPath): CommandPath[] {
  const found = new Map([[start.command, start]]);
  for (const path of found.values()) {
    for (const entry of path.command.subcommands) {
      const child = childPath(path, entry);
      if (child && !found.has(child.command)) found.set(child.command, child);
    }
  }
  return [...found.values()];
}

/** The commands that a path passes through, the root first. */
export function commandsOn({ root, entries }: CommandPath): Command[] {
  return [root, ...entries.flatMap(({ command }) => command ?? [])];
}

/** The names that a user can type. A default command may have a placeholder such as `$0` in place of one. */
export function typedNamesOf({ names }: Field): Name[] {
  return names.filter(({ spelling }) => !spelling.startsWith("$"));
}

/** The arguments that select a command. */
export function wordsOf({ root, entries }: CommandPath): string[] {
  const names = entries.flatMap((entry) => typedNamesOf(entry)[0]?.spelling ?? []);
  return names.length === 0 ? [] : names.join(root.separator ?? " ").split(" ");
}

/** What a user types to run a command, such as `git add`. */
export function titleOf(path: CommandPath): string {
  return [path.program ?? UNNAMED, ...wordsOf(path)].join(" ");
}
