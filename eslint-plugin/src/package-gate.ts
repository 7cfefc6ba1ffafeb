import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraryPackages } from "./registry.js";

const known = new Map<string, { changed: number; hasCommandLine: boolean }>();

/**
 * Whether a saved file lies in a package that offers a command line or depends on a parser. Such a file may have
 * findings although it declares nothing: a handler does, which reads an option that another file lacks.
 */
export function isInCommandLinePackage(file: string): boolean {
  if (changedAt(file) === undefined) return false;
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const path = join(folder, "package.json");
    const changed = changedAt(path);
    if (changed !== undefined) {
      if (known.get(path)?.changed !== changed) known.set(path, { changed, hasCommandLine: hasCommandLine(path) });
      return known.get(path)!.hasCommandLine;
    }
    if (folder === dirname(folder)) return false;
  }
}

function changedAt(path: string): number | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.ctimeMs;
  } catch {
    return undefined;
  }
}

/** Goes by the keys in the text, which may pass more packages than it must, but needs no valid JSON. */
function hasCommandLine(path: string): boolean {
  try {
    const text = readFileSync(path, "latin1").replaceAll("\0", "");
    return ["bin", ...libraryPackages].some((key) => text.includes(`"${key}"`));
  } catch {
    return false;
  }
}
