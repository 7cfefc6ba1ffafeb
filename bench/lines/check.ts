import { interleave } from "../support/interleave.js";
import { ONLY_OUR_RULES, runCheck, runEslint } from "../support/linters.js";
import { scratch } from "../support/scratch.js";
import { mostlyUnrelated } from "../support/sources.js";
import type { Row } from "../support/table.js";

/** `argwise-check` on 5,000 files, 100 of them with declarations. */
export async function check(): Promise<Row[]> {
  const folder = scratch({ ...mostlyUnrelated(5000), "eslint.config.js": ONLY_OUR_RULES });
  const { ours, eslint } = await interleave(3, {
    ours: () => runCheck(folder, 10),
    eslint: () => runEslint(folder, 10),
  });
  const what = "`argwise-check` on 5,000 files";
  return [
    { what, unit: "ms", value: ours.ms, peer: "ESLint with only our rules", peerValue: eslint.ms, target: 0.1 },
    { what: "Its peak memory", unit: "MB", value: ours.megabytes, peer: "the limit", peerValue: 300, target: 1 },
  ];
}
