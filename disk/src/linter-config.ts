import type { CommentPrefix, ModuleLoader } from "@argwise/analyzer";
import { dirname, isAbsolute, join } from "node:path";
import stripJsonComments from "strip-json-comments";
import { valueAt } from "./modules/manifests.js";
import { ancestorsOf } from "./paths.js";

const CONFIG_NAMES = {
  eslint: ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`),
  oxlint: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts"],
};
const PLUGIN = /["'](?:eslint-plugin-argwise|argwise\/eslint-plugin)["']/;

type Reader = Pick<Required<ModuleLoader>, "readText" | "packageOf">;

/**
 * The kind of disable comment that suits a file: that of the linter which runs our plugin on it, or else our own.
 * In doubt it is our own, since ESLint fails on a comment that names a rule which it lacks.
 */
export function commentPrefixFor(path: string, reader: Reader): CommentPrefix {
  const [eslint, oxlint] = [CONFIG_NAMES.eslint, CONFIG_NAMES.oxlint].map((names) => nearestText(path, names, reader));
  if (loadsPlugin(eslint)) return "eslint";
  if (loadsPlugin(oxlint)) return "oxlint";
  // With no config in the usual place, the project passes one by `--config`.
  const declared = valueAt(reader.packageOf(path)?.manifest, "devDependencies", "eslint-plugin-argwise");
  return declared !== undefined && (eslint ?? oxlint) === undefined ? "eslint" : "argwise";
}

function loadsPlugin(config = ""): boolean {
  return PLUGIN.test(stripJsonComments(config));
}

function nearestText(path: string, names: string[], reader: Reader): string | undefined {
  for (const folder of isAbsolute(path) ? ancestorsOf(dirname(path)) : []) {
    for (const name of names) {
      const text = reader.readText(join(folder, name));
      if (text !== undefined) return text;
    }
  }
  return undefined;
}
