import { equality } from "../evaluate/operators.js";
import { forced, isLazy, isNullish, isOpaque, lazy, truthOf, unknown, type Value } from "../evaluate/value.js";
import type { Node, Origin } from "../syntax/nodes.js";
import { handleOf, isLibraryExport, oneOfHandles, valueOfHandle } from "./handles.js";
import type { Flow, Frame } from "./state.js";

const MOST_CANDIDATES = 200;

/** The value that is one of these, chosen at run time. */
export function oneOf(values: readonly Value[], origin: Origin, flow: Flow): Value {
  const all = [...new Set(values.flatMap((value) => candidatesOf(value) ?? [value]))];
  const [first] = all;
  if (!first) return unknown(origin);
  if (all.every((value) => value === first || equality(value, first, true))) return first;
  const handles = [...new Set(all.flatMap((value) => handleOf(value, flow) ?? []))];
  const [handle] = handles;
  if (handle) {
    // What the other value has is not known, and later calls are taken for the handle's.
    if (all.some((value) => !isNullish(value) && !handleOf(value, flow)))
      for (const each of handles) if (!each.isParsed) each.lose("open");
    return valueOfHandle(handles.length === 1 ? handle : oneOfHandles(handles), origin, flow);
  }
  if (all.some(isLazy)) return lazy(origin, () => oneOf(all.map(forced), origin, flow));
  const isKnown = (value: Value): boolean =>
    isLibraryExport(value, flow) || (value.kind !== "primitive" && !isOpaque(value));
  const isOfUse = all.length <= MOST_CANDIDATES && all.some(isKnown);
  return isOfUse ? { ...unknown(origin), candidates: all } : unknown(origin);
}

export function candidatesOf(value: Value): readonly Value[] | undefined {
  return value.kind === "unknown" ? value.candidates : undefined;
}

/** Whether a value is truthy. Undefined when source does not show it. */
export function truthIn(value: Value, flow: Flow): boolean | undefined {
  return flow.handles.has(value) || truthOf(value);
}

/**
 * Whether a test lets `code` run. A declaration is skipped only for a call's arguments or a loop's item, since a
 * constant may be there to be switched.
 */
export function decide(test: Value, code: Node, { flow, env, isCalled }: Frame): boolean | undefined {
  return isCalled || !flow.relevance.has(code, env.file) ? truthIn(test, flow) : undefined;
}
