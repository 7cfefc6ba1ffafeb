import { isUnknown } from "../spec/command-spec.js";
import type { Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";

/** Kind: `greedy`. */
export function noGreedyList(scope: Scope): Problem[] {
  const { options, positionals } = scope.layout;
  const positional = positionals.find(({ field }) => !isUnknown(field, "afterEnd"));
  const greedy = positional ? options.filter(({ kind, settings }) => kind === "list" && settings.arity === "many") : [];
  return greedy.map((slot) => ({
    rule: "no-greedy-list",
    kind: "greedy",
    message: `\`${slot.key}\` takes every argument that follows it, also those meant for \`${positional!.key}\`.`,
    at: siteOf(scope, slot, "arity"),
    other: siteOf(scope, positional),
  }));
}
