import type { Env } from "./evaluate/env.js";
import { libraryOf } from "./libraries/registry.js";
import type { Command } from "./model/command.js";
import type { DraftFinding, PlacedFinding } from "./model/draft-finding.js";
import { adviseOnFile } from "./rules/common/advise.js";
import { sharedFindings } from "./rules/common/check.js";
import { placeFinding } from "./placement.js";
import { implementations } from "./rules/registry.js";

/** One evaluation that starts at the top of a file, and the commands of all libraries that it makes. */
export interface Reading {
  top: Env;
  commands: readonly Command[];
}

/**
 * Runs the rules on a reading. A finding may stand in any file, and may come more than once: `keyOfFinding` tells.
 * They are made on demand, since there may be more than memory holds. A rule that throws costs only its own findings.
 */
export function* checkReading(reading: Reading, wanted: (rule: string) => boolean): Generator<PlacedFinding> {
  for (const draft of draftsOf(reading, wanted)) if (wanted(draft.rule)) yield placeFinding(draft, reading.top.file);
}

function* draftsOf({ top, commands }: Reading, wanted: (rule: string) => boolean): Generator<DraftFinding> {
  const { evaluation } = top;
  for (const command of commands) yield* command.findings;
  yield* guarded(top, "The rules", () => adviseOnFile(top, wanted));
  for (const command of commands) yield* guarded(top, "The rules", () => sharedFindings(command, evaluation));
  for (const rule of implementations.filter(({ id }) => wanted(id))) {
    yield* guarded(top, `The rule ${rule.id}`, function* () {
      for (const command of commands) {
        yield* rule.checkCommand?.(command, { library: libraryOf(command), commands, evaluation }) ?? [];
      }
      yield* rule.checkFile?.(top) ?? [];
    });
  }
}

/** Turns a fault of ours into a notice, so that it costs neither the host nor the other findings. */
export function* guarded<T>({ evaluation }: Env, subject: string, work: () => Iterable<T>): Generator<T> {
  try {
    yield* work();
  } catch (error) {
    const message = `${subject} could not be checked, because of a fault in argwise: ${String(error)}`;
    evaluation.notices.push({ start: 0, end: 0, message });
    Object.assign(evaluation, { nesting: 0, importDepth: 0, calls: new Set() });
  }
}
