import { argwiseReader } from "./declarations/argwise-reader.js";
import { libraryReaders } from "./libraries/index.js";
import type { Reader } from "./reader.js";

export const readers: readonly Reader[] = [argwiseReader, ...libraryReaders];
