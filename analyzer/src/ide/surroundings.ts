import type { Edit, Place, SourceFile } from "../api.js";
import { applyEdits } from "../edits/apply-edits.js";
import { startEvaluation } from "../evaluate/start.js";
import { libraryPackages } from "../libraries/registry.js";
import { childPath, pathsUnder, rootPath, type CommandPath } from "../model/command-path.js";
import { commandsUnder, type Command, type Subcommand } from "../model/command.js";
import { readFrom, type Reading } from "../program/reading.js";
import { parseSource } from "../syntax/parse-source.js";
import { documentKindOf } from "../usage/invocations/document-kinds.js";
import { ProgramIndex } from "../usage/invocations/program-index.js";
import type { Project, TextFile } from "./api.js";
import { keyOfPlace, originOf, placeOfCommand, uniqueBy } from "./places.js";

/** A barrel is short, so the shortest importers are the ones to look behind. */
const MOST_BARRELS = 8;
/** Matches the text of a file that may make a command from another file its subcommand. */
const ADDS_COMMANDS = /\bsub[cC]ommands?\b|\.(addC|c)ommand\(/;

/** A command that a file declares, and the word there that stands for it. */
export interface LocalCommand extends CommandPath {
  place: Place;
}

/** The paths of the files that may use this one, directly or through a barrel, and whose text has a pattern. */
export function usersOf(project: Project, path: string, pattern: RegExp): string[] {
  const direct = project.importersOf(path);
  const barrels = direct.filter(({ text }) => text.includes("export")).sort((a, b) => a.text.length - b.text.length);
  const users = [...direct, ...barrels.slice(0, MOST_BARRELS).flatMap((barrel) => project.importersOf(barrel.path))];
  return [...new Set(users.filter((user) => user.path !== path && pattern.test(user.text)).map((user) => user.path))];
}

/** The project with other versions of some files, and without the programs that were read from the real ones. */
export function withFiles(project: Project, files: readonly SourceFile[]): Project {
  const load: Project["load"] = (path) => files.find((file) => file.path === path) ?? project.load(path);
  return { ...project, load, programsAt: () => [] };
}

/** Finds the programs that the command lines in a project's files run. */
export function indexOf(project: Project): ProgramIndex {
  return new ProgramIndex(project, (folder) => project.programsAt(folder));
}

/**
 * The commands around one file, each in its program. The package's programs come first, since they show the most. A
 * command that none of them has is read from its own file, and its parent is looked for in the files that import it.
 * All is worked out on demand, and holds until a file that was read changes.
 */
export class Surroundings {
  readonly file: TextFile | SourceFile;
  readonly project: Project;
  /** The programs that a written command line may run. */
  readonly index: ProgramIndex;
  readonly #readings = new Map<string, Reading | undefined>();
  readonly #commands = new Map<string, LocalCommand[]>();
  readonly #parents = new Map<Reading, Map<string | undefined, [Command, Subcommand]>>();
  readonly #paths = new Map<string, CommandPath[]>();

  constructor(file: TextFile | SourceFile, project: Project, index = indexOf(project)) {
    this.file = file;
    this.index = index;
    this.project = project;
  }

  /** The same project after some edits to its code. Only its readings show them. */
  withEdits(edits: readonly Edit[]): Surroundings {
    const edited = [...new Set(edits.map(({ path }) => path))].flatMap((path) => {
      const [file, own] = [this.sourceAt(path), edits.filter((edit) => edit.path === path)];
      return file ? parseSource(path, applyEdits(file.text, uniqueBy(own, keyOfPlace))) : [];
    });
    // The programs only tell which files are entries.
    const project = { ...withFiles(this.project, edited), programsAt: (path: string) => this.project.programsAt(path) };
    return new Surroundings(edited[0] ?? this.file, project);
  }

  /** Undefined for a file that is not code, or does not parse. */
  sourceAt(path: string): SourceFile | undefined {
    if (documentKindOf(path)) return undefined;
    return path !== this.file.path ? this.project.load(path) : "ast" in this.file ? this.file : undefined;
  }

  /** A file of any kind, without parsing it. */
  textAt(path: string): TextFile | undefined {
    const text = path === this.file.path ? this.file.text : this.project.readText?.(path);
    return text === undefined ? undefined : { path, text };
  }

  /** The reading that starts at a file. Undefined for one that is not code, or does not parse. */
  readingAt(path: string): Reading | undefined {
    if (!this.#readings.has(path)) {
      const file = this.sourceAt(path);
      const isEntry = this.project.programsAt(path).some(({ entries }) => entries.includes(path));
      this.#readings.set(path, file && readFrom(startEvaluation(file, this.project, libraryPackages), isEntry));
    }
    return this.#readings.get(path);
  }

  /** The commands that a file declares, in the order of its text. */
  commandsIn(path = this.file.path): LocalCommand[] {
    let commands = this.#commands.get(path);
    if (commands) return commands;
    const known = this.#inPrograms(path);
    const origins = new Set(known.map(({ command }) => originOf(command)));
    const reading = this.readingAt(path);
    const others = (reading?.commands ?? [])
      .filter((command) => (command.site ?? command.uses[0])?.file.path === path && !origins.has(originOf(command)))
      // One that was only passed in is a part of a program, if there is any.
      .filter(({ site, isParsed }) => site ?? isParsed ?? known.length === 0)
      .map((command) => this.#withParents(command, reading!));
    const placed = [...known, ...others].flatMap((each) => {
      const place = placeOfCommand(each);
      return place?.path === path ? { ...each, place } : [];
    });
    commands = uniqueBy(placed, ({ place }) => keyOfPlace(place)).sort((a, b) => a.place.start - b.place.start);
    this.#commands.set(path, commands);
    return commands;
  }

  /** Every command of the programs that a file belongs to or can see. */
  pathsAround(path = this.file.path): CommandPath[] {
    let paths = this.#paths.get(path);
    if (paths) return paths;
    paths = this.#inPrograms(path);
    const origins = new Set(paths.map(({ command }) => originOf(command)));
    const roots = this.readingAt(path)?.commands.filter(({ parent }) => !parent) ?? [];
    const local = this.commandsIn(path).map(({ root, program }) => rootPath(root, program));
    for (const start of [...local, ...roots.map((root) => rootPath(root))]) {
      if (paths.some(({ command }) => command === start.root)) continue;
      if (originOf(start.root) !== undefined && origins.has(originOf(start.root))) continue;
      for (const each of pathsUnder(start)) {
        paths.push(each);
        origins.add(originOf(each.command));
      }
    }
    this.#paths.set(path, paths);
    return paths;
  }

  #inPrograms(path: string): CommandPath[] {
    return this.project.programsAt(path).flatMap(({ root, name }) => pathsUnder(rootPath(root, name)));
  }

  /** A command under the first parent that names it, and so on up. */
  #withParents(command: Command, own: Reading): CommandPath {
    let reading = own;
    let root = command;
    let keys: (string | undefined)[] = [];
    for (const seen = new Set([originOf(root)]); !root.isParsed; seen.add(originOf(root))) {
      const [found, parent, entry] = this.#parentOf(root, reading) ?? [];
      if (!parent || seen.has(originOf(parent))) break;
      [reading, root, keys] = [found!, parent, [entry!.key, ...keys]];
    }
    // A parent from another reading has its own copies of the commands below it.
    let path: CommandPath | undefined = rootPath(root);
    for (const key of keys) {
      const named: Subcommand[] = path?.command.subcommands.filter((entry) => entry.key === key) ?? [];
      const entry = named.find((each) => each.command === command) ?? named[0];
      path = path && entry && childPath(path, entry);
    }
    return path && originOf(path.command) === originOf(command) ? path : rootPath(command);
  }

  #parentOf(command: Command, own: Reading): [Reading, Command, Subcommand] | undefined {
    const entry = command.parent?.subcommands.find((each) => each.command === command);
    if (entry) return [own, command.parent!, entry];
    if (!command.site) return undefined;
    const { path } = command.site.file;
    for (const user of [path, ...usersOf(this.project, path, ADDS_COMMANDS)]) {
      const reading = this.readingAt(user);
      const found = reading && this.#parentsIn(reading).get(originOf(command));
      if (found) return [reading, ...found];
    }
    return undefined;
  }

  #parentsIn(reading: Reading): Map<string | undefined, [Command, Subcommand]> {
    let parents = this.#parents.get(reading);
    if (parents) return parents;
    this.#parents.set(reading, (parents = new Map<string | undefined, [Command, Subcommand]>()));
    for (const parent of new Set(reading.commands.flatMap(commandsUnder))) {
      for (const entry of parent.subcommands) {
        const origin = entry.command && entry.command !== parent ? originOf(entry.command) : undefined;
        if (origin !== undefined && !parents.has(origin)) parents.set(origin, [parent, entry]);
      }
    }
    return parents;
  }
}
