import { extname, join, relative, resolve } from "node:path";
import { withSlashes } from "../paths.js";
import type { Config } from "./project-files.js";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];
const WRITTEN_AS: Record<string, string[]> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};
const BUILD_FOLDER = /^(?:dist|build|out|lib)\/(?:(?:esm?|cjs|mjs|commonjs|src)\/)?/;

/** Whether a file holds JavaScript or TypeScript that runs, as a declaration file does not. */
export function isCode(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

/** The files that an import of `target` may mean. Where both exist, TypeScript means the source and JavaScript the output. */
export function* filesFor(target: string, importer: string): Generator<string> {
  const typed = TYPESCRIPT.includes(extname(importer));
  const extension = extname(target);
  const sources = (WRITTEN_AS[extension] ?? []).map((written) => target.slice(0, -extension.length) + written);
  const exact = isCode(target) || extension === ".json" ? [target] : [];
  yield* typed ? [...sources, ...exact] : [...exact, ...sources];
  const endings = [...(typed ? [...TYPESCRIPT, ...JAVASCRIPT] : [...JAVASCRIPT, ...TYPESCRIPT]), ".json"];
  for (const ending of endings) yield target + ending;
  for (const ending of endings) yield join(target, `index${ending}`);
}

/** Where the source of a package's built file may be: by its tsconfig, then by the custom of `src` beside `dist`. */
export function sourcesFor(built: string, folder: string, config: Config | undefined): string[] {
  const stem = built.replace(/\.[cm]?js$/, "");
  const stems: string[] = [];
  if (config?.options.outDir) {
    const { outDir, rootDir } = config.options;
    const inside = relative(resolve(config.folder, outDir), stem);
    const roots = rootDir ? [rootDir] : ["src", "."];
    if (!inside.startsWith("..")) stems.push(...roots.map((root) => resolve(config.folder, root, inside)));
  }
  const inside = withSlashes(relative(folder, stem));
  if (BUILD_FOLDER.test(inside)) stems.push(join(folder, inside.replace(BUILD_FOLDER, "src/")));
  const endings = [...TYPESCRIPT, ...JAVASCRIPT];
  return stems.flatMap((source) => (source.endsWith(".json") ? source : endings.map((ending) => source + ending)));
}
