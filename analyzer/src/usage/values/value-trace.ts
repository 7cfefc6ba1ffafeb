import { followAll } from "./follow.js";
import { store } from "./stores.js";
import { NEAR, Trace, type Visit } from "./trace.js";

/** Follows the one value that an expression, or the property of a pattern, gives. */
export function traceOfValue({ node, at }: Visit): Trace {
  const trace = new Trace(NEAR);
  const cargo = trace.cargoOf({});
  if (node.type === "Property") store(trace, node.value, at, cargo);
  else trace.visit(node, at, cargo);
  followAll(trace);
  return trace;
}
