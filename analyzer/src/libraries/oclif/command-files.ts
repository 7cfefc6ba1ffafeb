import type { ModuleLoader } from "../../api.js";
import type { Env } from "../../evaluate/env.js";
import { memberOf } from "../../evaluate/members.js";
import { namespaceOf } from "../../evaluate/modules.js";
import type { ClassValue, Value } from "../../evaluate/value.js";
import { exportsOf } from "../../syntax/exports.js";

const CODE = /\.(?:[cm]?[jt]s|tsx)$/;
const NO_COMMAND = /\.(?:d\.[cm]?ts|(?:test|spec)\.[jt]sx?)$/;
/** Links can make a folder endless. */
const MOST_LEVELS = 20;

/** The files under a folder of commands, each with the path of its command. A folder's `index` is the folder's own. */
export function* commandFilesIn(
  folder: string,
  loader: ModuleLoader,
  above: string[] = [],
): Generator<{ file: string; path: string[] }> {
  for (const { name, isFolder } of loader.list?.(folder) ?? []) {
    if (name.startsWith(".")) continue;
    const stem = name.replace(CODE, "");
    if (isFolder) {
      if (above.length < MOST_LEVELS) yield* commandFilesIn(`${folder}/${name}`, loader, [...above, name]);
    } else if (stem !== name && !NO_COMMAND.test(name)) {
      yield { file: `${folder}/${name}`, path: stem === "index" ? above : [...above, stem] };
    }
  }
}

/** As oclif does, takes a module's default export, or else the first class that it exports. */
export function commandClassIn(top: Env): ClassValue | "none" | "unknown" {
  const module = namespaceOf(top);
  const { named, stars } = exportsOf(top.file);
  const exported = ["default", ...named.keys()].map((name): Value => memberOf(module, name));
  const found = exported.find((value): value is ClassValue => value.kind === "class" && !!value.node.superClass);
  if (found) return found;
  return stars.length > 0 || /^(unknown|call|external|property)$/.test(exported[0]!.kind) ? "unknown" : "none";
}
