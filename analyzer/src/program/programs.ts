import type { ModuleLoader, Note, PackageInfo } from "../api.js";
import { startEvaluation } from "../evaluate/start.js";
import type { Library } from "../libraries/library.js";
import type { ProgramContext } from "../libraries/program.js";
import { libraries, libraryOf, libraryPackages, mayUse } from "../libraries/registry.js";
import type { Command, Program } from "../model/command.js";
import { binsOf, placeOfBin, type Bin } from "./bins.js";
import { importsOf, scriptBehindShim } from "./launchers.js";
import type { Reading } from "./reading.js";
import { parsedRootOf, unparsedRootOf } from "./root.js";
import { whyUnread } from "./unread.js";

/** Reads the file at a path, once. Undefined when it cannot be loaded. */
export type ReadAt = (path: string, isEntry?: boolean) => Reading | undefined;

/** The programs of a package. */
export interface Programs {
  programs: Program[];
  /** The scripts of `bin` that gave no program. A note on one that merely has no parser is only worth showing on request. */
  unread: { name: string; note: Note }[];
  notes: Note[];
}

/** How many of the files that a script imports are searched for its parser. */
const MOST_IMPORTS = 200;

/** Finds the tree of commands behind each of a package's scripts, or behind just one `script`. */
export function programsOf(info: PackageInfo, loader: ModuleLoader, readAt: ReadAt, script?: Bin): Programs {
  try {
    return findPrograms(info, loader, readAt, script);
  } catch (error) {
    // A fault of ours must cost neither the host nor the files' own findings.
    const message = `The package's programs could not be read, because of a fault in argwise: ${String(error)}`;
    return { programs: [], unread: [], notes: [{ path: info.path, start: 0, end: 0, message }] };
  }
}

function findPrograms(info: PackageInfo, loader: ModuleLoader, readAt: ReadAt, script: Bin | undefined): Programs {
  const result: Programs = { programs: [], unread: [], notes: [] };
  const { folder, path, problem } = info;
  if (problem)
    result.notes.push({ path, start: 0, end: 0, message: `${problem} Its package's files are checked one by one.` });
  const context = contextOf(info, loader, readAt, result.notes);
  const listed = binsOf(info, loader);
  const own = listed.filter((bin) => !script || loader.sourceOf?.(bin.path) === loader.sourceOf?.(script.path));
  const isUnlisted = !!script && own.length === 0;
  const bins = isUnlisted ? [script] : own;
  const configured = libraries.flatMap((library) => {
    const found = !isUnlisted && library.program?.configured?.(context);
    return found ? { ...found, library } : [];
  });

  for (const [source, [bin, ...others]] of byScript(bins, loader)) {
    const text = loader.readText?.(source) ?? "";
    const names = [bin, ...others].map(({ name }) => name);
    const match = configured.find(
      ({ name, library }) => names.includes(name) || library.packages.some((each) => text.includes(each)),
    );
    const root =
      match?.root ?? context.rootAt(bin.path) ?? (names.length === listed.length ? configured[0]?.root : undefined);
    if (root) {
      const entries = [...new Set([bin.path, ...others.map(({ path }) => path), source])];
      const called = [match?.name, root.name, String(info.manifest?.name).replace(/^@.*\/|-cli$/g, "")];
      const name = called.find((each) => each !== undefined && names.includes(each)) ?? bin.name;
      result.programs.push({ name, aliases: names.filter((each) => each !== name), folder, entries, root });
      continue;
    }
    const isMissing = loader.sourceOf?.(bin.path) === undefined;
    const why = whyUnread(bin, folder, loader);
    const place = isUnlisted ? { path: bin.path, start: 0, end: 0 } : placeOfBin(bin, info, loader);
    const note = { ...place, message: `The program "${bin.name}" was not read: ${why}` };
    result.unread.push(...names.map((name) => ({ name, note })));
    if (isMissing) result.notes.push(note);
  }
  if (bins.length === 0) {
    for (const { name, root } of configured) result.programs.push({ name, aliases: [], folder, entries: [], root });
  }
  return result;
}

/** Scripts with one source are one program. */
function byScript(bins: readonly Bin[], loader: ModuleLoader): Map<string, [Bin, ...Bin[]]> {
  const groups = new Map<string, [Bin, ...Bin[]]>();
  for (const bin of bins) {
    const source = loader.sourceOf?.(bin.path) ?? bin.path;
    groups.set(source, [...(groups.get(source) ?? []), bin] as [Bin, ...Bin[]]);
  }
  return groups;
}

function contextOf(info: PackageInfo, loader: ModuleLoader, readAt: ReadAt, notes: Note[]): ProgramContext {
  const roots = new Map<string, Command | undefined>();
  const context: ProgramContext = {
    package: info,
    loader,
    read: (path) => readAt(loader.sourceOf?.(path) ?? path)?.top,
    open(path) {
      const file = loader.load(path);
      return file && startEvaluation(file, loader, libraryPackages);
    },
    note: (note) => void notes.push(note),
    rootAt(bin) {
      const source = loader.sourceOf?.(bin);
      if (source !== undefined && !roots.has(source)) {
        // A program that is its own subcommand finds this.
        roots.set(source, undefined);
        const parsed = search(scriptBehindShim(source, loader) ?? source, loader, readAt);
        roots.set(source, parsed && (libraryOf(parsed).program?.treeOf?.(parsed, bin, context) ?? parsed));
      }
      return source === undefined ? undefined : roots.get(source);
    },
  };
  return context;
}

/** Reads a script, and if it parses nothing, the files that it imports, nearest first. A launcher only imports. */
function search(entry: string, loader: ModuleLoader, readAt: ReadAt): Command | undefined {
  const paths = new Set([entry]);
  const seen: Command[] = [];
  const ran = new Set<string>();
  for (const path of paths) {
    const file = loader.load(path);
    if (!file) continue;
    // Of a file that an earlier reading has run, only the classes are new.
    const adds = (library: Library): boolean => !ran.has(path) || (!!library.readFile && /\bclass\b/.test(file.text));
    const isWorthReading = path === entry || libraries.some((library) => adds(library) && mayUse(library, file.text));
    const reading = isWorthReading ? readAt(path, path === entry) : undefined;
    for (const each of reading?.ran ?? []) ran.add(each);
    const commands = reading?.commands ?? [];
    const root = parsedRootOf(commands);
    if (root) return root;
    seen.push(...commands);
    for (const next of importsOf(file, loader)) if (paths.size < MOST_IMPORTS) paths.add(next);
  }
  return unparsedRootOf(seen);
}
