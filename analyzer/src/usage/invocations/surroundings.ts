import type { Program } from "../../model/command.js";
import { scriptsOf, type Provider, type Reach } from "./program-index.js";

/** What names and paths mean in one snippet. */
export class Surroundings {
  readonly #reach: Reach | undefined;
  /** Where a relative path may start. Empty when that is not known. */
  readonly #folders: readonly string[];
  readonly #own: Program | undefined;

  /** `own` is the program whose help the snippet is a part of. */
  constructor(reach: Reach | undefined, folders: readonly string[], own?: Program) {
    this.#reach = reach;
    this.#folders = folders;
    this.#own = own;
  }

  programNamed(name: string): Program | undefined {
    if (this.#own && isNamed(this.#own, name)) return this.#own;
    const having = this.#providers.filter(({ bins }) => bins.some((bin) => bin.name === name));
    const enclosing = having.find(({ folder }) => this.#reach?.packages.some((each) => each.folder === folder));
    // Which of two workspace packages provides a name is up to the package manager.
    return programOf(enclosing ?? (having.length === 1 ? having[0] : undefined), name);
  }

  isPackageName(name: string): boolean {
    return this.#providers.some((provider) => provider.name === name);
  }

  /** The program that `npx` runs for a package: its only one, or the one of its own name. */
  programOfPackage(name: string): Program | undefined {
    const provider = this.#providers.find((each) => each.name === name);
    const isOnly = new Set(provider?.bins.map(({ paths }) => paths[0])).size === 1;
    return programOf(provider, isOnly ? provider!.bins[0]!.name : name.replace(/^@.*\//, ""));
  }

  programAt(path: string): Program | undefined {
    const wanted = this.#folders.map((folder) => resolvePath(folder, path));
    const matches = (file: string): boolean =>
      [file, file.replace(/\.[cm]?[jt]sx?$/, "")].some((each) => wanted.includes(resolvePath(each, ".")));
    for (const provider of this.#providers) {
      const bin = provider.bins.find(({ paths }) => paths.some(matches));
      if (bin) return programOf(provider, bin.name);
    }
    return undefined;
  }

  scriptNamed(name: string): string | undefined {
    const scripts = this.#package ? scriptsOf(this.#package) : {};
    return Object.hasOwn(scripts, name) && typeof scripts[name] === "string" ? scripts[name] : undefined;
  }

  /** The surroundings of the package's scripts. */
  inPackage(): Surroundings {
    return new Surroundings(this.#reach, this.#package ? [this.#package.folder] : []);
  }

  /** The surroundings after a change of folder. Undefined stands for a folder that is not known. */
  inFolder(path: string | undefined): Surroundings {
    const folders = path === undefined ? [] : this.#folders.map((folder) => resolvePath(folder, path));
    return new Surroundings(this.#reach, folders, this.#own);
  }

  get #providers(): Provider[] {
    return this.#reach?.providers ?? [];
  }

  /** The package whose scripts `npm run` finds. After a change of folder, it may be any other. */
  get #package(): Reach["packages"][number] | undefined {
    const folders = this.#folders.map((folder) => resolvePath(folder, "."));
    return this.#reach?.packages.find(({ folder }) => folders.includes(resolvePath(folder, ".")));
  }
}

function isNamed({ name, aliases }: Program, wanted: string): boolean {
  return name === wanted || aliases.includes(wanted);
}

function programOf(provider: Provider | undefined, name: string): Program | undefined {
  return provider?.programs().find((program) => isNamed(program, name));
}

/** With forward slashes, and without `.` and `..`. */
function resolvePath(folder: string, path: string): string {
  const steps: string[] = [];
  for (const step of (path.startsWith("/") ? path : `${folder}/${path}`).split(/[\\/]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return `/${steps.join("/")}`;
}
