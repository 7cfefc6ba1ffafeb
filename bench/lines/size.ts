import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { runNode, scratch } from "../support/scratch.js";
import type { Row } from "../support/table.js";

const ARGWISE = `import { flag, option, parseOrExit } from "argwise";
class Greet {
  loud = flag({ short: "l", help: "Shout" });
  name = option({ help: "Whom to greet" });
}
console.log(parseOrExit(Greet).name);`;

const COMMANDER = `import { program } from "commander";
program.option("-l, --loud", "Shout").option("--name <name>", "Whom to greet");
console.log(program.parse().opts().name);`;

/** A minimal program, bundled, minified and gzipped. */
export function size(): Row[] {
  const what = "A program of two options, bundled, minified, gzipped";
  const ours = { what, unit: "kB", value: kilobytes(ARGWISE) } as const;
  return [
    { ...ours, peer: "the limit", peerValue: 23, target: 1 },
    { ...ours, peer: "commander", peerValue: kilobytes(COMMANDER) },
  ];
}

function kilobytes(contents: string): number {
  const stdin = { contents, resolveDir: scratch() };
  const { text } = buildSync({ stdin, bundle: true, minify: true, platform: "node", write: false }).outputFiles[0]!;
  assert.equal(runNode(["bundle.cjs", "--name", "Ada"], scratch({ "bundle.cjs": text })).stdout, "Ada\n");
  return gzipSync(text, { level: 9 }).length / 1000;
}
