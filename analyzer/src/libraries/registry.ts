import type { SourceFile } from "../api.js";
import type { Evaluation } from "../evaluate/env.js";
import type { Command } from "../model/command.js";
import { arg } from "./arg/index.js";
import { argwise } from "./argwise/index.js";
import { cac } from "./cac/index.js";
import { citty } from "./citty/index.js";
import { cleye } from "./cleye/index.js";
import { clipanion } from "./clipanion/index.js";
import { commander } from "./commander/index.js";
import { findCopies } from "./copies.js";
import type { Library } from "./library.js";
import { meow } from "./meow/index.js";
import { minimist } from "./minimist/index.js";
import { mri } from "./mri/index.js";
import { oclif } from "./oclif/index.js";
import { parseArgs } from "./parse-args/index.js";
import { sade } from "./sade/index.js";
import { yargsParser } from "./yargs-parser/index.js";
import { yargs } from "./yargs/index.js";

/** Every library that the analyzer reads. */
export const libraries: readonly Library[] = [
  argwise,
  commander,
  yargs,
  clipanion,
  oclif,
  parseArgs,
  cac,
  citty,
  meow,
  sade,
  cleye,
  minimist,
  mri,
  arg,
  yargsParser,
];

/** The packages whose declarations can be read. A dependency that uses none of them holds nothing worth following. */
export const libraryPackages: readonly string[] = libraries.flatMap(({ packages }) => packages);

/** Whether a file's text may declare something with a library. */
export function mayUse(library: Library, text: string): boolean {
  return patternOf(library).test(text) || !!library.mayImport?.(text);
}

const patterns = new Map<Library, RegExp>();

/** Matches the text of every file that may declare something with a library, or that holds a copy of it. */
export function patternOf(library: Library): RegExp {
  const { prefilter, fingerprints = [] } = library;
  const all = [prefilter, ...fingerprints.map(({ anchor }) => anchor)];
  if (!patterns.has(library)) patterns.set(library, new RegExp(all.map(({ source }) => source).join("|")));
  return patterns.get(library)!;
}

const copies = new WeakMap<SourceFile, ReturnType<Evaluation["copiesIn"]>>();

/** The copies of the libraries' exports in a file. Undefined when there are none. */
export function copiesIn(file: SourceFile): ReturnType<Evaluation["copiesIn"]> {
  if (!copies.has(file)) {
    const bundled = libraries.map(({ packages: [specifier = ""], fingerprints = [] }) => ({ specifier, fingerprints }));
    const found = findCopies(file, bundled);
    copies.set(file, found.size > 0 ? found : undefined);
  }
  return copies.get(file);
}

/** The library that a command is written with. */
export function libraryOf({ library }: Command): Library {
  const found = libraries.find(({ name }) => name === library.name);
  if (!found) throw new Error(`The library ${library.name} is not registered.`);
  return found;
}
