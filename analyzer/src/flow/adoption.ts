import { evaluateArray } from "../evaluate/collections.js";
import { topOf, type Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { memberOf } from "../evaluate/members.js";
import { forced, type Value } from "../evaluate/value.js";
import { calleeName, programOf, unwrap, type Node } from "../syntax/nodes.js";
import { lineageOf } from "./classes.js";
import type { FlowLibrary, Handle } from "./frame.js";
import { attach } from "./handles.js";
import type { Flow, Frame } from "./state.js";

/** Takes the start of a chain for a command that was made elsewhere, if the calls on it show that it is one. */
export function adoptReceiver(receiver: Value, links: readonly Node[], frame: Frame): void {
  const { env, flow } = frame;
  const calls = links.filter((link) => link.type === "CallExpression" && flow.relevance.isDeclaring(link, env.file));
  if (calls.length === 0) return;
  const value = forced(receiver);
  if (flow.handles.has(value) || !mayBeCommand(value, frame)) return;
  const isTelling = (library: FlowLibrary, call: Node): boolean => {
    if (call.type !== "CallExpression" || !library.declares?.test(calleeName(call) ?? "")) return false;
    // The arguments have not run yet, so what this look finds is not kept.
    const args = evaluateArray(call.arguments, call, { ...env, values: new Map() }).items.map((item) => item.value());
    return !!library.recognizes?.(calleeName(call) ?? "", args, env);
  };
  const library = flow.relevance.librariesIn(env.file).find((each) => calls.some((call) => isTelling(each, call)));
  if (library?.adopt) attach(library.adopt(), value, flow);
}

/** False for what is known to come from something else, such as another parser with the same methods. */
function mayBeCommand(start: Value, { env, flow }: Frame): boolean {
  let value = start;
  while (value.kind === "call" || value.kind === "property") value = value.kind === "call" ? value.callee : value.of;
  if (value.kind === "unknown") return !flow.handles.has(value) && !value.candidates;
  if (value.kind !== "parameter") return false;
  const type = value === start && value.file === env.file ? typeOf(value.binding.id, env) : undefined;
  return !type || type.kind === "unknown";
}

/** A handle for a parameter whose type is one of a library's commands. */
export function parameterHandle(parameter: Node, env: Env, flow: Flow): Handle | undefined {
  return typedHandle(typeOf(parameter, env), flow);
}

/** A handle for an instance of a type, if that is or extends a library's command. */
export function typedHandle(type: Value | undefined, { libraries }: Flow): Handle | undefined {
  const { classes, root } = lineageOf(type);
  const library = root?.kind === "external" ? libraries.find((each) => each.isCommandType?.(root)) : undefined;
  return library?.adopt && Object.assign(library.adopt(), { subclass: classes[0] });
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
