/** The folder that holds a file. The analyzer has no `node:path`, and its loader takes either kind of slash. */
export function folderOf(path: string): string {
  return path.replace(/[\\/][^\\/]*$/, "");
}

/** A file's name, without its folder and its extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, "").replace(/(?<=.)\.\w+$/, "");
}

/** A path from a folder, with forward slashes. Both are absolute and hold no `..`. */
export function relativePath(folder: string, path: string): string {
  const [from = [], to = []] = [folder, path].map((each) => each.split(/[\\/]/).filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

/** Whether a path lies in a package that was installed, and so is not the author's own. */
export function isInstalled(path: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(path);
}
