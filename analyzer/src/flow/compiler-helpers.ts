import { INTEROP, merged, SPREAD } from "../evaluate/calls.js";
import { evaluateArray } from "../evaluate/collections.js";
import { arrayOf, forced, itemAt, lazy, unknown, type Value } from "../evaluate/value.js";
import { calleeName, type CallNode } from "../syntax/nodes.js";
import { callArrayMethod } from "./arrays.js";
import { asNamespace } from "./bundled-modules.js";
import { lose } from "./handles.js";
import { importLazily } from "./modules.js";
import { originOf, type Frame } from "./state.js";

const ASYNC = /^__(awaiter|async)$/;
const OTHERS = /^(__decorate|__spreadArray|_asyncToGenerator|_toConsumableArray|__name)$/;
const PRIVATE = /^__(classPrivateField(Get|Set|In)|private(Get|Set|Add|In))$/;

/** What a function that compilers write comes to. Undefined for any other call. */
export function callCompilerHelper(node: CallNode, frame: Frame): Value | undefined {
  const name = calleeName(node) ?? "";
  if (!name.startsWith("_") || ![INTEROP, SPREAD, ASYNC, PRIVATE, OTHERS].some((names) => names.test(name)))
    return undefined;
  const { flow, env } = frame;
  const origin = originOf(node, frame);
  const [inner] = node.arguments;
  const specifier = inner?.type === "CallExpression" && calleeName(inner) === "require" && inner.arguments[0];
  if (specifier && INTEROP.test(name)) return importLazily(forced(flow.run(specifier, frame)), node, frame);

  for (const argument of node.arguments)
    flow.run(argument.type === "SpreadElement" ? argument.argument : argument, frame);
  const args = evaluateArray(node.arguments, node, env);
  const first = itemAt(args, 0, true);
  if (SPREAD.test(name)) return lazy(origin, () => merged(args, env));
  if (ASYNC.test(name)) {
    const call = { ...origin, args: arrayOf([], origin), self: first, steps: [] };
    return flow.apply(itemAt(args, args.items.length - 1), call, { ...frame, depth: Math.max(frame.depth - 1, 0) });
  }
  if (name === "__toESM") return asNamespace(first, origin, frame);
  if (PRIVATE.test(name)) {
    // Only the value that is stored goes out of sight, and not the object that has the field.
    lose(itemAt(args, 2, true), "open", flow);
    return unknown(origin);
  }
  if (name === "__decorate") return itemAt(args, 1, true);
  if (name !== "__spreadArray") return first;
  const rest = arrayOf([itemAt(args, 1, true)], origin);
  return (
    (first.kind === "array" && callArrayMethod(first, "concat", { ...origin, args: rest }, frame)) || unknown(origin)
  );
}
