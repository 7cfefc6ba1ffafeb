import { topAt, type Env } from "../evaluate/env.js";
import { memberOf } from "../evaluate/members.js";
import { exportOf } from "../evaluate/modules.js";
import { stringOf, type Value } from "../evaluate/value.js";
import { programOf } from "../syntax/nodes.js";

const MOST_FOLDERS = 12;
const GROUPS = ["dependencies", "devDependencies", "peerDependencies"];

/** Parsers whose methods look like commander's or yargs's. */
const LOOKALIKES = ["commander", "yargs", "cac", "sade", "caporal", "@caporal/core", "args", "vorpal", "optimist"];

/** The JSON files at a relative path from a file's folder and from each folder above, nearest first. */
function* jsonAbove({ evaluation, file }: Env, relative: string): Generator<Value> {
  for (let depth = 0; depth < MOST_FOLDERS; depth++) {
    const path = evaluation.loader.resolve(`./${"../".repeat(depth)}${relative}`, file.path);
    const top = path === undefined ? undefined : topAt(evaluation, path);
    if (top) yield exportOf(top, "default", { node: programOf(top.file), file: top.file });
  }
}

/** The version range under which the package that holds a file depends on another. */
function rangeOf(top: Env, name: string): string | undefined {
  for (const manifest of jsonAbove(top, "package.json")) {
    for (const group of GROUPS) {
      const range = stringOf(memberOf(memberOf(manifest, group), name));
      if (range !== undefined) return range;
    }
    // One without a name may only set the module type of a folder.
    if (stringOf(memberOf(manifest, "name")) !== undefined) break;
  }
  return undefined;
}

/** The major version of a package that a file is written for: the range's, else the installed one, else the newest. */
export function majorOf(top: Env, name: string): number {
  const asked = /^[~^=]?v?(\d+)[^|]*$/.exec(rangeOf(top, name) ?? "")?.[1];
  if (asked !== undefined) return Number(asked);
  const [installed] = jsonAbove(top, `node_modules/${name}/package.json`);
  return parseInt(stringOf(installed && memberOf(installed, "version")) ?? "") || Infinity;
}

/** The packages that a file names in an import, a `require` or a JSDoc type. */
function importsOf({ file }: Env): string[] {
  const specifiers = file.text.matchAll(/\b(?:from|import|require)[\s(]*["'](?:npm:)?((?:@[\w.-]+\/)?[\w.-]+)/g);
  return [...specifiers].map(([, name]) => name!);
}

/** Whether an object of unknown origin that has this library's methods can be taken for one of its own. */
export function isLikely(top: Env, packages: readonly string[]): boolean {
  const rivals = LOOKALIKES.filter((name) => !packages.includes(name));
  const imports = importsOf(top);
  if (packages.some((name) => imports.includes(name))) return true;
  if (rivals.some((name) => imports.includes(name))) return false;
  const isDependency = (name: string): boolean => rangeOf(top, name) !== undefined;
  // Between commander and yargs, the arguments decide.
  return packages.some(isDependency) && !rivals.some((name) => !/^(commander|yargs)$/.test(name) && isDependency(name));
}
