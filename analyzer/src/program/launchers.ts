import type { ModuleLoader, SourceFile } from "../api.js";
import { folderOf, isInstalled } from "../paths.js";
import { specifiersIn } from "../syntax/specifiers.js";

const SHELL = /^#!.*\b(?:ba|da|k|z)?sh\b/;
/** A script's path in a shell line, after whatever works out the shim's own folder. */
const SCRIPT_PATH = /(?:[\w.@-]+\/)*[\w.@-]+\.[cm]?[jt]sx?(?![\w.])/g;

/** The script that a shell shim starts. Undefined for any other file. */
export function scriptBehindShim(path: string, loader: ModuleLoader): string | undefined {
  const text = loader.readText?.(path) ?? "";
  if (!SHELL.test(text)) return undefined;
  const lines = text.split("\n").filter((line) => !/^\s*#/.test(line));
  for (const written of lines.join("\n").replace(/\$\w+/g, " ").match(SCRIPT_PATH)?.toReversed() ?? []) {
    const source = loader.sourceOf?.(`${folderOf(path)}/${written}`);
    if (source) return source;
  }
  return undefined;
}

/** The project's own files that a file imports, in any way and under any condition. */
export function importsOf(file: SourceFile, loader: ModuleLoader): string[] {
  return specifiersIn(file).flatMap(({ specifier }) => {
    const path = loader.resolve(specifier, file.path);
    const isOwn = path !== undefined && (!isInstalled(path) || specifier.startsWith("."));
    return isOwn && !path.endsWith(".json") ? path : [];
  });
}
