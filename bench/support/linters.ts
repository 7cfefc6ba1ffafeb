import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, runNode } from "./scratch.js";

/** What a whole process took. */
export type Cost = { ms: number; megabytes: number };

/** An eslint.config.js with typescript-eslint's parser, and no rules but ours. */
export const ONLY_OUR_RULES = `import parser from "@typescript-eslint/parser";
import argwise from "eslint-plugin-argwise";
export default [{ files: ["**/*.{js,ts}"], languageOptions: { parser } }, argwise.configs.recommended];
`;

/** Runs `argwise-check` on a project's `src`, which must give this many findings. */
export function runCheck(folder: string, findings: number): Cost {
  return runLinter("server/dist/check.cjs", folder, findings, /^src\S+ error /gm);
}

/** Runs ESLint on a project's `src`, which must give this many findings. */
export function runEslint(folder: string, findings: number): Cost {
  return runLinter("node_modules/eslint/bin/eslint.js", folder, findings, / argwise\/[\w-]+$/gm);
}

function runLinter(program: string, folder: string, findings: number, finding: RegExp): Cost {
  const { stdout, ...cost } = runNode([join(ROOT, program), "src"], folder);
  assert.equal(stdout.match(finding)?.length ?? 0, findings, `${program} gave other findings`);
  return cost;
}
