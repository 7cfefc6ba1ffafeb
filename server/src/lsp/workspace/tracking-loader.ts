import type { ModuleLoader, SourceFile } from "@argwise/analyzer";

/** Remembers the answers that a result rests on, imports that led nowhere included, to tell when it is out of date. */
export class TrackingLoader implements ModuleLoader {
  readonly #loader: ModuleLoader;
  readonly #imports = new Map<string, { specifier: string; importer: string; path: string | undefined }>();
  readonly #files = new Map<string, SourceFile | undefined>();

  constructor(loader: ModuleLoader) {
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

  hasLoaded(path: string): boolean {
    return this.#files.has(path);
  }

  /** Whether every question would get the same answer now. */
  isCurrent(): boolean {
    return (
      [...this.#files].every(([path, file]) => this.#loader.load(path)?.text === file?.text) &&
      [...this.#imports.values()].every((was) => this.#loader.resolve(was.specifier, was.importer) === was.path)
    );
  }
}
