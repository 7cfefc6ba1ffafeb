import { build, type BuildOptions, type Plugin } from "esbuild";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { buildNodeEntry } from "./split/node-entry.js";

// Every module and every byte that a program loads costs it start-up time, so the main entry is one minified file, and
// Node gets a version of it that holds only what a usual start runs.
// The other entries bring their own copy of the model, and share the classes read through `declare/construction.ts`.

const root = join(import.meta.dirname, "..");
const source = join(import.meta.dirname, "src");
const dist = join(import.meta.dirname, "dist");
const main = join(source, "index.ts");
const locales = readdirSync(join(source, "locales")).map((name) => `locales/${name}`);
const others = ["check.ts", "completion.ts", "json.ts", "manual.ts", "option-set.ts", ...locales].map((name) =>
  join(source, name),
);

/** There must be one `DeclarationError`, for `instanceof` to work. The package's name leads to the main entry in use. */
const oneErrorClass: Plugin = {
  name: "one-error-class",
  setup(plugin) {
    plugin.onResolve({ filter: /\/declaration-error\.js$/ }, () => ({ path: "argwise", external: true }));
  },
};

const common: BuildOptions = {
  bundle: true,
  format: "esm",
  target: "es2023",
  outdir: dist,
  outbase: source,
  write: false,
};
// Node prints the line that threw an uncaught error, so lines stay short.
const minified: BuildOptions = { ...common, minify: true, lineLimit: 120, sourcemap: true, sourcesContent: false };
const results = await Promise.all([
  build({ ...minified, entryPoints: [main] }),
  build({ ...common, entryPoints: others, splitting: true, charset: "utf8", plugins: [oneErrorClass] }),
]);
const outputs = new Map(results.flatMap(({ outputFiles }) => outputFiles!.map(({ path, text }) => [path, text])));
for (const [path, text] of await buildNodeEntry(main, dist, minified)) outputs.set(path, text);

const config: unknown = ts.readConfigFile(join(root, "tsconfig.json"), (path) => ts.sys.readFile(path)).config;
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  types: [],
  rootDir: source,
  outDir: dist,
};
ts.createProgram([main, ...others], options).emit(undefined, (path, text) => outputs.set(join(path), text));

// Writing over the old files, and only then removing the stale ones, keeps the package usable during a build.
for (const [path, text] of outputs) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile() && !outputs.has(path)) rmSync(path);
}
