import type { SourceFile, Stats } from "./api.js";
import type { Env } from "./evaluate/env.js";
import { placeIn, placeOfRef, type SourceRef } from "./flow/source-ref.js";
import { libraries } from "./libraries/registry.js";
import type { Command } from "./model/command.js";

/** How much of a file's declarations could be read: one entry for each library that it declares something with. */
export function statsOf(commands: readonly Command[], top: Env): Stats[] {
  return libraries.flatMap(({ name, countIn }) => {
    const own = commands.filter(({ library }) => library.name === name);
    const counts = countIn?.(top) ?? countsOf(own, top.file);
    return Object.values(counts).some(Boolean) ? { library: name, ...counts } : [];
  });
}

/** A declaration counts in the file where it is checked, and once however often the code around it runs. */
function countsOf(commands: readonly Command[], file: SourceFile): Omit<Stats, "library"> {
  const count = (parts: readonly (SourceRef | undefined)[]): number => {
    const own = parts.filter((part): part is SourceRef => !!part && !!placeIn(file, part));
    return new Set(own.map((part) => Object.values(placeOfRef(part)).join())).size;
  };
  const fields = commands.flatMap(({ options, positionals }) => [...options, ...positionals]);
  const unread = (kind: string): SourceRef[] =>
    commands.flatMap(({ unread }) => unread.filter((each) => each.kind === kind).map(({ at }) => at));
  return {
    commands: count(commands.map(({ site }) => site)),
    options: count(fields.filter(({ partial }) => !partial).map(({ names, site }) => names[0]?.at ?? site)),
    unknownCommands: count(unread("command")),
    unknownOptions: count([...fields.filter(({ partial }) => partial).map(({ site }) => site), ...unread("option")]),
  };
}
