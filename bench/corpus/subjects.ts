import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { dependencies, type Program, type Repository } from "./data.js";
import { fetchDependencies, fetchPackage, packageName } from "./fetch.js";

/** A published program or a repository, on disk. */
export interface Subject {
  /** `name@version`, or `repo:name`. */
  id: string;
  library: string;
  folder: string;
  /** A program's labelled options. */
  options?: string | undefined;
}

/** Subjects whose figures are added up, apart from the others'. */
export interface Group {
  title: string;
  folder: string;
  subjects: Subject[];
}

/** Downloads the programs that `folder` lacks. */
export function openPrograms(title: string, programs: readonly Program[], folder: string): Group {
  if (programs.length > 0) fetchDependencies(dependencies.programs, folder);
  const subjects = programs.map(({ pinned, library, options }) => ({
    id: pinned,
    library,
    folder: fetchPackage(pinned, join(folder, packageName(pinned))),
    options,
  }));
  return { title, folder, subjects };
}

/** The repositories that are checked out in `parent`. A missing one gets a note that says how to add it. */
export function openRepositories(repositories: readonly Repository[], parent: string): Group {
  const subjects = repositories.flatMap(({ name, github, library, commit }) => {
    const folder = join(parent, name);
    if (!existsSync(folder)) {
      console.error(`Skipped repo:${name}. Clone https://github.com/${github} to ${folder} and check out ${commit}.`);
      return [];
    }
    const head = execFileSync("git", ["rev-parse", "HEAD"], { cwd: folder, encoding: "utf8" }).trim();
    if (head !== commit) throw new Error(`${folder} is at ${head}. Check out ${commit}.`);
    return [{ id: `repo:${name}`, library, folder }];
  });
  return { title: "repositories", folder: parent, subjects };
}
