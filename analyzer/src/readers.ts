import { argwiseReader } from "./declarations/argwise-reader.js";
import type { Reader } from "./reader.js";

export const readers: readonly Reader[] = [argwiseReader];
