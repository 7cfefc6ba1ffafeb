import type { ModuleLoader, PackageInfo } from "../../api.js";
import type { Program } from "../../model/command.js";
import { folderOf, relativePath, stemOf } from "../../paths.js";
import { binsOf } from "../../program/bins.js";
import { isExempt } from "./document-kinds.js";

/** A package that installs programs, as far as its package.json tells. */
export interface Provider {
  folder: string;
  name: string | undefined;
  bins: { name: string; paths: string[] }[];
  programs(): readonly Program[];
}

/** The packages whose programs a file may run, nearest first. */
export interface Reach {
  providers: Provider[];
  /** The file's own package, then those around it. */
  packages: PackageInfo[];
  /** Matches every text that may run one of the programs. */
  mention: RegExp;
  /** Matches every source text that may quote a command of one of them. */
  quotation: RegExp;
}

const DEPENDENCIES = ["dependencies", "devDependencies"];

/**
 * Knows which programs each file can run, and reads a package only when a line does run one of its programs. It keeps
 * what it has learned, so make a new one when a package.json may have changed.
 */
export class ProgramIndex {
  readonly loader: ModuleLoader;
  readonly #programsIn: (folder: string) => readonly Program[];
  readonly #providers = new Map<string, Provider | undefined>();
  readonly #packages = new Map<string, PackageInfo[]>();
  readonly #reaches = new Map<string, Reach | undefined>();

  /** `programsIn` gives the programs of the package in a folder. */
  constructor(loader: ModuleLoader, programsIn: (folder: string) => readonly Program[]) {
    this.loader = loader;
    this.#programsIn = programsIn;
  }

  /** Undefined when a file can run no program of the project, or its lines need not work. */
  reachOf(path: string): Reach | undefined {
    const around = this.#packagesAround(folderOf(path));
    const exempt = around.findIndex(({ folder }) => isExempt(relativePath(folder, path)));
    const packages = exempt < 0 ? around : around.slice(0, exempt);
    const key = packages.map(({ folder }) => folder).join("\0");
    if (!this.#reaches.has(key)) this.#reaches.set(key, this.#reachFrom(packages));
    return this.#reaches.get(key);
  }

  #packagesAround(folder: string): PackageInfo[] {
    let packages = this.#packages.get(folder);
    if (!packages) {
      const info = this.loader.packageOf?.(folder);
      const outer = info && folderOf(info.folder);
      const hasOuter = !!outer && outer !== info.folder && !/node_modules([\\/]@[^\\/]*)?$/.test(outer);
      packages = info ? [info, ...(hasOuter ? this.#packagesAround(outer) : [])] : [];
      this.#packages.set(folder, packages);
    }
    return packages;
  }

  #reachFrom(packages: PackageInfo[]): Reach | undefined {
    const [own] = packages;
    if (!own) return undefined;
    const members = this.loader.workspacePackages?.(packages.at(-1)!.folder) ?? [];
    const near = packages.length > 1 ? (this.loader.workspacePackages?.(own.folder) ?? []) : [];
    const folders = new Set([...packages.map(({ folder }) => folder), ...near, ...members]);
    const providers = [...folders]
      .flatMap((folder) => this.#providerAt(folder) ?? [])
      .filter((provider) => !usesOtherMajor(own, this.loader.packageOf?.(provider.folder)));
    if (providers.length === 0) return undefined;

    const names = providers.flatMap(({ name, bins }) => [...(name ? [name] : []), ...bins.map((bin) => bin.name)]);
    const stems = providers.flatMap(({ bins }) => bins.flatMap(({ paths }) => paths.map(stemOf)));
    const direct = new RegExp(`(?<![\\w-])${anyOf([...names, ...stems])}(?![\\w-])`);
    const hasScript = Object.values(scriptsOf(own)).some((script) => direct.test(String(script)));
    const mention = hasScript ? new RegExp(`${direct.source}|\\b(?:p?npm|yarn|bun) `) : direct;
    const quotation = new RegExp(
      `(?:[\`'"]|\\$ |npx |pnpm |yarn |bunx |exec |dlx )${anyOf(names)}(?:@latest)? +[\\w-]`,
    );
    return { providers, packages, mention, quotation };
  }

  #providerAt(folder: string): Provider | undefined {
    if (!this.#providers.has(folder)) {
      const { loader } = this;
      const info = loader.packageOf?.(folder);
      const bins = (info ? binsOf(info, loader) : []).map(({ name, path }) => ({
        name,
        paths: [path, loader.sourceOf?.(path) ?? path],
      }));
      const name = info?.manifest?.name;
      let programs: readonly Program[] | undefined;
      const provider: Provider = {
        folder,
        name: typeof name === "string" ? name : undefined,
        bins,
        programs: () => (programs ??= this.#programsIn(folder)),
      };
      this.#providers.set(folder, bins.length > 0 ? provider : undefined);
    }
    return this.#providers.get(folder);
  }
}

export function scriptsOf({ manifest }: PackageInfo): Record<string, unknown> {
  return manifest?.scripts && typeof manifest.scripts === "object" ? (manifest.scripts as Record<string, unknown>) : {};
}

/** Whether a package depends on a published version of another, which may have another interface. */
function usesOtherMajor({ manifest }: PackageInfo, provider: PackageInfo | undefined): boolean {
  const { name, version } = provider?.manifest ?? {};
  const ranges = DEPENDENCIES.map((field) => (manifest?.[field] as Record<string, unknown> | null)?.[String(name)]);
  const wanted = /^[\^~]?(\d+)/.exec(String(ranges.find(Boolean)))?.[1];
  return wanted !== undefined && wanted !== String(version).split(".")[0];
}

function anyOf(texts: readonly string[]): string {
  return `(?:${[...new Set(texts)].map((text) => text.replace(/[^\w-]/g, "\\$&")).join("|")})`;
}
