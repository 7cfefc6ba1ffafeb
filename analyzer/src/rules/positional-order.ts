import { isRequired, layoutOf } from "@argwise/model";
import type { Fix } from "../api.js";
import { ownFieldAt } from "../libraries/argwise/blame.js";
import { declaredFields, type DeclaredClass, type DeclaredField } from "../libraries/argwise/declared.js";
import { suggestion } from "../edits/edit.js";
import { moveBefore, swap } from "../edits/moves.js";
import { changeSettings } from "../libraries/argwise/edits/settings.js";
import { namesIn } from "../libraries/argwise/edits/wording.js";
import type { Rule } from "./rule.js";

export const positionalOrder: Rule = {
  id: "positional-order",
  level: "warn",
  description: "Require required positionals to come before optional ones",
  advise: ({ problem, owner }) => ({
    fixes() {
      const [required, optional] = [ownFieldAt(problem.at, owner), ownFieldAt(problem.other, owner)];
      if (!required) return [];
      // Mending only the first would leave the next one behind the optional positional.
      const late = requiredFrom(required, owner);
      return [optional && reorder(optional, late, owner), makeOptional(late)];
    },
  }),
};

/** A required positional, and the class's own that follow it. */
function requiredFrom(first: DeclaredField, owner: DeclaredClass): DeclaredField[] {
  const slots = layoutOf(owner.spec).positionals.filter(isRequired);
  const fields = slots.map(({ field }) => declaredFields.get(field)!);
  return fields.slice(fields.indexOf(first)).filter((field) => field.owner === owner.value);
}

function reorder(optional: DeclaredField, late: DeclaredField[], { spec }: DeclaredClass): Fix | undefined {
  const target = optional.settings.holder;
  const holders = late.map(({ settings }) => settings.holder);
  if (holders.some(({ node }) => node === target.node || node.type !== target.node.type)) return undefined;
  const order = layoutOf(spec).positionals.map(({ field }) => field);
  const isNext = late.length === 1 && order[order.indexOf(optional.spec) + 1] === late[0]!.spec;
  if (isNext) return suggestion(`Swap ${namesIn([optional, ...late])}`, swap(target, holders[0]!));
  const moves = holders.map((holder) => moveBefore(holder, target));
  return suggestion(`Move ${namesIn(late)} before "${optional.spec.name}"`, ...moves);
}

function makeOptional(fields: DeclaredField[]): Fix | undefined {
  const changes = fields.map(({ spec, settings }) =>
    changeSettings(settings, spec.kind === "rest" ? { min: undefined } : { required: "false" }),
  );
  return suggestion(`Make ${namesIn(fields)} optional`, ...changes);
}
