import { basename, join, relative, resolve } from "node:path";
import { isWithin, withSlashes } from "../paths.js";
import { filesFor, isCode } from "./candidates.js";
import type { Files } from "./files.js";
import { isInstalled } from "./manifests.js";

/** The files that tell a bundler what to build: `tsup.config.ts`, `rollup.config.mjs`, `scripts/build.js`. */
const SETTINGS = /^(?:build|bundle|esbuild|tsup|tsdown|rollup|rolldown|vite|webpack|rslib|rspack)(?:[.-][\w.-]+)?$/;
const FOLDERS = [".", "scripts"];
/** `cli: "src/main.ts"`, where the path may be the last argument of a call such as `resolve(root, …)`. */
const NAMED = /(?<![\w/.-])["']?(?:\.\/)?([\w/.-]+)["']?\s*:\s*(?:[\w.]+\([^()"'`]*)?["'`]([\w@/.-]+)["'`]/g;
const SOURCE_PATH = /(?<![\w@/.*-])(?:\.\/)?(?:src|source|bin|lib)\/[\w@/.-]+/g;

/** Finds the source of a bundle in the settings of a package's build. They are searched as text, and never run. */
export class BuildEntries {
  readonly #files: Files;
  readonly #homes: readonly string[];

  /** `homes` are the packages that may build the file. */
  constructor(files: Files, homes: readonly string[]) {
    this.#files = files;
    this.#homes = homes.filter((home) => files.isFile(join(home, "package.json")));
  }

  /** The source that a table of entries gives under the bundle's name. */
  named(built: string): string | undefined {
    for (const home of this.#homes) {
      const path = withoutExtension(withSlashes(relative(home, built)));
      for (const [, name = "", written = ""] of this.#settingsIn(home).flatMap((text) => [...text.matchAll(NAMED)])) {
        const isIt = written.includes("/") && `/${path}`.endsWith(`/${withoutExtension(name)}`);
        // The name is the whole path below the output folder, or below a folder for one format in it.
        const source =
          isIt && path.split("/").length - name.split("/").length <= 2 && this.#sourceAt(home, written, built);
        if (source) return source;
      }
    }
    return undefined;
  }

  /** A source that the build names: the one of the bundle's name, or the only one that is named beside the bundle. */
  likely(built: string): string | undefined {
    for (const home of this.#homes) {
      const output = withSlashes(relative(home, built));
      for (const text of [...this.#scriptsIn(home), ...this.#settingsIn(home)]) {
        const paths = text.match(SOURCE_PATH) ?? [];
        const sources = [...new Set(paths.flatMap((written) => this.#sourceAt(home, written, built) ?? []))];
        const alike = sources.filter((source) => stemOf(source) === stemOf(built));
        const [only, other] = alike.length > 0 ? alike : text.includes(output) ? sources : [];
        if (only !== undefined && other === undefined) return only;
      }
    }
    return undefined;
  }

  #sourceAt(home: string, written: string, built: string): string | undefined {
    const [top = ""] = withSlashes(relative(home, built)).split("/");
    const source = [...filesFor(resolve(home, written), true)].find((path) => isCode(path) && this.#files.isFile(path));
    return source === undefined || isInstalled(source) || isWithin(source, join(home, top)) ? undefined : source;
  }

  #settingsIn(home: string): string[] {
    return FOLDERS.flatMap((folder) =>
      this.#files
        .list(join(home, folder))
        .filter(({ name, isFolder }) => !isFolder && isCode(name) && SETTINGS.test(withoutExtension(name)))
        .flatMap(({ name }) => this.#files.text(join(home, folder, name)) ?? []),
    );
  }

  /** The lines of package.json that run a bundler. */
  #scriptsIn(home: string): string[] {
    const text = this.#files.text(join(home, "package.json")) ?? "";
    return text.match(/\b(?:esbuild|tsup(?:-node)?|tsdown|rollup|rolldown|(?:bun|ncc) build) [^"&;\n]*/g) ?? [];
  }
}

function withoutExtension(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, "");
}

function stemOf(path: string): string {
  return withoutExtension(basename(path));
}
