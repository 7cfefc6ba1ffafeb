import type { Fix } from "../api.js";
import { ownFieldAt } from "../declarations/blame.js";
import type { DeclaredField } from "../declarations/declared.js";
import { suggestion } from "../edits/edit.js";
import { swap } from "../edits/moves.js";
import { changeSettings } from "../fixes/settings.js";
import type { Rule } from "./rule.js";

export const positionalOrder: Rule = {
  id: "positional-order",
  level: "warn",
  description: "Require required positionals to come before optional ones",
  advise: ({ problem, owner }) => ({
    fixes() {
      const [required, optional] = [ownFieldAt(problem.at, owner), ownFieldAt(problem.other, owner)];
      return [required && optional && swapFields(optional, required), required && makeOptional(required)];
    },
  }),
};

function swapFields(a: DeclaredField, b: DeclaredField): Fix | undefined {
  const [first, second] = [a.settings.holder, b.settings.holder];
  const canTrade = first.node !== second.node && first.node.type === second.node.type;
  return suggestion(`Swap "${a.spec.name}" and "${b.spec.name}"`, canTrade ? swap(first, second) : undefined);
}

function makeOptional({ spec, settings }: DeclaredField): Fix | undefined {
  const changes = spec.kind === "rest" ? { min: undefined } : { required: "false" };
  return suggestion(`Make "${spec.name}" optional`, changeSettings(settings, changes));
}
