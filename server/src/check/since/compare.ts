import { checkChanges, Described, type Addition, type Baseline, type ChangeAnalysis } from "@argwise/analyzer";
import type { DescribedProgram, Note as SourceNote } from "@argwise/analyzer";
import { createLoader, createSnapshotLoader, findSourceFiles, isWithin, realPathOf, withSnapshot } from "@argwise/disk";
import type { Found, Loader, Revision } from "@argwise/disk";
import { mkdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { NO_PROGRAMS, programsIn, type FoundPrograms } from "../programs.js";
import type { FileResult, Note } from "../result.js";
import { ShownFile, shownNote, shownPath } from "../shown-file.js";
import type { Origin } from "./origin.js";
import { foldersIn, movePatterns } from "./patterns.js";

/** What has changed since an earlier version. */
export interface Comparison {
  /** The findings of `no-breaking-changes`, by file. */
  results: FileResult[];
  additions: Addition[];
  notes: Note[];
  /** How many programs there were, before and now. */
  count: number;
}

/** An earlier version, and what could not be read of it. */
type Earlier = Omit<Baseline, "homeOf"> & {
  /** Whether the paths would have led to a program if it were still there. */
  isSought: (program: DescribedProgram) => boolean;
  notes: Note[];
};

/** Compares the programs that some paths lead to with their earlier versions. Throws an `OriginError`. */
export async function compareWith(origin: Origin, patterns: readonly string[], found: Found): Promise<Comparison> {
  const [loader, cwd] = [createLoader(), realPathOf(process.cwd())];
  const current = programsIn(patterns, found, loader, cwd);
  const compare = (earlier: Earlier): Comparison => compareTo(earlier, current, loader, cwd);
  if ("revision" in origin) return atRevision(origin.revision, patterns, current, compare);
  const names = new Set(current.packages.map(({ manifest }) => manifest?.name));
  return compare({ ...origin, isSought: (program) => names.has(program.package), notes: [] });
}

async function atRevision(
  revision: Revision,
  patterns: readonly string[],
  current: FoundPrograms,
  compare: (earlier: Earlier) => Comparison,
): Promise<Comparison> {
  const { root } = revision;
  const [moved, folders] = [movePatterns(patterns, root), foldersIn(patterns)];
  return withSnapshot(revision, async (snapshot) => {
    const now = (path: string): string => join(root, relative(snapshot, path));
    // A folder that is new may lie in a package that is not.
    for (const folder of folders) mkdirSync(resolve(snapshot, relative(root, folder)), { recursive: true });
    const loader = createSnapshotLoader(snapshot, root);
    const found = await findSourceFiles(moved, { cwd: snapshot });
    const read = programsIn(moved, found, loader, snapshot);
    const programs = read.programs.filter(({ folder }) => isWithin(folder, snapshot));
    const described = new Described(programs, loader, snapshot);
    const isSought = (folder: string): boolean =>
      folders.some((each) => isWithin(folder, each)) || current.packages.some((each) => each.folder === folder);
    const unread = read.unread.filter(({ name }) => current.programs.some((program) => program.name === name));
    const broken = read.packages.flatMap(({ path, problem }) => (problem ? { path, message: problem } : []));
    return compare({
      description: described.description,
      described,
      isSought: (program) => isSought(now(described.programs.get(program)?.folder ?? snapshot)),
      notes: [...new Set(unread.map(({ note }) => note)), ...broken].map(({ path, message }) => ({
        file: shownPath(now(path)),
        message: `In the earlier version: ${message}`,
      })),
    });
  });
}

function compareTo(earlier: Earlier, current: FoundPrograms, loader: Loader, cwd: string): Comparison {
  const { programs, unread, packages } = current;
  // What cannot be read was not removed.
  const isBroken = packages.some(({ problem }) => problem);
  const homeOf: Baseline["homeOf"] = (program) => {
    if (isBroken || unread.some(({ name }) => name === program.name) || !earlier.isSought(program)) return undefined;
    return packages.find(({ manifest }) => manifest?.name === program.package) ?? packages[0];
  };
  const analysis = checkChanges({ ...earlier, homeOf }, new Described(programs, loader, cwd), loader);

  const before = earlier.description.programs;
  const hadName = (name: string): boolean => before.some((each) => [each.name, ...each.aliases].includes(name));
  const lost: SourceNote[] = unread.flatMap(({ name, note }) =>
    hadName(name) ? { ...note, message: `${note.message} It was not compared.` } : [],
  );
  const notes = [...earlier.notes, ...[...lost, ...analysis.notes].map((note) => shownNote(note, loader))];
  const skipped = before.filter((each) => !earlier.isSought(each) && !programs.some(({ name }) => name === each.name));
  if (!earlier.described && skipped.length > 0) {
    const names = skipped.map(({ name }) => name).join(", ");
    notes.push({ file: ".", message: `Not compared, because their packages are not among these paths: ${names}.` });
  }
  if (programs.length + before.length === 0) {
    const reasons = unread.map(({ note }) => shownNote(note, loader));
    notes.push(...(reasons.length > 0 ? reasons : [{ file: ".", message: NO_PROGRAMS }]));
  }
  return {
    results: resultsOf(analysis, loader),
    additions: analysis.additions,
    notes,
    count: programs.length + before.length,
  };
}

function resultsOf({ findings }: ChangeAnalysis, loader: Loader): FileResult[] {
  const files = new Map<string, ShownFile>();
  const fileAt = (path: string): ShownFile => {
    const file = files.get(path) ?? new ShownFile(path, loader.readText(path) ?? "");
    files.set(path, file);
    return file;
  };
  return [...findings].map(([path, own]) => ({
    file: fileAt(path),
    findings: own.map((finding) => ({ finding, severity: "error" })),
    fixesOf: ({ fixes }) => fixes,
    notes: () => [],
    stats: [],
    fileAt,
  }));
}
