import type { ModuleLoader } from "../api.js";
import { limits } from "../limits.js";
import { isInstalled, relativePath } from "../paths.js";

const BUILT = /(?:^|\/)(?:dist|build|out|lib|bin|bundle|vendor)[\w-]*\/|\.(?:min|bundle)\.[cm]?js$/;

/**
 * A loader for the package in a folder that leaves out its large built files. A package is read whenever one of its
 * files is checked, and a bundle would make that take seconds.
 */
export function withoutBundles(loader: ModuleLoader, folder: string): ModuleLoader {
  const isBundle = (path: string): boolean =>
    !isInstalled(path) &&
    BUILT.test(relativePath(folder, path)) &&
    (loader.readText?.(path)?.length ?? 0) > limits.bundleSize;
  return { ...loader, load: (path) => (isBundle(path) ? undefined : loader.load(path)) };
}
