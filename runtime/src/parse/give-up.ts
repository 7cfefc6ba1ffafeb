import { HeapFull } from "../process/heap.js";
import { report, voiceOf } from "./report.js";
import { createLevel, type Run } from "./state.js";

/** Drops all that was read and reports that, when the heap cannot hold the input. Any other error is thrown again. */
export function giveUp(run: Run, error: unknown): undefined {
  if (!(error instanceof HeapFull)) throw error;
  for (const level of run.levels) Object.assign(level, createLevel(level.scope));
  Object.assign(run, { words: [], tail: [], errors: [], incomplete: true });
  const file = run.file ?? (run.settings.config == null ? "argv" : "config");
  report(run, "inputTooLarge", { file, reason: voiceOf(run)("outOfMemory", {}, "ENOMEM") });
}
