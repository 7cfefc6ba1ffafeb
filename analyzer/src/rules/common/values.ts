import { choice, integer, type FieldSettings, type Problem, type ValueType } from "@argwise/model";
import type { Fix } from "../../api.js";
import { combine, suggestion } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { isOpaque, type Primitive } from "../../evaluate/value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Fallback, Field } from "../../model/field.js";
import { literal, revalue } from "../../model/rewrite.js";
import { itemsIn, numberIn, type SourceValue } from "../../flow/source-value.js";
import type { Subject } from "./check.js";
import { Lowering } from "./lowering.js";

interface Source {
  field: Field;
  fallback?: Fallback;
  /** The fallback, or one item of it. */
  item?: SourceValue;
}

/** `valid-default`, `no-useless-settings` and `no-unsatisfiable`, for what each field says of its own value. */
export function badValues(subject: Subject): DraftFinding[] {
  const { command, behavior } = subject;
  const lowering = new Lowering<Source>();
  const add = (settings: FieldSettings, source: Source): void =>
    lowering.add({ name: source.field.label, kind: "option", settings: { long: false, ...settings } }, source);
  for (const field of [...command.options, ...command.positionals]) {
    const type = typeOf(field);
    if (type && field.range) add({ type }, { field });
    for (const fallback of field.fallbacks ?? []) {
      const { value } = fallback;
      const isFixed = value.kind === "primitive" ? value.value != null : value.kind !== "function" && !isOpaque(value);
      if (field.required && isFixed && fallback.setting === "default")
        add({ required: true, default: "" }, { field, fallback });
      for (const item of type && behavior.badFallback?.(fallback) ? itemsIn(fallback) : []) {
        if (item.value.kind !== "primitive" || item.value.value === undefined) continue;
        // Choices are words, so 1 and "1" count as one.
        const given = type!.choices ? String(item.value.value) : item.value.value;
        add({ type, default: given }, { field, fallback, item });
      }
    }
  }
  return lowering.problems().flatMap((problem) => {
    const isOurs = /^(valid-default|no-useless-settings|no-unsatisfiable)$/.test(problem.rule);
    return (isOurs && explain(problem, lowering.sourceOf(problem.at), subject)) || [];
  });
}

/** Undefined unless source shows every choice. */
function membersOf({ choices }: Field): Primitive[] | undefined {
  if (choices?.value.kind !== "array" || choices.value.open) return undefined;
  const values = itemsIn(choices).map(({ value }) => value);
  return values.length > 0 && values.every((value) => value.kind === "primitive")
    ? values.map(({ value }) => value)
    : undefined;
}

function typeOf(field: Field): ValueType<unknown> | undefined {
  const members = membersOf(field);
  if (members) return choice(members.map(String));
  return field.range && integer({ min: numberIn(field.range.min), max: numberIn(field.range.max) });
}

function explain(
  problem: Problem,
  { field, fallback, item }: Source,
  { command, behavior }: Subject,
): DraftFinding | undefined {
  const { rule, message } = problem;
  if (rule === "no-unsatisfiable") {
    if (fallback) return undefined;
    const { min, max } = field.range as { min: SourceValue; max: SourceValue };
    const swapped = combine(revalue(min, numberIn(max)), revalue(max, numberIn(min)));
    return { rule, at: min, message, fixes: () => [suggestion("Swap the bounds", swapped)] };
  }
  const removal = (): Fix | undefined => suggestion(`Remove the ${fallback!.setting}`, fallback!.remove?.());
  if (rule === "no-useless-settings") {
    const consequence = behavior.requiredWithDefault?.(field, command);
    if (!consequence) return undefined;
    return {
      rule,
      at: field.required!.at,
      other: { at: fallback!, message: "The default" },
      message: `${field.label} is required and has a default. ${consequence}`,
      fixes: () => [suggestion(`Make ${field.label} optional`, field.required!.undo()), removal()],
    };
  }
  const members = membersOf(field);
  const given = item!.value.kind === "primitive" ? item!.value.value : undefined;
  const meant = members
    ? (members.find((member) => String(member) === problem.suggestion) ?? members[0])
    : problem.suggestion && Number(problem.suggestion);
  const fault = members
    ? `is ${literal(given)}, which is not one of ${members.map((member) => literal(member)).join(", ")}.`
    : message.slice(message.lastIndexOf("` ") + 2);
  const list = field.choices?.value;
  return {
    rule,
    at: item!,
    other: field.choices && { at: field.choices, message: "The choices" },
    message: `The ${fallback!.setting} of ${field.label} ${fault} ${behavior.badFallback!(fallback!)}`,
    fixes: () => [
      meant === undefined ? undefined : suggestion(`Change it to ${literal(meant)}`, revalue(item!, meant)),
      list?.node.type === "ArrayExpression" && typeof given === typeof members?.[0]
        ? suggestion(`Add ${literal(given)} to the choices`, appendItems(list, [literal(given, list.file)]))
        : undefined,
      removal(),
    ],
  };
}
