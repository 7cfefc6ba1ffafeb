import type { Env, Evaluation } from "./evaluate/env.js";
import { libraries, libraryOf } from "./libraries/registry.js";
import type { Command } from "./model/command.js";
import type { DraftFinding, PlacedFinding } from "./model/draft-finding.js";
import { checkFields } from "./model/check-fields.js";
import type { CommandProblem } from "./model/problem.js";
import type { RuleContext } from "./rules/rule.js";
import type { Reading } from "./program/reading.js";
import { placeFinding } from "./placement.js";
import { implementations } from "./rules/registry.js";

/**
 * Runs the rules on a reading. A finding may stand in any file, and may come more than once: `keyOfFinding` tells.
 * They are made on demand, since there may be more than memory holds. A rule that throws costs only its own findings.
 */
export function* checkReading(
  reading: Pick<Reading, "top" | "commands">,
  wanted: (rule: string) => boolean,
): Generator<PlacedFinding> {
  for (const draft of draftsOf(reading, wanted)) if (wanted(draft.rule)) yield placeFinding(draft, reading.top.file);
}

function* draftsOf(
  { top, commands }: Pick<Reading, "top" | "commands">,
  wanted: (rule: string) => boolean,
): Generator<DraftFinding> {
  const rules = implementations.filter(({ id }) => wanted(id));
  for (const command of commands) {
    yield* command.findings;
    const context = contextOf(command, commands, top.evaluation);
    for (const rule of rules) {
      if (rule.checkCommand) yield* guarded(top, `The rule ${rule.id}`, () => rule.checkCommand!(command, context));
    }
  }
  for (const library of libraries) {
    yield* guarded(top, `The declarations for ${library.name}`, () => library.findingsIn?.(top) ?? []);
  }
  for (const rule of rules) yield* guarded(top, `The rule ${rule.id}`, () => rule.checkFile?.(top) ?? []);
}

function contextOf(command: Command, commands: readonly Command[], evaluation: Evaluation): RuleContext {
  const library = libraryOf(command);
  const behavior = library.behavior?.(command);
  let all: CommandProblem[] | undefined;
  const problems = (id: string): CommandProblem[] => {
    if (library.problemsOf) return library.problemsOf(command, id);
    all ??= checkFields(command, evaluation, !!behavior?.lists?.requiredMayFollow);
    return all.filter(({ rule }) => rule === id);
  };
  return { library, behavior, problems, commands, evaluation };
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
