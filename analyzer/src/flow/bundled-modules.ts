import { draftObject } from "../evaluate/collections.js";
import { evaluate } from "../evaluate/evaluate.js";
import { arrayOf, isLazy, isOpaque, itemAt, lazy, unknown, type FunctionValue, type Value } from "../evaluate/value.js";
import { walk } from "../syntax/children.js";
import { textOf, unwrap, type Node, type Origin } from "../syntax/nodes.js";
import { enter } from "./functions.js";
import { putMember } from "./heap.js";
import { memberWith, readMember } from "./members.js";
import { whenKnown } from "./patterns.js";
import { startFrame, type Frame, type Invocation } from "./state.js";

// A bundler puts each CommonJS module in a function, and adds helpers to load those. A minifier renames the helpers, so
// they are known by their text.

/** No helper is longer. */
const MOST_HELPER_LENGTH = 900;
const MAKES_MODULE = /\{[^{}]*\bexports ?: ?\{\s*\}/;
const MAKES_NAMESPACE = /\.__esModule\b[^]*["'`]default["'`][^]*\benumerable\b/;
const KEEPS_NAME = /^\([\w$]+, ?[\w$]+\) ?=> ?[\w$.]+\([\w$]+, ?["'`]name["'`], ?\{ ?value\b/;
const TAKES_DEFAULT = /\.__esModule\b[^]*\.hasOwnProperty\.call\([\w$]+, ?["'`]default["'`]\) ?\?/;

/** A module's function, and how to call it. webpack passes `module` first, and its own `require` last. */
interface Wrapper {
  body: FunctionValue;
  require?: FunctionValue;
}

/** What each result of esbuild's `__commonJS()` loads. */
const loaders = new WeakMap<Value, Wrapper>();
/** The `module` of each function that has started to run. */
const started = new WeakMap<FunctionValue, Value>();

/** What a call of a bundler's helper gives. Undefined for any other call. */
export function callBundlerHelper(callee: Value, call: Invocation, frame: Frame): Value | undefined {
  const loaded = loaders.get(callee);
  if (loaded) return load(loaded, call, frame);
  if (callee.kind !== "function" || callee.node.range[1] - callee.node.range[0] > MOST_HELPER_LENGTH) return undefined;
  const text = textOf(callee);
  const given = itemAt(call.args, 0, true);
  if (KEEPS_NAME.test(text)) return given;
  if (MAKES_NAMESPACE.test(text)) return asNamespace(given, call, frame);
  // rollup's way to the default export. A package that stands for itself is its own default export.
  if (TAKES_DEFAULT.test(text) && isOpaque(given) && !isLazy(given)) return given;
  if (!MAKES_MODULE.test(text)) return undefined;

  if (given.kind === "primitive") {
    const body = tableOf(callee)?.members.get(String(given.value))?.value();
    return body?.kind === "function" ? load({ body, require: callee }, call, frame) : undefined;
  }
  // Without a minifier, the function is the one method of an object, named after the module's path.
  const body = given.kind === "object" && given.members.size === 1 ? [...given.members.values()][0]!.value() : given;
  if (body.kind !== "function") return undefined;
  const loader = unknown(call);
  loaders.set(loader, { body });
  return loader;
}

/** What `import * as` gives for the exports of a CommonJS module: they are its default export too. */
export function asNamespace(exported: Value, origin: Origin, frame: Frame): Value {
  return whenKnown(exported, origin, (value) => {
    const members = value.kind === "object" ? value.members : undefined;
    if ((!members && value.kind !== "function" && value.kind !== "class") || members?.has("default")) return value;
    const namespace = {
      ...draftObject(origin),
      members: new Map(members),
      open: value.kind !== "object" || value.open,
    };
    putMember(namespace, "default", memberWith(value, origin), { ...frame, branch: undefined });
    return namespace;
  });
}

/** The modules of a webpack bundle by their ids: the object in `table[id](module, …)` or `table[id].call(…)`. */
function tableOf({ node, env }: FunctionValue): Extract<Value, { kind: "object" }> | undefined {
  const lookUp = (callee: Node): Node | undefined => {
    const member = unwrap(callee);
    return member.type !== "MemberExpression" ? undefined : member.computed ? member.object : lookUp(member.object);
  };
  let holder: Node | undefined;
  walk(node, (inner) => !(holder ??= inner.type === "CallExpression" ? lookUp(inner.callee) : undefined));
  const table = holder && evaluate(holder, env);
  return table?.kind === "object" ? table : undefined;
}

/** A module's exports. It runs now if it may declare something, and else when one of them is needed. */
function load({ body, require }: Wrapper, call: Invocation, frame: Frame): Value {
  const { flow, env } = frame;
  const mayDeclare = flow.relevance.mayDeclare(body.node, body.file);
  const run = (): Value => {
    const top = startFrame(flow, env, undefined, mayDeclare ? 0 : 1);
    let module = started.get(body);
    if (!module) {
      const exported = draftObject(body);
      started.set(body, (module = draftObject(body)));
      putMember(module, "exports", memberWith(exported, body), top);
      const args = arrayOf(require ? [module, exported, require] : [exported, module], body);
      enter(body, { node: call.node, file: call.file, args, self: exported, steps: [] }, top);
    }
    return readMember(module, "exports", call, top);
  };
  const isForEffect = env.outline.parents.get(call.node)?.type === "ExpressionStatement";
  return mayDeclare || isForEffect ? run() : lazy(call, run);
}
