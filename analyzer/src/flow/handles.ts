import { isNodeModule } from "../evaluate/modules.js";
import { isOpaque, primitive, unknown, type Slot, type Value } from "../evaluate/value.js";
import type { Origin } from "../syntax/nodes.js";
import type { Branch } from "./branches.js";
import type { Handle } from "./frame.js";
import type { Flow } from "./state.js";

/** How far into objects and arrays a handle is looked for. */
const SEARCH = { depth: 2, width: 64 };

/** The handle that a value is: one that was made or adopted, or a library's own, such as commander's `program`. */
export function handleOf(value: Value, flow: Flow): Handle | undefined {
  if (value.kind !== "external") return flow.handles.get(value);
  for (const library of flow.libraries) {
    const handle = library.exported?.(value);
    if (!handle) continue;
    flow.sharedHandles.add(handle);
    return handle;
  }
  return undefined;
}

/** Whether a value is a library's package, or one of its exports. Node's own modules do much else, and do not count. */
export function isLibraryExport(value: Value, { evaluation }: Flow): boolean {
  return value.kind === "external" && evaluation.packages.includes(value.specifier) && !isNodeModule(value.specifier);
}

/** For a method that was read from a handle without being called: that handle, and the method's name. */
export function detachedMethod(value: Value, flow: Flow): { handle: Handle; name: string } | undefined {
  const handle = value.kind === "property" ? flow.handles.get(value.of) : undefined;
  return handle && value.kind === "property" ? { handle, name: value.name } : undefined;
}

/** What `instanceof` gives for one of a library's classes. */
export function instanceTest(value: Value, type: Value, origin: Origin, flow: Flow): Value {
  if (type.kind !== "external" || !isLibraryExport(type, flow)) return unknown(origin);
  const className = handleOf(value, flow)?.className;
  if (className !== undefined) return primitive(className === type.path.at(-1), origin);
  return isOpaque(value) || (value.kind === "object" && value.instanceOf) ? unknown(origin) : primitive(false, origin);
}

/** The one value that stands for a handle. */
export function valueOfHandle(handle: Handle, origin: Origin, flow: Flow): Value {
  return flow.handleValues.get(handle) ?? attach(handle, unknown(origin), flow);
}

/** Takes a value for a handle from now on. */
export function attach(handle: Handle, value: Value, flow: Flow): Value {
  flow.handles.set(value, handle);
  flow.handleValues.set(handle, value);
  return value;
}

/** The handles that a value is or holds. No lazy part is worked out for this. */
export function handlesIn(value: Value, flow: Flow, depth = SEARCH.depth): Handle[] {
  const handle = handleOf(value, flow);
  if (handle) return [handle];
  if (depth === 0 || (value.kind !== "array" && value.kind !== "object")) return [];
  const found: Handle[] = [];
  const slots: Iterable<Slot> = value.kind === "array" ? value.items : value.members.values();
  let count = 0;
  for (const slot of slots) {
    if (count++ === SEARCH.width) break;
    if (slot.node.type !== "Literal") found.push(...handlesIn(slot.value(true), flow, depth - 1));
  }
  return found;
}

/** Notes that the handles in a value reached code that is not read. */
export function lose(value: Value, to: "open" | "exported", flow: Flow): void {
  for (const handle of handlesIn(value, flow)) handle.lose(to);
}

/** Stands for one of several handles. Each gets every call, under a condition. */
export function oneOfHandles(members: readonly Handle[]): Handle {
  const branches = new Map<Branch | undefined, Branch>();
  const group: Handle = {
    call(call) {
      const branch = branches.get(call.branch) ?? { outer: call.branch };
      branches.set(call.branch, branch);
      const results = members.flatMap((member) => member.call({ ...call, branch }) ?? []);
      if (results.length === 0) return undefined;
      return results.every((result, at) => result === members[at]) ? group : oneOfHandles(results);
    },
    read: (access) => void members.forEach((member) => member.read?.(access)),
    lose: (to) => members.forEach((member) => member.lose(to)),
  };
  return group;
}
