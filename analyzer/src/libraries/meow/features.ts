import type { LibraryVersion } from "../../model/command.js";
import { isAtLeast } from "../versions.js";

/** The version of meow that brought each thing. */
const SINCE = {
  flags: [4, 0],
  /** It parses with yargs-parser, and no longer with minimist. */
  yargsParser: [5, 0],
  /** It leaves short names out of `cli.flags`, and shows help or the version only when that is the one argument. */
  unnormalizedFlags: [6, 0],
  /** It throws on a type that it lacks, and on a default of another type. */
  typeChecks: [6, 0],
  isRequired: [7, 0],
  isMultiple: [7, 0],
  allowUnknownFlags: [8, 1],
  /** It throws on a key with a dash. */
  keyChecks: [8, 1],
  importMeta: [10, 0],
  /** With it, `alias` became an error. */
  shortFlag: [12, 0],
  aliases: [12, 0],
  choices: [12, 0],
  commands: [14, 1],
} as const;

export type Feature = keyof typeof SINCE;

/** Undefined when the program's range of versions holds some that have a feature, and some that do not. */
export function has(library: LibraryVersion, feature: Feature): boolean | undefined {
  const [major, minor] = SINCE[feature];
  return isAtLeast(library, major, minor);
}

/** The version that brought a feature, for a message. */
export function since(feature: Feature): string {
  return SINCE[feature].join(".").replace(/\.0$/, "");
}
