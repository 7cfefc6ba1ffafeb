import type { Command } from "../model/command.js";
import { clipanion } from "./clipanion/index.js";
import { commander } from "./commander/index.js";
import type { Library } from "./library.js";
import { oclif } from "./oclif/index.js";
import { parseArgs } from "./parse-args/index.js";
import { yargs } from "./yargs/index.js";

/** Every library that the analyzer reads. */
export const libraries: readonly Library[] = [commander, yargs, clipanion, oclif, parseArgs];

/** The library that a command is written with. */
export function libraryOf({ library }: Command): Library {
  const found = libraries.find(({ name }) => name === library.name);
  if (!found) throw new Error(`The library ${library.name} is not registered.`);
  return found;
}
