import type { ModuleLoader, PackageInfo, Place } from "../api.js";

/** A script that a package installs. */
export interface Bin {
  name: string;
  /** As package.json has it. */
  written: string;
  /** Absolute. It may be a built file that does not exist yet. */
  path: string;
}

/** The scripts of `bin`, or else those in the folder that `directories.bin` names, as npm installs them. */
export function binsOf({ folder, manifest }: PackageInfo, loader: ModuleLoader): Bin[] {
  const { bin, name, directories } = manifest ?? {};
  const scripts = (directories as { bin?: unknown } | null | undefined)?.bin;
  let pairs: [string, unknown][] = [];
  if (typeof bin === "string") pairs = [[typeof name === "string" ? name : bin, bin]];
  else if (Array.isArray(bin)) pairs = bin.map((file) => [String(file), file]);
  else if (bin && typeof bin === "object") pairs = Object.entries(bin);
  else if (typeof scripts === "string") {
    const files = loader.list?.(`${folder}/${scripts}`).filter(({ name, isFolder }) => !isFolder && name[0] !== ".");
    pairs = files?.map(({ name }) => [name, `${scripts}/${name}`]) ?? [];
  }
  return pairs.flatMap(([key, written]) =>
    typeof written === "string"
      ? { name: key.replace(/^.*[\\/]/, ""), written, path: `${folder}/${written.replace(/^\.\//, "")}` }
      : [],
  );
}

/** Where package.json names a script. */
export function placeOfBin({ written }: Pick<Bin, "written">, info: PackageInfo, loader: ModuleLoader): Place {
  const [list, quoted] = [placeOfBins(info, loader), JSON.stringify(written)];
  const start = loader.readText?.(info.path)?.indexOf(quoted, list.start) ?? -1;
  return start < 0 ? list : { ...list, start, end: start + quoted.length };
}

/** Where package.json lists its scripts, or else its first character. */
export function placeOfBins({ path }: PackageInfo, loader: ModuleLoader): Place {
  const text = loader.readText?.(path) ?? "";
  const start = text.search(/"bin"\s*:/);
  return start < 0 ? { path, start: 0, end: Math.min(1, text.length) } : { path, start, end: start + '"bin"'.length };
}
