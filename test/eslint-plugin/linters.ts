import { parser } from "typescript-eslint";
import { ESLint, type Linter } from "eslint";
import plugin from "eslint-plugin-argwise";
import { ESLint as ESLint9 } from "eslint9";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const ESLINTS = { "ESLint 9": ESLint9 as unknown as typeof ESLint, "ESLint 10": ESLint };
export const TYPESCRIPT: Linter.Config = { files: ["**/*.{js,cjs,ts}"], languageOptions: { parser } };

/** An ESLint with the built plugin's recommended rules, then `configs`. */
export function eslintIn(cwd: string, configs: Linter.Config[] = [], options: ESLint.Options = {}, Class = ESLint) {
  const overrideConfig = [plugin.configs.recommended, ...configs];
  return new Class({ cwd, overrideConfigFile: true, overrideConfig, ...options });
}

/** Runs oxlint on a folder, with the built plugin's recommended rules and none of its own. */
export function oxlintIn(cwd: string, ...args: string[]) {
  const jsPlugins = [join(ROOT, "eslint-plugin/dist/index.js")];
  const config = {
    plugins: [],
    categories: { correctness: "off" },
    jsPlugins,
    rules: plugin.configs.recommended.rules,
  };
  writeFileSync(join(cwd, ".oxlintrc.json"), JSON.stringify(config));
  // Each thread reserves several gigabytes of address space.
  const program = [join(ROOT, "node_modules/oxlint/bin/oxlint"), "--threads=1", ...args];
  return spawnSync(process.execPath, program, { cwd, encoding: "utf8" });
}
