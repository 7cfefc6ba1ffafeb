import type { ModuleLoader } from "../api.js";
import { relativePath } from "../paths.js";
import { specifiersIn } from "../syntax/specifiers.js";
import type { Bin } from "./bins.js";

/** Why a script of the package in `folder` gave no program, and what would help. */
export function whyUnread({ path, written }: Bin, folder: string, loader: ModuleLoader): string {
  const source = loader.sourceOf?.(path);
  if (source === undefined) {
    return `${written} does not exist, and no source for it was found. Correct the path, or build the package first.`;
  }
  const unreadable = (file: string): string =>
    `${relativePath(folder, file)} does not parse as JavaScript or TypeScript, or is too large.`;
  const file = loader.load(source);
  if (!file) return unreadable(source);
  // A launcher does little more than import the program.
  for (const { specifier } of specifiersIn(file).filter((each) => each.specifier.startsWith("."))) {
    const target = loader.resolve(specifier, source);
    if (target !== undefined && !loader.load(target)) return unreadable(target);
    if (target === undefined && /(?:\.[cm]?[jt]s|\/[^./]+)$/.test(specifier)) {
      return `it imports ${specifier}, which does not exist, and no source for that was found. Build the package first.`;
    }
  }
  return `no call of a known argument parser was found from ${written}.`;
}
