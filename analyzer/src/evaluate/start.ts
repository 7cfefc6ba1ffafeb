import type { ModuleLoader, SourceFile } from "../api.js";
import { programOf } from "../syntax/nodes.js";
import { addTop, type Env, type Evaluation } from "./env.js";
import { compute } from "./expressions.js";
import { exportOf } from "./modules.js";

/** Starts an analysis, and returns the top of its file. */
export function startEvaluation(file: SourceFile, loader: ModuleLoader, packages: readonly string[]): Env {
  const evaluation: Evaluation = {
    file,
    loader,
    packages,
    evaluator: { compute, exportOf },
    identities: [],
    copiesIn: () => undefined,
    tops: new Map(),
    notices: [],
    focus: programOf(file),
    calls: new Set(),
    steps: 0,
    nesting: 0,
    importDepth: 0,
  };
  return addTop(evaluation, file.path, file);
}
