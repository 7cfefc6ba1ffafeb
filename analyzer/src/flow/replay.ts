import type { CallValue, Value } from "../evaluate/value.js";
import type { Frame, Handle } from "./frame.js";
import { construct, invoke, type Invocation } from "./invoke.js";

/**
 * The handle behind a value that the walk did not see being made, such as an import. The evaluator keeps the chain of
 * calls that made it, but not the statements that came after, so it may have more than that chain shows.
 */
export function replay(value: Value, frame: Frame): Handle | undefined {
  const { values, library } = frame.walk;
  const links: CallValue[] = [];
  let start = value;
  while (!values.has(start) && start.kind === "call") {
    links.push(start);
    if (start.callee.kind !== "property") break;
    start = start.callee.of;
  }
  let handle = start.kind === "external" ? library.exported(start) : values.get(start);
  for (const link of links.reverse()) {
    values.set(link, undefined);
    const { callee, node, file, args } = link;
    if (handle || callee.kind !== "property") {
      const there: Frame = { ...frame, trail: [], branch: undefined };
      const receiver = handle ?? receiverOf(callee, frame);
      const name = callee.kind === "property" ? callee.name : callee.kind === "external" && callee.path.at(-1);
      const handles = receiver ? args.items.map((item) => replay(item.value(), frame)) : [];
      const call: Invocation = { node, file, args, handles };
      handle = construct(callee, call, there) ?? (receiver && name ? invoke(receiver, name, call, there) : undefined);
    }
    handle?.lose("open");
    values.set(link, handle);
  }
  return handle;
}

/** In `program.option()`, the evaluator takes the method for a part of the package. */
function receiverOf(callee: Value, { walk }: Frame): Handle | undefined {
  if (callee.kind !== "external" || callee.path.length === 0) return undefined;
  return walk.library.exported(callee)
    ? undefined
    : walk.library.exported({ ...callee, path: callee.path.slice(0, -1) });
}
