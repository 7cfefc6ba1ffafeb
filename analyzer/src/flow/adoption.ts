import { evaluateArray } from "../evaluate/collections.js";
import { topOf, type Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import type { FunctionValue, Value } from "../evaluate/value.js";
import { calleeName, isClass, programOf, unwrap, type CallNode, type Node } from "../syntax/nodes.js";
import { memberOf } from "../evaluate/members.js";
import { lineageOf } from "./classes.js";
import type { Frame, Handle } from "./frame.js";
import { store } from "./variables.js";

/** Takes the start of a chain for a command that was made elsewhere, if the calls on it show that it is one. */
export function adoptReceiver(receiver: Node, links: readonly CallNode[], frame: Frame): Handle | undefined {
  const { env, walk } = frame;
  if (receiver.type === "ThisExpression" || receiver.type === "Super") return undefined;
  const isTelling = (link: CallNode): boolean => {
    const name = calleeName(link) ?? "";
    if (!walk.library.declares.test(name)) return false;
    const args = evaluateArray(link.arguments, link, env).items.map((item) => item.value());
    return walk.library.recognizes(name, args);
  };
  if (!links.some(isTelling)) return undefined;
  const value = evaluate(receiver, env);
  if (!mayBeCommand(value, frame)) return undefined;
  const handle = walk.library.adopt();
  if (value.kind === "parameter") walk.values.set(value, handle);
  store(receiver, handle, frame, undefined);
  return handle;
}

/** False for what is known to come from something else, such as another parser with the same methods. */
function mayBeCommand(start: Value, frame: Frame): boolean {
  let value = start;
  while (value.kind === "call" || value.kind === "property") value = value.kind === "call" ? value.callee : value.of;
  if (value.kind === "unknown") return true;
  if (value.kind !== "parameter") return false;
  const type = value === start ? typeOf(value.binding.id, frame.env) : undefined;
  return !type || type.kind === "unknown" || !!typedHandle(type, frame);
}

/** The handle for a parameter whose type is one of the library's commands. */
export function parameterHandle(parameter: Node, frame: Frame): Handle | undefined {
  const handle = typedHandle(typeOf(parameter, frame.env), frame);
  if (handle) frame.walk.values.set(evaluate(parameter, frame.env), handle);
  return handle;
}

/** The handle for `this` in a method of a class that extends the library's command. */
export function selfHandle({ node, env }: FunctionValue, frame: Frame): Handle | undefined {
  const { parents } = env.outline;
  const member = parents.get(node)!;
  const owner = parents.get(parents.get(member)!);
  if (!owner || !isClass(owner) || ("static" in member && member.static)) return undefined;
  return typedHandle(evaluate(owner, env), frame);
}

function typedHandle(type: Value | undefined, { walk: { library } }: Frame): Handle | undefined {
  const { classes, root } = lineageOf(type);
  if (root?.kind !== "external" || !library.isCommandType(root)) return undefined;
  return Object.assign(library.adopt(), { subclass: classes[0] });
}

/** What a parameter's annotation names, if that is imported. Types are not in the outline, so it goes by name. */
function typeOf(parameter: Node, env: Env): Value | undefined {
  const type = parameter.type === "Identifier" ? parameter.typeAnnotation?.typeAnnotation : undefined;
  if (type?.type !== "TSTypeReference") return undefined;
  const name = type.typeName;
  const head = unwrap(name.type === "TSQualifiedName" ? name.left : name);
  const imported = programOf(env.file)
    .body.flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []))
    .find(({ local }) => head.type === "Identifier" && local.name === head.name);
  const value = imported && evaluate(imported.local, topOf(env));
  return value && name.type === "TSQualifiedName" ? memberOf(value, name.right.name) : value;
}
