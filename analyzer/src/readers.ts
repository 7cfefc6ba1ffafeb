import { argwiseReader } from "./argwise-reader.js";
import { readerOf } from "./libraries/findings/check.js";
import { libraries } from "./libraries/registry.js";
import type { Reader } from "./reader.js";

export const readers: readonly Reader[] = [argwiseReader, ...libraries.map(readerOf)];
