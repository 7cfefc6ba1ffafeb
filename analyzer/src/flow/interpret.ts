import type { Env } from "../evaluate/env.js";
import { forced } from "../evaluate/value.js";
import { apply } from "./calls.js";
import { runDeferred } from "./deferred.js";
import { run } from "./expressions.js";
import { followCallback } from "./library-calls.js";
import { runModule } from "./modules.js";
import { Relevance, type Participant } from "./relevance.js";
import { startFrame, type Flow } from "./state.js";
import { runStatement } from "./statements.js";
import { settledValue } from "./variables.js";

/** What a run went through. */
export interface Interpretation {
  /** The scopes of the modules that were run, the first file's first. */
  modules: Env[];
  /** Code was met that imports a file whose name source does not show. */
  hasUnknownImports: boolean;
}

/**
 * Goes through a file's code and the code that it reaches, in the order in which they would run, and tells the
 * libraries' handles of each call on them. `isEntry` says that the file starts a program.
 */
export function interpret(top: Env, participants: readonly Participant[], isEntry: boolean): Interpretation {
  const { evaluation } = top;
  let isOver = false;
  const flow: Flow = {
    run,
    runStatement,
    apply,
    evaluation,
    isEntry,
    libraries: participants.map(({ reader }) => reader),
    relevance: new Relevance(evaluation, participants),
    hooks: {
      variable(binding, home) {
        const value = settledValue(binding, home, flow);
        return value && forced(value);
      },
      module: (other) => (isOver ? (flow.modules.get(other) ?? other) : runModule(other, flow)),
    },
    modules: new Map(),
    handles: new Map(),
    handleValues: new Map(),
    entered: new Set(),
    active: new Map(),
    deferred: [],
    instances: new Map(),
    declaredAt: evaluation.steps,
    idleRuns: new Map(),
    hasUnknownImports: false,
    hasSkippedModules: false,
    sharedHandles: new Set(),
  };
  if (isEntry || flow.relevance.librariesIn(top.file).length > 0) runModule(top, flow);
  for (const module of flow.modules.values()) {
    for (const library of flow.relevance.librariesIn(module.file)) {
      library.afterModule?.(module, (callback, handle) => followCallback(callback, handle, startFrame(flow, module)));
    }
  }
  runDeferred(flow);
  if (flow.hasSkippedModules) for (const handle of flow.sharedHandles) handle.lose("exported");
  isOver = true;
  return { modules: [...flow.modules.values()], hasUnknownImports: flow.hasUnknownImports };
}
