import { build, type BuildOptions, type Plugin } from "esbuild";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

// Each module that a program loads costs it start-up time. So all that the main entry needs is one file, core.js,
// which the other entries import too: they share its caches and classes, and add nothing to the main entry.

const source = join(import.meta.dirname, "src");
const dist = join(import.meta.dirname, "dist");
const locales = existsSync(join(source, "locales")) ? readdirSync(join(source, "locales")) : [];
const entryPoints = ["index.ts", "check.ts", "completion.ts", "json.ts", "manual.ts", "option-set.ts"]
  .concat(locales.map((name) => `locales/${name}`))
  .map((name) => join(source, name))
  .filter((path) => existsSync(path));
const common: BuildOptions = {
  absWorkingDir: source,
  bundle: true,
  format: "esm",
  target: "es2023",
  charset: "ascii",
  write: false,
};

const { metafile } = await build({ ...common, entryPoints: ["index.ts"], metafile: true });
const shared = Object.keys(metafile.inputs).filter((path) => path !== "index.ts");
const contents = shared.map((path) => `export * from "./${path}";`).join("\n");
const results = await Promise.all([
  build({ ...common, stdin: { contents, resolveDir: source }, outfile: join(dist, "core.js") }),
  ...entryPoints.map((entry) =>
    build({ ...common, entryPoints: [entry], outdir: dist, outbase: source, plugins: [fromCore(entry)] }),
  ),
]);
const outputs = new Map(results.flatMap(({ outputFiles }) => outputFiles!.map(({ path, text }) => [path, text])));

const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(source, "../../tsconfig.json"), (path) => ts.sys.readFile(path)).config,
    ts.sys,
    join(source, "../.."),
  ).options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  types: [],
  rootDir: source,
  outDir: dist,
};
ts.createProgram(entryPoints, options).emit(undefined, (path, text) => outputs.set(path, text));

if (existsSync(dist)) {
  for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !outputs.has(path)) rmSync(path);
  }
}
for (const [path, text] of outputs) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function fromCore(entry: string): Plugin {
  const core = `${relative(dirname(entry), source) || "."}/core.js`;
  return {
    name: "from-core",
    setup(plugin) {
      plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const module = relative(source, join(resolveDir, path)).replaceAll("\\", "/").replace(/\.js$/, ".ts");
        return shared.includes(module) ? { path: core, external: true, sideEffects: false } : undefined;
      });
    },
  };
}
