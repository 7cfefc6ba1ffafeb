import type { SourceFile } from "@argwise/analyzer";
import type { Project, SourceText } from "@argwise/analyzer/assists";

/** Remembers the answers that a result rests on, imports that led nowhere included, to tell when it is out of date. */
export class TrackingLoader implements Project {
  readonly #loader: Project;
  readonly #imports = new Map<string, { specifier: string; importer: string; path: string | undefined }>();
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #importers = new Map<string, SourceText[]>();

  constructor(loader: Project) {
    this.#loader = loader;
  }

  resolve(specifier: string, importer: string): string | undefined {
    const key = `${importer}\0${specifier}`;
    const known = this.#imports.get(key) ?? { specifier, importer, path: this.#loader.resolve(specifier, importer) };
    this.#imports.set(key, known);
    return known.path;
  }

  load(path: string): SourceFile | undefined {
    if (!this.#files.has(path)) this.#files.set(path, this.#loader.load(path));
    return this.#files.get(path);
  }

  importersOf(path: string): SourceText[] {
    // Copies, since an open document's text moves on.
    const known = this.#importers.get(path) ?? this.#loader.importersOf(path).map(({ path, text }) => ({ path, text }));
    this.#importers.set(path, known);
    return known;
  }

  hasLoaded(path: string): boolean {
    return this.#files.has(path);
  }

  /** Whether every question would get the same answer now. */
  isCurrent(): boolean {
    return (
      [...this.#files].every(([path, file]) => this.#loader.load(path)?.text === file?.text) &&
      [...this.#imports.values()].every((was) => this.#loader.resolve(was.specifier, was.importer) === was.path) &&
      [...this.#importers].every(([path, were]) => areSame(were, this.#loader.importersOf(path)))
    );
  }
}

function areSame(were: SourceText[], are: SourceText[]): boolean {
  return (
    were.length === are.length && were.every(({ path, text }, at) => path === are[at]!.path && text === are[at]!.text)
  );
}
