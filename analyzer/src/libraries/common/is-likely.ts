import type { Env } from "../../evaluate/env.js";
import { majorsOf } from "../versions.js";

/** Parsers whose methods look like commander's or yargs's. */
const LOOKALIKES = ["commander", "yargs", "cac", "sade", "caporal", "@caporal/core", "args", "vorpal", "optimist"];
const TOLD_APART = ["commander", "yargs"];

/** The packages that a file names in an import, a `require` or a JSDoc type. */
function importsOf({ file }: Env): string[] {
  const specifiers = file.text.matchAll(/\b(?:from|import|require)[\s(]*["'](?:npm:)?((?:@[\w.-]+\/)?[\w.-]+)/g);
  return [...specifiers].map(([, name]) => name!);
}

/** Whether an object of unknown origin that has this library's methods can be taken for one of its own. */
export function isLikely(top: Env, packages: readonly string[]): boolean {
  // Between commander and yargs, the arguments decide. cac and sade are written just as commander is.
  const isToldApart = (name: string): boolean =>
    TOLD_APART.includes(name) && packages.some((own) => TOLD_APART.includes(own));
  const rivals = LOOKALIKES.filter((name) => !packages.includes(name));
  const doubles = rivals.filter((name) => !isToldApart(name));
  const imports = importsOf(top);
  const isImported = (name: string): boolean => imports.includes(name);
  if (packages.some(isImported)) return !doubles.some(isImported);
  if (rivals.some(isImported)) return false;
  const isDependency = (name: string): boolean => majorsOf(top, name) !== undefined;
  return packages.some(isDependency) && !doubles.some(isDependency);
}
