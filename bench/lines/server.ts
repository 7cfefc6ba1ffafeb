import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { interleave } from "../support/interleave.js";
import { LanguageClient } from "../support/language-client.js";
import { ONLY_OUR_RULES, runEslint } from "../support/linters.js";
import { scratch } from "../support/scratch.js";
import { declarations } from "../support/sources.js";
import type { Row } from "../support/table.js";

/** The language server on a file of 1,000 lines, from its start and from an edit. */
export async function server(): Promise<Row[]> {
  const text = declarations(50);
  const folder = scratch({ "src/cli.ts": text, "eslint.config.js": ONLY_OUR_RULES });
  const start = await interleave(9, {
    async ours() {
      const started = performance.now();
      const client = new LanguageClient(folder);
      assert.equal(await client.open(text), 1);
      const ms = performance.now() - started;
      client.close();
      return { ms };
    },
    eslint: () => ({ ms: runEslint(folder, 1).ms }),
  });

  const client = new LanguageClient(folder);
  await client.open(text);
  const linter = new ESLint({ cwd: folder });
  const contestants = {
    ours: editing(text, (edited) => client.edit(edited)),
    eslint: editing(text, async (edited) => (await linter.lintText(edited, { filePath: "src/cli.ts" }))[0]!.errorCount),
  };
  await interleave(20, contestants);
  const edit = await interleave(61, contestants);
  client.close();

  const common = { unit: "ms", peer: "ESLint" } as const;
  return [
    { ...common, what: "Spawn to first findings", value: start.ours.ms, peerValue: start.eslint.ms, target: 0.33 },
    { ...common, what: "Edit to findings", value: edit.ours.ms, peerValue: edit.eslint.ms, target: 0.5 },
  ];
}

/** Whether the language server's memory grows with use. */
export async function edits(): Promise<Row[]> {
  const text = declarations(3);
  const client = new LanguageClient(scratch({ "src/cli.ts": text }));
  await client.open(text);
  const edit = editing(text, (edited) => client.edit(edited));
  async function heapAfter(count: number): Promise<number> {
    for (let done = 0; done < count; done++) await edit();
    return client.liveMegabytes();
  }
  const peerValue = await heapAfter(1000);
  const value = await heapAfter(9000);
  client.close();
  return [
    { what: "The server's heap after 10,000 edits", unit: "MB", value, peer: "after 1,000", peerValue, target: 1.1 },
  ];
}

/** Each turn makes a text that was never seen before. It mends the mistake or brings it back, so a stale answer fails. */
function editing(text: string, findingsIn: (edited: string) => Promise<number>): () => Promise<{ ms: number }> {
  let count = 0;
  return async () => {
    const faulty = ++count % 2 === 0;
    const edited = text.replace(
      /config = option\(\{ short: "w"/,
      `config${count} = option({ short: "${faulty ? "w" : "c"}"`,
    );
    const started = performance.now();
    assert.equal(await findingsIn(edited), faulty ? 1 : 0);
    return { ms: performance.now() - started };
  };
}
