import assert from "node:assert/strict";
import { interleave } from "../support/interleave.js";
import { probe } from "../support/scratch.js";
import type { Row } from "../support/table.js";

const PEERS = ["commander", "arg", "mri", "util.parseArgs", "cac", "yargs", "clipanion"];
const VALUES = [true, true, 800, 600, "out", "jpeg", ["a", "b"], ["x.png", "y.png"]];

/** Import, declare ten options and parse once, in a new process. */
export async function cold(): Promise<Row[]> {
  const rows = await compare("cold", 101);
  const what = "Import, declare 10 options, parse once";
  return rows.map((row) => ({ ...row, what, unit: "ms", target: row.peer === "commander" ? 0.5 : undefined }));
}

/** One more parse, in a process that has made many. */
export async function warm(): Promise<Row[]> {
  return (await compare("warm", 15)).map(({ peer, value, peerValue }) => ({
    what: "Parse 15 words again",
    unit: "µs",
    value: value * 1000,
    peer,
    peerValue: peerValue * 1000,
    target: ["arg", "mri", "util.parseArgs"].includes(peer) ? 1 : undefined,
  }));
}

async function compare(mode: string, rounds: number): Promise<Pick<Row, "value" | "peer" | "peerValue">[]> {
  const turn = (name: string) => () => {
    const { ms, values } = probe<{ ms: number; values: unknown }>("parser.js", [mode, name]);
    assert.deepEqual(values, VALUES, `${name} parsed other values`);
    return { ms };
  };
  const times = await interleave(rounds, Object.fromEntries(["argwise", ...PEERS].map((name) => [name, turn(name)])));
  return PEERS.map((peer) => ({ value: times.argwise!.ms, peer, peerValue: times[peer]!.ms }));
}
