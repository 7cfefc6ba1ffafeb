import type { Env } from "../evaluate/env.js";
import type { ClassValue, FunctionValue } from "../evaluate/value.js";
import { contains, textOf, type Node } from "../syntax/nodes.js";
import { enclosing, useOf } from "../syntax/outline.js";

const GUARD = /^(require\.main ===? module|module ===? require\.main|import\.meta\.main)$/;

/** Whether a test asks if its module was started as a program, in a module that was imported. */
export function isForOtherEntry(test: Node, { file, evaluation }: Env): boolean {
  return file !== evaluation.file && GUARD.test(textOf({ node: test, file }));
}

/** Whether a function is used only behind such a test, so that it never runs in this program. */
export function runsOnlyInOtherEntry({ node, env }: FunctionValue | ClassValue): boolean {
  const { outline } = env;
  const holder = useOf(node, outline).parent;
  if (holder?.type.startsWith("Export")) return false;
  const id = holder?.type === "VariableDeclarator" ? holder.id : node.id;
  const references = (id && outline.bindings.get(id)?.references) ?? [];
  const isGuarded = (reference: Node): boolean =>
    !!enclosing(
      reference,
      outline,
      (outer): outer is Node =>
        outer.type === "IfStatement" && contains(outer.consequent, reference) && isForOtherEntry(outer.test, env),
    );
  return references.length > 0 && references.every(isGuarded);
}
