import type { CommandSpec, Role } from "@argwise/model";
import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { isUndefined, itemAt } from "../../evaluate/value.js";
import { addTo } from "../../syntax/outline.js";
import type { ArgwiseCall } from "./builders.js";
import { readClass } from "./classes.js";
import type { DeclaredClass } from "./declared.js";
import { PARSERS } from "./vocabulary.js";

/** How a file uses its classes, which a class cannot tell by itself. */
export interface ClassRelations {
  roleOf(declared: DeclaredClass): Role | undefined;
  /** The classes that have it as a subcommand. */
  parentsOf(declared: DeclaredClass): readonly DeclaredClass[];
  subclassesOf(declared: DeclaredClass): readonly DeclaredClass[];
  /** Whether a parse of it may be given another syntax, or values from a config. */
  isOverridden(declared: DeclaredClass): boolean;
}

export function relationsIn(
  top: Env,
  classes: readonly DeclaredClass[],
  calls: readonly ArgwiseCall[],
): ClassRelations {
  const parents = new Map<CommandSpec | undefined, DeclaredClass[]>();
  const subclasses = new Map<DeclaredClass | undefined, DeclaredClass[]>();
  for (const declared of classes) {
    addTo(subclasses, declared.base, declared);
    for (const entry of declared.spec.fields.flatMap(({ entries = [] }) => entries)) {
      addTo(parents, entry.spec(), declared);
    }
  }
  const roots = new Set<DeclaredClass | undefined>();
  const overridden = new Set<DeclaredClass | undefined>();
  for (const { node } of calls.filter(({ name }) => PARSERS.includes(name))) {
    const call = evaluate(node, top);
    if (call.kind !== "call") continue;
    const root = readClass(itemAt(call.args, 0));
    const settings = itemAt(call.args, 2);
    const isKnown = settings.kind === "object" && !settings.open;
    roots.add(root);
    if (isKnown ? settings.members.has("syntax") || settings.members.has("config") : !isUndefined(settings)) {
      overridden.add(root);
    }
  }
  return {
    roleOf: (declared) => (roots.has(declared) ? "root" : parents.has(declared.spec) ? "subcommand" : undefined),
    parentsOf: ({ spec }) => parents.get(spec) ?? [],
    subclassesOf: (declared) => subclasses.get(declared) ?? [],
    isOverridden: (declared) => overridden.has(declared),
  };
}
