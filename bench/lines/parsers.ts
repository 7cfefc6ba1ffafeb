import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { interleave } from "../support/interleave.js";
import { probe, probePath } from "../support/scratch.js";
import type { Row } from "../support/table.js";

const PEERS = ["commander", "arg", "mri", "util.parseArgs", "cac", "yargs", "clipanion"];
const VALUES = [true, true, 800, 600, "out", "jpeg", ["a", "b"], ["x.png", "y.png"]];

/** Import, declare ten options and parse once, in a new process. */
export async function cold(): Promise<Row[]> {
  const rows = await compare("cold", 101);
  const what = "Import, declare 10 options, parse once";
  return rows.map((row) => ({ ...row, what, unit: "ms", target: row.peer === "commander" ? 0.65 : undefined }));
}

/** The same start, up to the exit after help. */
export function help(): Promise<Row[]> {
  return untilExit("The same, and print `--help`", "--help", 0, /--dry-run +Write nothing/);
}

/** The same start, up to the exit after an error that has a suggestion. */
export function error(): Promise<Row[]> {
  return untilExit("The same, and print a usage error", "--dry-rnu", 1, /Did you mean --dry-run/);
}

async function untilExit(what: string, argument: string, code: number, printed: RegExp): Promise<Row[]> {
  const turn = (name: string) => () => {
    const { status, output } = spawnSync(process.execPath, [probePath("exit.js"), name, argument], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    assert.equal(status, code);
    assert.match(output[code + 1]!, printed);
    return { ms: Number(output[3]) };
  };
  const { argwise, commander } = await interleave(101, { argwise: turn("argwise"), commander: turn("commander") });
  return [{ what, unit: "ms", value: argwise.ms, peer: "commander", peerValue: commander.ms, target: 0.8 }];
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
