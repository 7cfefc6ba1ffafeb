import { isUndefined, type ClassValue } from "../../evaluate/value.js";
import { lineageOf, methodOf, staticOf } from "../../flow/classes.js";
import type { SourceValue } from "../../flow/source-value.js";
import { constructorOf } from "../../syntax/construction.js";
import { writtenName } from "../../syntax/nodes.js";

/** Those of these static members that a class has, its own or inherited. */
export function staticsOf(owner: ClassValue, names: readonly string[]): Map<string, SourceValue> {
  const found = new Map<string, SourceValue>();
  for (const name of names) {
    const member = staticOf(owner, name);
    if (member && !isUndefined(member.value)) found.set(name, member);
  }
  return found;
}

/** Those of these methods that a class has, its own or inherited. */
export function handlersOf(owner: ClassValue, names: readonly string[]): SourceValue[] {
  return names.flatMap((name) => {
    const value = methodOf(owner, name);
    return value ? { node: value.node, file: value.file, trail: [], value } : [];
  });
}

/** The `extends` at which source stops showing a class's ancestors. */
export function unreadBaseOf(owner: ClassValue): SourceValue | undefined {
  const { classes, root } = lineageOf(owner);
  const { node, file } = classes.at(-1) ?? owner;
  return root && node.superClass ? { node: node.superClass, file, trail: [], value: root } : undefined;
}

/** The names of the fields and methods that a class and its bases declare for their instances. */
export function memberNamesOf(owner: ClassValue): string[] {
  return lineageOf(owner).classes.flatMap(({ node }) => {
    const parameters = constructorOf(node)?.params.flatMap((each) =>
      each.type === "TSParameterProperty" ? each.parameter : [],
    );
    const keys = [
      ...node.body.body.flatMap((member) => ("key" in member && !member.static ? member.key : [])),
      ...(parameters ?? []).map((each) => (each.type === "AssignmentPattern" ? each.left : each)),
    ];
    return keys.flatMap((key) => writtenName(key) ?? []);
  });
}
