import { declarationPattern, libraryPackages, rules } from "@argwise/analyzer";
import type { Plugin } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { bundle } from "../scripts/bundle.js";
import { copyDocs } from "../scripts/copy-docs.js";

const folder = import.meta.dirname;

const registryAsData: Plugin = {
  name: "registry-as-data",
  setup(build) {
    build.onLoad({ filter: /eslint-plugin[\\/]src[\\/]registry\.ts$/ }, () => ({
      contents: `export const rules = ${JSON.stringify(rules, undefined, 2)};
export const libraryPackages = ${JSON.stringify(libraryPackages)};
export const declarationPattern = ${String(declarationPattern)};`,
    }));
  },
};

await bundle(
  folder,
  { entryPoints: ["src/index.ts"], format: "esm", plugins: [registryAsData] },
  // Minified, since reading it is a good part of what the rules cost in a run.
  { entryPoints: ["src/engine.ts"], format: "cjs", minify: true, lineLimit: 120, outExtension: { ".js": ".cjs" } },
);

const { outputText } = ts.transpileDeclaration(readFileSync(join(folder, "src/index.ts"), "utf8"), {});
writeFileSync(join(folder, "dist/index.d.ts"), outputText);
copyDocs(folder);
