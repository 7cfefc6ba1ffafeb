import { transformSync } from "esbuild";
import * as argwise from "../../../runtime/src/index.js";
import { loaderOf } from "./project.js";

/** Runs files in memory on the real runtime, and gives the exports of each by its path. */
export function importTexts(texts) {
  const loader = loaderOf(texts);
  const modules = {};
  const load = (path) => {
    if (!modules[path]) {
      const { code } = transformSync(texts[path], { loader: "ts", format: "cjs", target: "es2022" });
      const require = (name) => (name === "argwise" ? { ...argwise } : load(loader.resolve(name, path)));
      new Function("module", "require", code)((modules[path] = { exports: {} }), require);
    }
    return modules[path].exports;
  };
  return Object.fromEntries(Object.keys(texts).map((path) => [path, load(path)]));
}

/** The problems for which the runtime refuses a class. */
export function refusalsOf(Class) {
  try {
    argwise.parse(Class, ["--help"], { env: {} });
    return [];
  } catch (error) {
    if (error instanceof argwise.DeclarationError) return error.problems;
    throw error;
  }
}
