import { childScope, entriesOf, rootScope, type CommandSpec, type EntrySpec, type Scope } from "@argwise/model";
import type { SourceFile } from "../api.js";
import { classesIn } from "../libraries/argwise/classes.js";
import type { DeclaredClass } from "../libraries/argwise/declared.js";
import { startEvaluation, topAt, type Env } from "../evaluate/env.js";
import { libraryPackages } from "../libraries/registry.js";
import type { Project } from "./api.js";

/** A barrel is short, so the shortest importers are the ones to look behind. */
const MOST_BARRELS = 8;

interface Parent {
  spec: CommandSpec;
  entry: EntrySpec;
  path: string;
}

/** The paths of the files that may use this one, directly or through a barrel, and whose text has a pattern. */
export function usersOf(project: Project, path: string, pattern: RegExp): string[] {
  const direct = project.importersOf(path);
  const barrels = direct.filter(({ text }) => text.includes("export")).sort((a, b) => a.text.length - b.text.length);
  const users = [...direct, ...barrels.slice(0, MOST_BARRELS).flatMap((barrel) => project.importersOf(barrel.path))];
  return [...new Set(users.filter((user) => user.path !== path && pattern.test(user.text)).map((user) => user.path))];
}

/** Commands and their subcommands. Each class comes once, since a tree that shares classes has very many paths. */
export function withDescendants(scopes: Scope[]): Scope[] {
  const found = new Map(scopes.map((scope) => [scope.spec, scope]));
  for (const scope of found.values()) {
    for (const entry of entriesOf(scope)) {
      const child = childScope(scope, entry);
      if (child && !found.has(child.spec)) found.set(child.spec, child);
    }
  }
  return [...found.values()];
}

/** A file's classes, and their places in the programs that use them. It holds until a file that it read changes. */
export class Surroundings {
  readonly top: Env;
  readonly classes: DeclaredClass[];
  readonly #project: Project;
  /** For each file, the parents that it and its users give to subcommands. */
  readonly #parents = new Map<string, Map<CommandSpec, Parent>>();

  constructor(file: SourceFile, project: Project) {
    this.#project = project;
    this.top = startEvaluation(file, project, libraryPackages);
    this.classes = classesIn(this.top);
  }

  /** The classes of a file, and of its users whose text has a pattern. */
  classesAround(path: string, pattern: RegExp): DeclaredClass[] {
    return [path, ...usersOf(this.#project, path, pattern)].flatMap((each) => {
      const top = topAt(this.top.evaluation, each);
      return top ? classesIn(top) : [];
    });
  }

  /** A class under the first parent that names it, and so on up. It is the root when none does. */
  scopeOf({ spec, value }: DeclaredClass): Scope {
    const entries: EntrySpec[] = [];
    const seen = new Set([spec]);
    let parent = this.#parentsAround(value.file.path).get(spec);
    for (; parent && !seen.has(parent.spec); parent = this.#parentsAround(parent.path).get(spec)) {
      entries.unshift(parent.entry);
      seen.add((spec = parent.spec));
    }
    return entries.reduce((scope, entry) => childScope(scope, entry)!, rootScope(spec));
  }

  #parentsAround(path: string): Map<CommandSpec, Parent> {
    let parents = this.#parents.get(path);
    if (parents) return parents;
    this.#parents.set(path, (parents = new Map<CommandSpec, Parent>()));
    for (const { spec, value } of this.classesAround(path, /\bsubcommand\b/)) {
      for (const entry of entriesOf(rootScope(spec))) {
        const child = entry.spec();
        if (child && child !== spec && !parents.has(child)) parents.set(child, { spec, entry, path: value.file.path });
      }
    }
    return parents;
  }
}
