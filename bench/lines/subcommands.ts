import assert from "node:assert/strict";
import { interleave } from "../support/interleave.js";
import { probe, scratch } from "../support/scratch.js";
import { repeat } from "../support/sources.js";
import type { Row } from "../support/table.js";

const IMPORT = 'import { command, flag, integer, lazy, option, rest, run, subcommand } from "argwise";';
const TASK = `${IMPORT}
export default class {
  static command = command({ summary: "Do a task." });
  width = option({ type: integer() });
  ${repeat(8, (n) => `switch${n} = flag({ help: "Switch ${n}" });`).join("\n")}
  files = rest();
  run() { globalThis.result = [this.width, this.files]; }
}`;

function program(count: number): string {
  const entries = repeat(
    count,
    (n) => `"task-${n}": lazy(() => import("./task-${n}.js"), { summary: "Do task ${n}." })`,
  );
  return `${IMPORT}
class Tool {
  verbose = flag({ short: "v", global: true });
  action = subcommand({ ${entries.join(",\n")} });
}
await run(Tool);`;
}

/** The cost of the subcommands that are not chosen. */
export async function subcommands(): Promise<Row[]> {
  const tasks = Object.fromEntries(repeat(200, (n) => [`task-${n}.js`, TASK] as const));
  const folder = scratch({ ...tasks, "one.js": program(1), "many.js": program(200) });
  const turn = (file: string) => () => {
    const { ms, result } = probe<{ ms: number; result: unknown }>("program.js", [file], folder);
    assert.deepEqual(result, [800, ["x.png"]]);
    return { ms };
  };
  const { one, many } = await interleave(201, { one: turn("one.js"), many: turn("many.js") });
  const what = "Start and run one of 200 lazy subcommands";
  return [{ what, unit: "ms", value: many.ms, peer: "only that one", peerValue: one.ms, target: 1.2 }];
}
