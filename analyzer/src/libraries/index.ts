import type { Reader } from "../reader.js";
import { clipanion } from "./clipanion/index.js";
import { commander } from "./commander/index.js";
import { readerOf } from "./findings/check.js";
import { oclif } from "./oclif/index.js";
import { parseArgs } from "./parse-args/index.js";
import { yargs } from "./yargs/index.js";

/** The readers of other parsers' declarations. */
export const libraryReaders: readonly Reader[] = [commander, yargs, clipanion, oclif, parseArgs].map(readerOf);
