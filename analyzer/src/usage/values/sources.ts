import type { ModuleLoader } from "../../api.js";

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const BUILT = /^(dist|build|out|coverage)$/;
/** A package with more sources than this is not searched. */
const MAX_SOURCES = 5000;

/** The sources of the package in a folder. Built files count only where `near` is one. Undefined when there are too many. */
export function sourcesOf(root: string, near: string, loader: ModuleLoader): string[] | undefined {
  const separator = root.includes("\\") ? "\\" : "/";
  const sources: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = loader.list?.(folder) ?? [];
    if (folder !== root && entries.some(({ name }) => name === "package.json") && !near.startsWith(folder)) continue;
    for (const { name, isFolder } of entries) {
      const path = folder + separator + name;
      const isBuilt = folder === root && BUILT.test(name) && !near.startsWith(path);
      if (!isFolder && SOURCE.test(name)) sources.push(path);
      else if (isFolder && !isBuilt && name !== "node_modules" && !name.startsWith(".")) folders.push(path);
    }
    if (sources.length + folders.length > MAX_SOURCES) return undefined;
  }
  return sources;
}
