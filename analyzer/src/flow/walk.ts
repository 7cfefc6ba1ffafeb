import type { Env } from "../evaluate/env.js";
import { programOf } from "../syntax/nodes.js";
import type { FlowLibrary, Frame, Walk } from "./frame.js";
import { holdsDeclaration, runDeferred } from "./functions.js";
import { followCallback } from "./invoke.js";
import { runStatement } from "./statements.js";

/**
 * Goes through a file's code in the order in which it would run, and tells a library's handles of each call on them.
 */
export function walkChains(top: Env, library: FlowLibrary): void {
  const walk: Walk = {
    library,
    top,
    variables: new Map(),
    values: new Map(),
    entered: new Set(),
    active: new Set(),
    declaring: new Map(),
  };
  const frame: Frame = { walk, env: top, trail: [], branch: undefined, self: undefined, deferred: [], returned: [] };
  // The walk follows imports, which a file that only mentions the library should not pay for.
  const program = programOf(top.file);
  if (holdsDeclaration(program, frame)) runStatement(program, frame);
  library.afterModule?.(top, (callback, handle) => followCallback(callback, handle, frame));
  runDeferred(frame);
}
