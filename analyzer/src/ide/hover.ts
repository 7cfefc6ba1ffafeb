import { isPositional, isRequired, localize, positionalTerm, speaker, spell, valueTerm } from "@argwise/model";
import type { FieldSpec, Scope, Slot } from "@argwise/model";
import { placeOf } from "../syntax/nodes.js";
import { UNKNOWN, type Card } from "./api.js";
import { fact, factsOf } from "./field-facts.js";
import { helpOf } from "./help.js";
import { stringsAt } from "./references.js";
import { holds, isExample, namesField } from "./settings-at.js";
import type { Surroundings } from "./surroundings.js";
import { tryLine } from "./trial.js";
import { nameSpanOf } from "./views.js";

type Content = Omit<Card, "start" | "end">;

/** What a class's name, a field's name or an example stands for. */
export function hoverAt(around: Surroundings, offset: number): Card | undefined {
  const { file } = around.top;
  for (const declared of around.classes) {
    const { start, end } = nameSpanOf(declared);
    if (start <= offset && offset <= end) return { start, end, screen: helpOf(around.scopeOf(declared)), facts: [] };
    const field = declared.fields.find(
      ({ key, owner }) => owner === declared.value && key.file === file && holds(key.node, offset),
    );
    if (!field) continue;
    const scope = around.scopeOf(declared);
    const slot = scope.layout.byKey.get(field.spec.name);
    return { ...placeOf(field.key), ...(slot ? ofSlot(slot, scope) : ofGroup(field.spec, scope)) };
  }
  for (const setting of stringsAt(around, offset)) {
    const { start, end, value, declared } = setting;
    const trial = isExample(setting) && tryLine(around.scopeOf(declared), value, true);
    if (trial) return { start, end, screen: trial.text, facts: [] };
    const scope = namesField(setting) ? around.scopeOf(declared) : undefined;
    const slot = scope?.layout.byKey.get(value);
    if (scope && slot) return { start, end, ...ofSlot(slot, scope) };
  }
  return undefined;
}

function ofSlot(slot: Slot, scope: Scope): Content {
  return { screen: termOf(slot, scope), prose: localize(slot.settings.help), facts: factsOf(slot, scope) };
}

function ofGroup(group: FieldSpec, scope: Scope): Content {
  const slots = scope.layout.slots.filter(({ fields }) => fields[0] === group);
  const variables = slots.flatMap((slot) => slot.variables);
  const screen = slots.map((slot) => termOf(slot, scope)).join("\n") || UNKNOWN;
  return { screen, prose: localize(group.settings.help), facts: fact("Variables", variables, true) };
}

/** Every spelling of a field, as help would list it. */
function termOf(slot: Slot, { syntax }: Scope): string {
  if (slot.kind === "subcommand") return isRequired(slot) ? "<command>" : "[command]";
  if (isPositional(slot)) return positionalTerm(slot, syntax);
  const names = slot.names.toSorted((a, b) => Number(b.short) - Number(a.short)).map((name) => spell(name, syntax));
  const mayHaveMore = names.length === 0 || slot.field.unknown?.some((key) => /^(long|short|aliases)$/.test(key));
  return [...names, ...(mayHaveMore ? [UNKNOWN] : [])].join(", ") + valueTerm(slot, syntax, speaker([]));
}
