import assert from "node:assert/strict";
import { interleave } from "../support/interleave.js";
import { runCheck, type Cost } from "../support/linters.js";
import { probePath, runNode, scratch } from "../support/scratch.js";
import { IMPORT, mostlyUnrelated, repeat } from "../support/sources.js";
import type { Row } from "../support/table.js";

/** Prepares an input of some size, and returns the way to measure it. */
type Subject = (count: number) => () => Cost;

const SUBJECTS: [program: string, things: string, count: number, subject: Subject][] = [
  ["`parse`", "words", 100_000, parsing("words")],
  ["`parse`", "fields", 2000, parsing("fields")],
  ["`argwise-check`", "files", 1000, (count) => checking(mostlyUnrelated(count), Math.floor(count / 500))],
  [
    "`argwise-check`",
    "fields",
    1000,
    (count) =>
      checking(
        oneClass(count, (n) => `a${n} = option();`),
        0,
      ),
  ],
  ["`argwise-check`", "findings", 500, (count) => checking(oneClass(count, clashingPair), count)],
];

/** Ten times the input. */
export async function scaling(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [program, things, count, subject] of SUBJECTS) {
    const { least, some, tenfold } = await interleave(7, {
      least: subject(4),
      some: subject(count),
      tenfold: subject(10 * count),
    });
    const what = `${program}, ${(10 * count).toLocaleString("en")} ${things}`;
    const common = { peer: "a tenth", target: 12 };
    // The cost of starting would hide a growth that is faster than linear.
    rows.push(
      { ...common, what: `${what}: time`, unit: "ms", value: tenfold.ms - least.ms, peerValue: some.ms - least.ms },
      { ...common, what: `${what}: memory`, unit: "MB", value: tenfold.megabytes, peerValue: some.megabytes },
    );
  }
  return rows;
}

function parsing(things: string): Subject {
  return (count) => () => {
    const { stdout, megabytes } = runNode([probePath("growth.js"), things, String(count)], ".");
    const { ms, kind } = JSON.parse(stdout) as { ms: number; kind: string };
    assert.equal(kind, "options");
    return { ms, megabytes };
  };
}

function checking(files: Record<string, string>, findings: number): () => Cost {
  const folder = scratch(files);
  return () => runCheck(folder, findings);
}

function oneClass(count: number, field: (index: number) => string): Record<string, string> {
  return { "src/cli.ts": `${IMPORT}export class Tool {\n  ${repeat(count, field).join("\n  ")}\n}\n` };
}

function clashingPair(n: number): string {
  return `a${n} = option();\n  b${n} = option({ long: "a${n}" });`;
}
