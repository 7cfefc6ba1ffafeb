import type { TextFile } from "@argwise/analyzer/ide";
import { readSource } from "@argwise/disk";
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";

const FOLDERS_ABOVE = 2;
const MOST_FILES = 300;
const LARGEST_FILE = 200_000;
const MOST_FOLDERS = 50;
const SOURCE = /(?<!\.(d|test|spec|min))\.[cm]?[jt]sx?$/;

/** Matches the end of any specifier that could name this file. */
export function mentionOf(path: string): RegExp {
  const stem = basename(path).replace(/\.[^.]*$/, "");
  const names = stem === "index" ? [stem, basename(dirname(path))] : [stem];
  const escaped = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`[/#](${escaped.join("|")})(\\.\\w+)?["'\`]`);
}

/**
 * The saved files in a file's folder and the two above it, within its package. That is where a subcommand's parent
 * or a catalog's class nearly always is, and it spares a scan of the workspace.
 */
export class Neighbours {
  readonly #folders = new Map<string, TextFile[]>();
  readonly #mentioning = new Map<string, TextFile[]>();

  /** Those that may import the file. */
  mentioning(path: string): TextFile[] {
    if (this.#folders.size > MOST_FOLDERS) this.clear();
    let found = this.#mentioning.get(path);
    if (!found) {
      const mention = mentionOf(path);
      found = (isAbsolute(path) ? this.#around(path) : []).filter(({ text }) => mention.test(text));
      this.#mentioning.set(path, found);
    }
    return found;
  }

  clear(): void {
    this.#folders.clear();
    this.#mentioning.clear();
  }

  #around(path: string): TextFile[] {
    const sources: TextFile[] = [];
    for (let folder = dirname(path), above = 0; above <= FOLDERS_ABOVE; folder = dirname(folder), above++) {
      const inFolder = this.#folders.get(folder) ?? sourcesIn(folder);
      this.#folders.set(folder, inFolder);
      sources.push(...inFolder);
      if (folder === dirname(folder) || existsSync(join(folder, "package.json"))) break;
    }
    return sources;
  }
}

function sourcesIn(folder: string): TextFile[] {
  const entries = orNone(() => readdirSync(folder, { withFileTypes: true }));
  const files = entries.filter((entry) => entry.isFile() && SOURCE.test(entry.name)).slice(0, MOST_FILES);
  return files
    .map(({ name }) => join(folder, name))
    .flatMap((path) =>
      orNone(() => (statSync(path).size > LARGEST_FILE ? [] : [{ path, text: readSource(path).text }])),
    );
}

/** What cannot be read imports nothing that we could follow. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}
