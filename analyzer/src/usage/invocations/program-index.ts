import type { ModuleLoader, PackageInfo } from "../../api.js";
import type { Program } from "../../model/command.js";
import { folderOf, relativePath, stemOf } from "../../paths.js";
import { binsOf } from "../../program/bins.js";
import { documentedMajorOf, isExempt } from "./document-kinds.js";

/** A package that installs programs, as far as its package.json tells. */
export interface Provider {
  folder: string;
  name: string | undefined;
  version: string | undefined;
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
    const major = packages[0] && documentedMajorOf(relativePath(packages.at(-1)!.folder, path));
    const key = [major, ...packages.map(({ folder }) => folder)].join("\0");
    if (!this.#reaches.has(key)) this.#reaches.set(key, this.#reachFrom(packages, major));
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

  #reachFrom(packages: PackageInfo[], major: string | undefined): Reach | undefined {
    const [own] = packages;
    if (!own) return undefined;
    const members = this.loader.workspacePackages?.(packages.at(-1)!.folder) ?? [];
    const near = packages.length > 1 ? (this.loader.workspacePackages?.(own.folder) ?? []) : [];
    const folders = new Set([...packages.map(({ folder }) => folder), ...near, ...members]);
    const providers = [...folders]
      .flatMap((folder) => this.#providerAt(folder) ?? [])
      .filter(({ name, version }) => [undefined, version?.split(".")[0]].includes(major ?? wantedMajorOf(name, own)));
    if (providers.length === 0) return undefined;
    return { providers, packages, ...patternsFor(providers, packages) };
  }

  #providerAt(folder: string): Provider | undefined {
    if (!this.#providers.has(folder)) {
      const { loader } = this;
      const info = loader.packageOf?.(folder);
      const bins = (info ? binsOf(info, loader) : []).map(({ name, path }) => ({
        name,
        paths: [path, loader.sourceOf?.(path) ?? path],
      }));
      const { name, version } = info?.manifest ?? {};
      let programs: readonly Program[] | undefined;
      const provider: Provider = {
        folder,
        name: typeof name === "string" ? name : undefined,
        version: typeof version === "string" ? version : undefined,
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

/** The major version of a package that another depends on. A published version may have another interface. */
function wantedMajorOf(name: string | undefined, { manifest }: PackageInfo): string | undefined {
  const ranges = DEPENDENCIES.map((field) => (manifest?.[field] as Record<string, unknown> | null)?.[String(name)]);
  return /^[\^~]?(\d+)/.exec(String(ranges.find(Boolean)))?.[1];
}

function patternsFor(providers: Provider[], packages: PackageInfo[]): Pick<Reach, "mention" | "quotation"> {
  const name = anyOf(providers.flatMap(({ name, bins }) => [...(name ? [name] : []), ...bins.map((bin) => bin.name)]));
  const stem = anyOf(providers.flatMap(({ bins }) => bins.flatMap(({ paths }) => paths.map(stemOf))));
  const direct = String.raw`(?<![\w-])(?:${name}(?![\w-])|${stem}\.[cm]?[jt]sx?\b)|(?:[\\/]|(?:node|tsx|bun) )${stem}(?![\w-])`;
  // A script that runs another may lead to a program too.
  const leads = new RegExp(String.raw`${direct}|\b(?:p?npm|yarn|bun) `);
  const scripts = packages
    .flatMap((each) => Object.entries(scriptsOf(each)))
    .filter(([, body]) => leads.test(String(body)));
  const script = String.raw`|\b(?:p?npm|yarn|bun) (?:\S+ ){0,3}${anyOf(scripts.map(([key]) => key))} `;
  const opening = String.raw`[\`'"$]|\\n|^|npx|pnpm|yarn|bunx|exec|dlx`;
  return {
    mention: new RegExp(direct + (scripts.length > 0 ? script : "")),
    quotation: new RegExp(String.raw`${name}(?<=(?:${opening})[ \t]{0,40}${name})(?:@latest)? +[\w-]`, "m"),
  };
}

function anyOf(texts: readonly string[]): string {
  return `(?:${[...new Set(texts)].map((text) => text.replace(/[^\w-]/g, "\\$&")).join("|")})`;
}
