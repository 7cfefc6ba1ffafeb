import ignore, { type Ignore } from "ignore";
import { join, parse, relative } from "node:path";
import { ancestorsOf, statOf, withSlashes } from "../paths.js";
import { readSource } from "../text/read-source.js";
import { excludeFilesOf, trackedThoughIgnored } from "./git.js";

/** The ignore files that apply in one folder. They are joined into one list, so that a deeper `!pattern` wins. */
export class IgnoreRules {
  static readonly none = new IgnoreRules(undefined, () => false);
  readonly #patterns: Ignore | undefined;
  readonly #isTracked: (path: string) => boolean;

  private constructor(patterns: Ignore | undefined, isTracked: (path: string) => boolean) {
    this.#patterns = patterns;
    this.#isTracked = isTracked;
  }

  static #ofRepository(root: string): IgnoreRules {
    let tracked: Set<string> | undefined;
    const empty = new IgnoreRules(undefined, (path) => (tracked ??= trackedThoughIgnored(root)).has(path));
    return excludeFilesOf(root).reduce((rules, file) => rules.#with(root, file), empty);
  }

  /** What the folders above `folder` say, from the top of its repository. */
  static above(folder: string): IgnoreRules {
    return ancestorsOf(folder)
      .slice(1)
      .reduceRight((rules, parent) => rules.enter(parent, (name) => !!statOf(join(parent, name))), IgnoreRules.none);
  }

  /** The rules inside a folder. A repository starts afresh. */
  enter(folder: string, has: (name: string) => boolean): IgnoreRules {
    const outer = has(".git") ? IgnoreRules.#ofRepository(folder) : this;
    return has(".gitignore") ? outer.#with(folder, join(folder, ".gitignore")) : outer;
  }

  /** As in git, a tracked file is never ignored. Nor is a folder that holds one. */
  ignores(path: string, isFolder: boolean): boolean {
    return this.matches(path, isFolder) && !this.#isTracked(path);
  }

  /** Whether the patterns alone would ignore a path. */
  matches(path: string, isFolder: boolean): boolean {
    return this.#patterns?.ignores(fromRoot(path) + (isFolder ? "/" : "")) ?? false;
  }

  #with(folder: string, file: string): IgnoreRules {
    const patterns = ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });
    if (this.#patterns) patterns.add(this.#patterns);
    const prefix = `/${fromRoot(folder).replace(/[\\*?[\]]/g, "\\$&")}/`.replace("//", "/");
    for (const line of linesOf(file)) {
      const [, negation = "", pattern = ""] = /^(!?)(.*)$/s.exec(line) ?? [];
      if (line.startsWith("#") || /^\/?\s*$/.test(pattern)) continue;
      const anchored = pattern.trimEnd().slice(0, -1).includes("/");
      patterns.add(negation + prefix + (anchored ? pattern.replace(/^\//, "") : `**/${pattern}`));
    }
    return new IgnoreRules(patterns, this.#isTracked);
  }
}

function fromRoot(path: string): string {
  return withSlashes(relative(parse(path).root, path));
}

/** Like git, this goes on without an ignore file that cannot be read. */
function linesOf(path: string): string[] {
  try {
    return readSource(path).text.split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
