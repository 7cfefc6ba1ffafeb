import { insert } from "../../edits/edit.js";
import type { Command, MemberUse } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { unwrap } from "../../syntax/nodes.js";
import { addTo } from "../../syntax/outline.js";
import type { Elsewhere, Holder, ValueOrigin, ValueSet } from "../values.js";

/** The parsed values themselves. */
export function holderOf(values: ValueSet): Holder {
  return { values, contents: [values] };
}

/** An object with these members, such as `{ flags, args }`. */
export function objectWith(members: Record<string, Holder>): Holder {
  return {
    member: (name) => (Object.hasOwn(members, name) ? members[name] : undefined),
    contents: [...new Set(Object.values(members).flatMap(({ contents }) => contents))],
  };
}

/** A function that gives a holder. */
export function returning(returns: Holder): Holder {
  return { returns, contents: returns.contents };
}

/** The keys of a {@link ValueSet}: those that `keysOf` gives for each field, and `extra` ones that belong to no field. */
export function keysFor(
  fields: readonly Field[],
  extra: readonly string[] = [],
  keysOf = ({ key }: Field): readonly string[] => (key === undefined ? [] : [key]),
): Map<string, Field[]> {
  const keys = new Map<string, Field[]>(extra.map((key) => [key, []]));
  for (const field of fields) for (const key of new Set(keysOf(field))) addTo(keys, key, field);
  return keys;
}

/** The result of a call or of a property's read, such as `parse()` or `argv`. */
export function resultOf({ node, env }: MemberUse, holder: Holder): ValueOrigin {
  return { kind: "expression", node, env, holder };
}

/** The object that a use is made on, wherever its variable is mentioned. */
export function receiverOf({ node, env }: MemberUse, holder: Holder): ValueOrigin[] {
  const member = node.type === "CallExpression" ? unwrap(node.callee) : node;
  if (member.type !== "MemberExpression") return [];
  const object = unwrap(member.object);
  const isVariable = object.type === "Identifier" || object.type === "MemberExpression";
  return [{ kind: isVariable ? "variable" : "expression", node: object, env, holder }];
}

/**
 * A parse's result that keeps the values in members, as `{ values, positionals }` does. A program that reads an option
 * from the result itself is told where it is. `others` are its other members.
 */
export function resultWith(command: Command, members: Record<string, Holder>, others: readonly string[] = []): Holder {
  const elsewhere = (key: string): Elsewhere | undefined => {
    for (const [name, { values }] of Object.entries(members)) {
      const [field] = values?.keys.get(key) ?? [];
      if (field) return { field, advice: `The value is in the result's \`${name}\`.`, redirect: via(`.${name}`) };
    }
    return undefined;
  };
  return { ...objectWith(members), values: { command, keys: keysFor([], others), others: "unknown", elsewhere } };
}

/** Redirects a read through a member of its object, such as `.opts()`. */
export function via(member: string): NonNullable<Elsewhere["redirect"]> {
  return ({ node, file }) => ({
    title: `Read it from ${member.slice(1)}`,
    change: insert(file, node.range[1], member),
  });
}

/** Makes something once for each command. */
export function perCommand<T extends object>(make: (command: Command) => T): (command: Command) => T {
  const made = new WeakMap<Command, T>();
  return (command) => made.get(command) ?? made.set(command, make(command)).get(command)!;
}
