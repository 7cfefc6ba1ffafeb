import { extname, join } from "node:path";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];
const WRITTEN_AS: Record<string, string[]> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** Whether a file holds JavaScript or TypeScript that runs, as a declaration file does not. */
export function isCode(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

export function isTypeScript(path: string): boolean {
  return TYPESCRIPT.includes(extname(path));
}

/** Whether the text of a file without an extension starts with a `#!` line that runs it as JavaScript or TypeScript. */
export function isScript(text: string): boolean {
  return /^#!.*[\s/](?:node(?:js)?|bun|deno|tsx|ts-node[\w-]*|zx)(?:\s|$)/.test(text);
}

/**
 * The files that an import of `target` may mean, short of a folder's index. Where both exist, TypeScript means the
 * source and JavaScript the output. The suffixes are those of `moduleSuffixes`.
 */
export function* filesFor(target: string, typed: boolean, suffixes = [""]): Generator<string> {
  const extension = extname(target);
  const sources = WRITTEN_AS[extension] ?? [];
  const exact = isCode(target) || extension === ".json" ? [extension] : [];
  for (const ending of typed ? [...sources, ...exact] : [...exact, ...sources]) {
    for (const suffix of suffixes) yield target.slice(0, -extension.length) + suffix + ending;
  }
  for (const ending of [...(typed ? [...TYPESCRIPT, ...JAVASCRIPT] : [...JAVASCRIPT, ...TYPESCRIPT]), ".json"]) {
    for (const suffix of suffixes) yield target + suffix + ending;
  }
}

/** The files that a built file may come from, once its path is moved into the source folder. */
export function* sourceFilesFor(moved: string): Generator<string> {
  yield* filesFor(moved, true);
  if (moved.endsWith(".json")) return;
  // A bundler chooses the output's extension freely, and may name it after the folder of an index.
  const stem = moved.replace(/\.[cm]?js$/, "");
  for (const name of [stem, join(stem, "index")]) {
    for (const ending of [...TYPESCRIPT, ...JAVASCRIPT]) yield name + ending;
  }
}
