import { ESLint } from "eslint";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { interleave } from "../support/interleave.js";
import { LanguageClient } from "../support/language-client.js";
import { ONLY_OUR_RULES } from "../support/linters.js";
import { probe, ROOT, runNode, scratch } from "../support/scratch.js";
import { repositories } from "./data.js";
import { printHeading, printRow, share, sum } from "./print.js";
import type { Group } from "./subjects.js";

const WARM_UP_EDITS = 3;
const EDITS = 9;

/** Prints our share of an ESLint run over each repository. One process measures both times. */
export function printLintShare({ subjects }: Group): void {
  printHeading("Our share of an ESLint run", "Repository", "Our rules, ms", "The whole run, ms", "Share");
  const print = (name: string, ours: number, total: number): void =>
    printRow(name, Math.round(ours), Math.round(total), share(ours, total));
  const runs = subjects.map(({ id, folder }) => {
    const run = probe<{ ours: number; total: number }>("lint-share.js", ["with", "."], folder);
    print(id, run.ours, run.total);
    return run;
  });
  print(
    "Total",
    sum(runs, ({ ours }) => ours),
    sum(runs, ({ total }) => total),
  );
}

/** Prints how long the language server and ESLint take for the file in which each repository declares its program. */
export async function printServerTimes({ subjects }: Group, rounds: number): Promise<void> {
  const config = join(scratch({ "eslint.config.js": ONLY_OUR_RULES }), "eslint.config.js");
  const columns = ["First findings, ms", "ESLint, ms", "Ratio", "An edit, ms", "ESLint, ms", "Ratio"];
  printHeading("The language server", "Repository", ...columns);
  for (const { id, folder } of subjects) {
    const file = repositories.find(({ name }) => id === `repo:${name}`)?.file;
    if (file === undefined) continue;
    const text = readFileSync(join(folder, file), "utf8");
    const start = await interleave(rounds, {
      async ours() {
        const started = performance.now();
        const client = new LanguageClient(folder, file);
        await client.open(text);
        const ms = performance.now() - started;
        client.close();
        return { ms };
      },
      eslint: () => ({ ms: runNode([join(ROOT, "node_modules/eslint/bin/eslint.js"), "-c", config, file], folder).ms }),
    });

    const client = new LanguageClient(folder, file);
    await client.open(text);
    const linter = new ESLint({ cwd: folder, overrideConfigFile: config });
    const contestants = {
      ours: editing(text, (edited) => client.edit(edited)),
      eslint: editing(text, (edited) => linter.lintText(edited, { filePath: file })),
    };
    await interleave(WARM_UP_EDITS, contestants);
    const edit = await interleave(EDITS, contestants);
    client.close();
    const cells = ({ ours, eslint }: typeof edit): (string | number)[] => [
      Math.round(ours.ms),
      Math.round(eslint.ms),
      `${(ours.ms / eslint.ms).toFixed(2)}×`,
    ];
    printRow(id, ...cells(start), ...cells(edit));
  }
}

/** Each turn checks a text that was never seen before. */
function editing(text: string, check: (edited: string) => Promise<unknown>): () => Promise<{ ms: number }> {
  let count = 0;
  return async () => {
    const started = performance.now();
    await check(`${text}\nconst edit = ${++count};\n`);
    return { ms: performance.now() - started };
  };
}
