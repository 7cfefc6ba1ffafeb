import type { ModuleLoader, Note, PackageInfo } from "../api.js";
import type { Env } from "../evaluate/env.js";
import type { Command } from "../model/command.js";

/** What a library may use to find the commands of a package's program. */
export interface ProgramContext {
  package: PackageInfo;
  loader: ModuleLoader;
  /** Reads a file, and gives its top. Undefined when it cannot be loaded. */
  read(path: string): Env | undefined;
  /** The top of a file that only holds settings. */
  open(path: string): Env | undefined;
  /** The root of the program that starts at a file, which may be a built one. */
  rootAt(path: string): Command | undefined;
  note(note: Note): void;
}

/** A program that a package's settings describe. */
export interface ConfiguredProgram {
  name: string;
  root: Command;
}

/** How a library's commands make up a program, where running its `bin` does not show all of it. */
export interface LibraryProgram {
  /** The program that the package's settings describe, if they do. */
  configured?(context: ProgramContext): ConfiguredProgram | undefined;
  /** The whole tree, from the command that is parsed. `bin` is the script that starts it, as it is installed. */
  treeOf?(parsed: Command, bin: string, context: ProgramContext): Command;
}
