import type { Note, Place } from "../api.js";
import { libraryPackages } from "../libraries/registry.js";
import { notesOn } from "../program/notes.js";
import type { Reading } from "../program/reading.js";
import { specifiersIn } from "../syntax/specifiers.js";
import { placeOf } from "../syntax/nodes.js";
import { linesIn } from "./lines.js";
import { identityOf, placeOfField, uniqueBy } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** What was read in one file, and what was not. */
export interface FileStatus {
  /** The libraries that it declares something with. */
  libraries: string[];
  commands: number;
  /** Positionals count too. */
  options: number;
  /** The command lines that are written in it. */
  lines: number;
  /** The imports that lead to no file, or to one that does not parse. Node's own modules may be among them. */
  imports: (Place & { specifier: string })[];
  notes: Note[];
}

export function statusOf(around: Surroundings): FileStatus {
  const { file, project } = around;
  const commands = around.commandsIn().map(({ command }) => command);
  const fields = around
    .pathsAround()
    .flatMap(({ command }) => [...command.options, ...command.positionals].map((field) => ({ field, command })))
    .filter(({ field }) => !field.builtIn && field.key !== undefined && placeOfField(field).path === file.path);
  const owners = [...commands, ...fields.map(({ command }) => command)];
  const reading = around.readingAt(file.path);
  const notices = reading?.top.evaluation.notices.map((notice) => ({ ...notice, path: file.path })) ?? [];
  return {
    libraries: [...new Set(owners.map(({ library }) => library.name))],
    commands: commands.length,
    options: uniqueBy(fields, ({ field }) => identityOf(field)).length,
    lines: linesIn(around).length,
    imports: reading ? unfollowedImports(reading) : [],
    notes: [...notices, ...notesOn(commands, project)],
  };
}

function unfollowedImports({ top: { file, evaluation } }: Reading): FileStatus["imports"] {
  const { loader, tops } = evaluation;
  const imports = specifiersIn(file).filter(({ specifier }) => {
    const name = loader.realNameOf?.(specifier, file.path) ?? specifier;
    if (libraryPackages.some((each) => name === each || name.startsWith(`${each}/`))) return false;
    const path = loader.resolve(specifier, file.path);
    return path === undefined || (tops.has(path) && !tops.get(path));
  });
  return uniqueBy(imports, ({ specifier }) => specifier).map(({ specifier, node }) => ({
    specifier,
    ...placeOf({ node, file }),
  }));
}
