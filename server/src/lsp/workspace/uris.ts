import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { URI } from "vscode-uri";

/** A file or folder that the client has named. */
export interface Named {
  uri: string;
  path: string;
}

/**
 * The path that a URI names, as module resolution spells it: through symbolic links, and the same for `d%3A` and `D:`.
 * Undefined for a document that is not a file.
 */
export function pathOf(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  // An untitled document has a path when the editor was asked to open a file that does not exist yet.
  if (parsed.scheme !== "file" && !(parsed.scheme === "untitled" && parsed.path.startsWith("/"))) return undefined;
  const path = parsed.with({ scheme: "file" }).fsPath;
  return realPath(isAbsolute(path) ? path : `/${path}`);
}

/** Follows the symbolic links in as much of a path as exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

/**
 * The URI of a file that the client has not named, spelled like the nearest one that it has. Clients compare URIs as
 * text, so another drive letter's case or the far side of a symbolic link would be another file to them.
 */
export function uriOf(path: string, known: Iterable<Named>): string {
  let best: Named | undefined;
  for (const named of known) {
    const folder = ancestorAbove(path, named);
    if (folder && folder.path.length > (best?.path.length ?? 0)) best = folder;
  }
  if (!best) return URI.file(path).toString();
  return [best.uri, ...relative(best.path, path).split(sep).filter(Boolean).map(encodeURIComponent)].join("/");
}

/** Climbs a URI and its path in step, for as long as they agree, to a folder that holds `path`. */
function ancestorAbove(path: string, named: Named): Named | undefined {
  if (!named.uri.startsWith("file:")) return undefined;
  let [uri, folder] = [named.uri.replace(/\/$/, ""), named.path];
  while (!isWithin(path, folder)) {
    if (folder === dirname(folder) || basename(URI.parse(uri).path) !== basename(folder)) return undefined;
    [uri, folder] = [uri.slice(0, uri.lastIndexOf("/")), dirname(folder)];
  }
  return folder === dirname(folder) && sep === "/" ? undefined : { uri, path: folder };
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
