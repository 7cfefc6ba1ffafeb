import { constructionCode, constructorOf, immediateThis } from "../syntax/construction.js";
import { calleeName, type Node, type NodeOf } from "../syntax/nodes.js";
import { alwaysRuns, isWritten, useOf } from "../syntax/outline.js";
import { slotOf, unsure } from "./collections.js";
import type { Env } from "./env.js";
import { evaluate, keyName } from "./evaluate.js";
import { primitive, type ClassValue, type Member, type Value } from "./value.js";

/** One write of an instance's field. Its `property` is the class member, or the constructor's statement. */
export interface FieldWrite extends Member {
  name: string;
  /** A declaration without an initializer. Whether it resets an inherited field depends on the compiler. */
  bare?: boolean;
}

/** What a class's own code, without its base's, does to a new instance. */
export interface Construction {
  /** In the order in which they run. One that may not run is `unsure`. */
  writes: FieldWrite[];
  /** The instance is handed to other code, or written under a computed name, so it may get more fields. */
  open: boolean;
}

export function constructionOf({ node, file, env }: ClassValue): Construction {
  const construction: Construction = { writes: [], open: false };
  for (const property of node.body.body) {
    if (property.type !== "PropertyDefinition" || property.static || property.declare) continue;
    if ("abstract" in property || property.key.type === "PrivateIdentifier") continue;
    const { key, value } = property;
    const name = keyName(key, property.computed, env);
    const read = (): Value => (value ? evaluate(value, env) : primitive(undefined, { node: key, file }));
    if (name === undefined) construction.open ||= !!value;
    else construction.writes.push({ node: value ?? key, file, value: read, name, key, property, bare: !value });
  }
  const { body, params = [] } = constructorOf(node) ?? {};
  construction.open ||= params.some((it) => it.type === "TSParameterProperty" && it.parameter.type !== "Identifier");
  const mayUseThis = !!body || file.text.slice(...node.body.range).includes("this");
  for (const code of mayUseThis ? constructionCode(node) : []) {
    for (const self of immediateThis(code, env.outline)) {
      const writes = writesBy(self, env);
      if (!writes) construction.open = true;
      for (const write of writes ?? []) {
        const isSure =
          code === body && alwaysRuns(write.property, body, env.outline) && !followsReturn(write, node, env);
        construction.writes.push(isSure ? write : { ...write, ...unsure(write) });
      }
    }
  }
  return construction;
}

function followsReturn({ property }: FieldWrite, owner: ClassValue["node"], { outline }: Env): boolean {
  return (outline.returns.get(constructorOf(owner)!)?.[0]?.range[0] ?? Infinity) < property.range[0];
}

/** What one use of `this` writes. Undefined when source does not show it. */
function writesBy(self: Node, env: Env): FieldWrite[] | undefined {
  const { outline } = env;
  const statementOf = (node: Node): Node => {
    const parent = outline.parents.get(node);
    return parent?.type === "ExpressionStatement" ? parent : node;
  };
  const { parent, child } = useOf(self, outline);
  if (parent?.type === "CallExpression") {
    return parent.callee === child ? [] : writesByHelper(parent, child, statementOf(parent), env);
  }
  if (parent?.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") return [];
  if (parent?.type !== "MemberExpression" || parent.object !== child) return undefined;

  const use = useOf(parent, outline);
  if (!isWritten(parent, outline))
    return use.parent?.type === "CallExpression" && use.parent.callee === use.child ? undefined : [];
  const name = keyName(parent.property, parent.computed, env);
  if (name === undefined) return undefined;
  const assignment = use.parent!;
  if (name.startsWith("#")) return [];
  const write = { name, key: parent.property, property: statementOf(assignment) };
  const isPlain = assignment.type === "AssignmentExpression" && assignment.operator === "=";
  return [
    isPlain
      ? { ...slotOf(assignment.right, env), ...write }
      : { ...write, ...unsure({ ...slotOf(parent, env), ...write }) },
  ];
}

/** `Object.assign(this, …)`, and what compilers write in place of a field. */
export function writesByHelper(
  call: NodeOf<"CallExpression">,
  self: Node,
  property: Node,
  env: Env,
): FieldWrite[] | undefined {
  const [target, second, third] = call.arguments;
  const helper = calleeName(call) ?? "";
  if (target !== self || !second) return undefined;
  if (helper === "assign") {
    const source = evaluate(second, env);
    if (third || source.kind !== "object" || source.open) return undefined;
    return [...source.members].map(([name, member]) => ({ ...member, name, property }));
  }
  const name = /^_*(publicField|define_?property)\d*$/i.test(helper) ? keyName(second, true, env) : undefined;
  if (name === undefined) return undefined;
  if (!third) return [];
  if (helper !== "defineProperty") return [{ ...slotOf(third, env), name, key: second, property }];
  const descriptor = evaluate(third, env);
  const value = descriptor.kind === "object" ? descriptor.members.get("value") : undefined;
  return value && [{ ...value, name, key: second, property }];
}
