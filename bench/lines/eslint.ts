import assert from "node:assert/strict";
import { interleave } from "../support/interleave.js";
import { probe, scratch } from "../support/scratch.js";
import { mostlyUnrelated } from "../support/sources.js";
import type { Row } from "../support/table.js";

type Share = { ours: number; total: number; cpu: number; findings: number };

/** What all our rules add to a typical ESLint run. */
export async function eslint(): Promise<Row[]> {
  const folder = scratch(mostlyUnrelated(1000));
  const turn = (mode: string, findings: number) => () => {
    const share = probe<Share>("lint-share.js", [mode], folder);
    assert.equal(share.findings, findings);
    return share;
  };
  const { on, off } = await interleave(5, { on: turn("with", 2), off: turn("without", 0) });
  const what = "Time in our rules, on 1,000 files";
  return [
    { what, unit: "ms", value: on.ours, peer: "the whole run", peerValue: on.total, target: 0.1 },
    { what: "CPU time of the whole run", unit: "ms", value: on.cpu, peer: "without our rules", peerValue: off.cpu },
  ];
}
