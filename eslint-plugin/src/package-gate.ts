import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraryPackages } from "./registry.js";

/** What the keys in a package.json say. */
interface Keys {
  changed: number;
  hasCommandLine: boolean;
  /** It has a `bin`, or packages inside it may have one. */
  leadsToPrograms: boolean;
}

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "lerna.json"];
const known = new Map<string, Keys>();

/**
 * Whether a saved file lies in a package that offers a command line or depends on a parser. Such a file may have
 * findings although it declares nothing: a handler does, which reads an option that another file lacks.
 */
export function isInCommandLinePackage(file: string): boolean {
  const [own] = manifestsAround(file);
  return !!own?.hasCommandLine;
}

/** Whether a saved file lies in a workspace, or under a package with a `bin`, whose programs its strings may name. */
export function isNearPrograms(file: string): boolean {
  return [...manifestsAround(file)].some(({ leadsToPrograms }) => leadsToPrograms);
}

/** Nearest first. A file that is not saved has none. */
function* manifestsAround(file: string): Generator<Keys> {
  if (changedAt(file) === undefined) return;
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const changed = changedAt(join(folder, "package.json"));
    if (changed !== undefined) {
      let keys = known.get(folder);
      if (keys?.changed !== changed) known.set(folder, (keys = keysIn(folder, changed)));
      yield keys;
    }
    if (folder === dirname(folder)) return;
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
function keysIn(folder: string, changed: number): Keys {
  let text = "";
  try {
    text = readFileSync(join(folder, "package.json"), "latin1").replaceAll("\0", "");
  } catch {
    // A file that cannot be read has no keys.
  }
  const has = (key: string): boolean => text.includes(`"${key}"`);
  const isWorkspace = has("workspaces") || WORKSPACE_FILES.some((name) => changedAt(join(folder, name)) !== undefined);
  return { changed, hasCommandLine: ["bin", ...libraryPackages].some(has), leadsToPrograms: has("bin") || isWorkspace };
}
