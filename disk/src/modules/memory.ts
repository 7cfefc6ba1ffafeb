import { limits, parseSource, SourceError, type SourceFile } from "@argwise/analyzer";
import { getHeapStatistics } from "node:v8";

/** What a token takes in a syntax tree at most, as measured on the densest code. */
const BYTES_PER_TOKEN = 400;
/** Words in comments and strings count too: only a parser can tell where those end, and a miss would be fatal. */
const TOKEN = /\w+|\S/g;
/** What a finding takes at most, with its fixes and the fields that it is about. */
const BYTES_PER_FINDING = 20_000;

let budget: number | undefined;

/** The bytes that one syntax tree may take, and again those that are kept for later. */
export function memoryBudget(): number {
  return (budget ??= Math.min(getHeapStatistics().heap_size_limit, process.constrainedMemory() || Infinity) / 3);
}

/** How many findings of one file fit beside its syntax tree. */
export function findingsWithinMemory(): number {
  return Math.floor(memoryBudget() / BYTES_PER_FINDING);
}

/** As `parseSource`, but refuses a file whose tree might not fit: running out of memory cannot be caught. */
export function parseWithinMemory(path: string, text: string): SourceFile {
  if (text.length <= limits.fileSize && hasMoreTokens(text, memoryBudget() / BYTES_PER_TOKEN)) {
    const message = "The file is too large for the memory that Node may use. Give Node more with --max-old-space-size.";
    throw new SourceError(message, 0, "limit");
  }
  return parseSource(path, text);
}

function hasMoreTokens(text: string, most: number): boolean {
  if (text.length <= most) return false;
  const tokens = text.matchAll(TOKEN);
  for (let count = 0; count <= most; count++) if (tokens.next().done) return false;
  return true;
}
