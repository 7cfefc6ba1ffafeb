import { build, type BuildOptions } from "esbuild";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

// Each entry point is one file that imports nothing, as ESM and as CommonJS. So each has its own copy of the model,
// and they share what must exist only once through `process/shared.ts`.

const root = join(import.meta.dirname, "..");
const source = join(import.meta.dirname, "src");
const dist = join(import.meta.dirname, "dist");
const main = join(source, "index.ts");
const locales = readdirSync(join(source, "locales")).map((name) => `locales/${name}`);
const others = ["check.ts", "completion.ts", "json.ts", "manual.ts", "option-set.ts", ...locales].map((name) =>
  join(source, name),
);

const common: BuildOptions = { bundle: true, target: "es2023", outdir: dist, outbase: source, write: false };
const formats: BuildOptions[] = [
  { format: "esm" },
  { format: "cjs", platform: "node", outExtension: { ".js": ".cjs" } },
];
// Every byte of the main entry costs start-up time. Node prints the line that threw an uncaught error, so lines stay short.
const minified: BuildOptions = { minify: true, lineLimit: 120, sourcemap: true, sourcesContent: false };
const results = await Promise.all(
  formats.flatMap((format) => [
    build({ ...common, ...format, ...minified, entryPoints: [main] }),
    build({ ...common, ...format, entryPoints: others, charset: "utf8" }),
  ]),
);
const outputs = new Map(results.flatMap(({ outputFiles }) => outputFiles!.map(({ path, text }) => [path, text])));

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
ts.createProgram([main, ...others], options).emit(undefined, (path, text) => {
  outputs.set(join(path), text);
  // TypeScript takes a file's format from its extension, so CommonJS needs declarations of its own.
  outputs.set(join(path).replace(/\.ts$/, ".cts"), text.replace(/("\.\.?\/[^"]*)\.js"/g, '$1.cjs"'));
});

// Writing over the old files, and only then removing the stale ones, keeps the package usable during a build.
for (const [path, text] of outputs) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile() && !outputs.has(path)) rmSync(path);
}
