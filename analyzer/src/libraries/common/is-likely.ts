import type { Env } from "../../evaluate/env.js";
import { majorsOf } from "../versions.js";

/** Parsers whose methods look like commander's or yargs's. */
const LOOKALIKES = ["commander", "yargs", "cac", "sade", "caporal", "@caporal/core", "args", "vorpal", "optimist"];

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
  const isDependency = (name: string): boolean => majorsOf(top, name) !== undefined;
  // Between commander and yargs, the arguments decide.
  return packages.some(isDependency) && !rivals.some((name) => !/^(commander|yargs)$/.test(name) && isDependency(name));
}
