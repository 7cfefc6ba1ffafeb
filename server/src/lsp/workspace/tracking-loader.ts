import type { FolderEntry, PackageInfo, Program, SourceFile, Versions } from "@argwise/analyzer";
import type { Project, TextFile } from "@argwise/analyzer/ide";
import { isDeepStrictEqual } from "node:util";

/**
 * Remembers the answers that a result rests on, imports that led nowhere included, to tell when it is out of date.
 * Its answers are properties and not methods, since the analyzer copies a loader to replace one of them.
 */
export class TrackingLoader implements Required<Project> {
  readonly #loader: Required<Project>;
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #texts = new Set<string>();
  readonly #programs = new Map<string, readonly Program[]>();
  readonly #answers = new Map<string, { answer: unknown; ask: () => unknown }>();

  constructor(loader: Required<Project>) {
    this.#loader = loader;
  }

  readonly load = (path: string): SourceFile | undefined => {
    if (!this.#files.has(path)) this.#files.set(path, this.#loader.load(path));
    return this.#files.get(path);
  };

  readonly resolve = (specifier: string, importer: string): string | undefined =>
    this.#remember(["resolve", specifier, importer], () => this.#loader.resolve(specifier, importer));

  readonly importersOf = (path: string): TextFile[] => {
    // Copies, since an open document's text moves on.
    const ask = (): TextFile[] => this.#loader.importersOf(path).map(({ path, text }) => ({ path, text }));
    return this.#remember(["importersOf", path], ask);
  };

  readonly programsAt = (path: string): readonly Program[] => {
    const folder = this.packageOf(path)?.folder;
    if (folder === undefined) return [];
    if (!this.#programs.has(folder)) this.#programs.set(folder, this.#loader.programsAt(folder));
    return this.#programs.get(folder)!;
  };

  readonly readText = (path: string): string | undefined => {
    this.#texts.add(path);
    return this.#remember(["readText", path], () => this.#loader.readText(path));
  };

  readonly list = (folder: string): FolderEntry[] => this.#remember(["list", folder], () => this.#loader.list(folder));

  readonly packageOf = (path: string): PackageInfo | undefined => {
    const found = this.#remember(["packageOf", path], () => this.#loader.packageOf(path));
    if (found) this.#texts.add(found.path);
    return found;
  };

  readonly workspacePackages = (path: string): string[] =>
    this.#remember(["workspacePackages", path], () => this.#loader.workspacePackages(path));

  readonly sourceOf = (built: string): string | undefined =>
    this.#remember(["sourceOf", built], () => this.#loader.sourceOf(built));

  readonly versionsOf = (name: string, file: string): Versions | undefined =>
    this.#remember(["versionsOf", name, file], () => this.#loader.versionsOf(name, file));

  readonly realNameOf = (specifier: string, file: string): string =>
    this.#remember(["realNameOf", specifier, file], () => this.#loader.realNameOf(specifier, file));

  /** The folders of the packages whose programs were asked for. */
  get invoked(): string[] {
    return [...this.#programs.keys()];
  }

  hasLoaded(path: string): boolean {
    return this.#files.has(path) || this.#texts.has(path);
  }

  /** Whether every question would get the same answer now. */
  isCurrent(): boolean {
    return (
      [...this.#files].every(([path, file]) => this.#loader.load(path)?.text === file?.text) &&
      [...this.#answers.values()].every(({ answer, ask }) => isDeepStrictEqual(ask(), answer)) &&
      [...this.#programs].every(([folder, programs]) => this.#loader.programsAt(folder) === programs)
    );
  }

  #remember<T>(question: string[], ask: () => T): T {
    const key = question.join("\0");
    const known = this.#answers.get(key) ?? { answer: ask(), ask };
    this.#answers.set(key, known);
    return known.answer as T;
  }
}
