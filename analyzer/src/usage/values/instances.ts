import { evaluate } from "../../evaluate/evaluate.js";
import type { ClassValue } from "../../evaluate/value.js";
import { lineageOf } from "../../flow/classes.js";
import { isFunction, writtenName, type ClassNode, type Node } from "../../syntax/nodes.js";
import type { Cargo } from "./cargo.js";
import { classOfThis, holderOfThis, objectOfThis, prototypeOf, thisIn, thisInClass, thisInObject } from "./self.js";
import { envAround, shared, type Cursor, type Self, type Trace } from "./trace.js";

/** Notes that `this` carries something in every method of a class and of its bases. */
export function visitInstance(trace: Trace, self: Self, at: Partial<Cursor>, cargo: Cargo): void {
  for (const each of lineageOf(self.owner).classes) {
    const inside = { route: at.route, env: each.env, self };
    // A base class serves other subclasses too.
    const cursor = each === self.owner ? inside : shared(inside);
    for (const node of thisInClass(each.node, each.env.outline)) trace.visit(node, cursor, cargo);
  }
}

/** Follows what is kept on the object that `this` is, at a node. */
export function storeInThis(trace: Trace, node: Node, at: Cursor, cargo: Cargo): void {
  const owner = classOfThis(node, at.env.outline);
  if (owner) return storeInInstance(trace, owner, at, cargo);

  const { outline } = at.env;
  const holder = holderOfThis(node, outline);
  const object = objectOfThis(node, outline);
  const caller = trace.callers.get(envAround(node, at.env));
  let others: Node[] = [];
  if (object) others = [object, ...thisInObject(object, outline)];
  else if (holder && isFunction(holder)) {
    others = [holder, ...prototypeOf(holder, outline).values()].flatMap((method) => thisIn(method, outline));
    if (caller?.node.type === "NewExpression") trace.visit(caller.node, caller.at, cargo);
    else trace.lose(cargo);
  } else trace.lose(cargo);
  for (const other of others) trace.visit(other, { ...at, env: envAround(other, at.env) }, cargo);
}

/** Follows what is kept on an instance of a class, or of the subclass that the cursor knows. */
export function storeInInstance(trace: Trace, node: ClassNode, at: Cursor, cargo: Cargo): void {
  const known = at.self && lineageOf(at.self.owner).classes.some((each) => each.node === node) ? at.self : undefined;
  const self = known ?? { owner: evaluate(node, envAround(node, at.env)) as ClassValue };
  visitInstance(trace, self, known?.isCommand || known?.made ? at : shared(at), cargo);
  if (self.made) trace.visit(self.made.node, { ...self.made.at, route: at.route }, cargo);
  else if (!self.isCommand && !isPrivate(node, cargo.step)) trace.lose(cargo);
}

function isPrivate({ body }: ClassNode, name: string | undefined): boolean {
  return body.body.some(
    (member) =>
      "key" in member &&
      writtenName(member.key, member.computed) === name &&
      (member.key.type === "PrivateIdentifier" || member.accessibility === "private"),
  );
}
