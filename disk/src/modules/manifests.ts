import type { PackageInfo } from "@argwise/analyzer";
import { join } from "node:path";
import type { PathConditionsMap } from "resolve-pkg-maps";
import { causeOf } from "../failure.js";
import { ancestorsOf } from "../paths.js";
import { FileCache } from "./file-cache.js";
import type { Files } from "./files.js";

/** A package.json. Nothing in it is checked, so each use tests the type of what it reads. */
export interface Manifest extends Record<string, unknown> {
  exports?: PathConditionsMap;
  imports?: PathConditionsMap;
  dependencies?: Record<string, unknown>;
  peerDependencies?: Record<string, unknown>;
}

interface Package extends PackageInfo {
  manifest: Manifest | undefined;
}

const CAPACITY = 5000;

/** The package.json files around the sources. */
export class Manifests {
  readonly #files: Files;
  readonly #packages = new FileCache<Package | undefined>(CAPACITY);

  constructor(files: Files) {
    this.#files = files;
  }

  /** Undefined for one that is missing or broken. */
  in(folder: string): Manifest | undefined {
    return this.#packageIn(folder)?.manifest;
  }

  /** The nearest package at or above a file or folder, even if its package.json is broken. */
  packageOf(path: string): Package | undefined {
    for (const folder of ancestorsOf(path)) {
      const found = this.#packageIn(folder);
      if (found) return found;
    }
    return undefined;
  }

  clear(): void {
    this.#packages.clear();
  }

  #packageIn(folder: string): Package | undefined {
    const path = join(folder, "package.json");
    return this.#packages.get(path, () => ({
      changed: this.#files.watch(path),
      value: this.#files.isFile(path) ? this.#read(folder, path) : undefined,
      weight: 1,
    }));
  }

  #read(folder: string, path: string): Package {
    try {
      const manifest: unknown = JSON.parse(this.#files.read(path));
      if (isRecord(manifest)) return { folder, path, manifest };
      return { folder, path, manifest: undefined, problem: "This file does not hold a JSON object." };
    } catch (error) {
      const problem = error instanceof SyntaxError ? `This file is not valid JSON: ${error.message}.` : causeOf(error);
      return { folder, path, manifest: undefined, problem };
    }
  }
}

/** Whether a path lies in a package that was installed, rather than in the user's own code. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What lies under a chain of keys in parsed JSON or YAML. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}

/** The strings of a value that should be a list of them. */
export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];
}
