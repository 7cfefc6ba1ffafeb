import { isPositional, isRequired, localize, positionalTerm, speaker, spell, valueTerm } from "@argwise/model";
import type { FieldSpec, Scope, Slot } from "@argwise/model";
import { fact, UNKNOWN, type Card, type Description } from "../../../model/assist-results.js";
import type { CommandPath } from "../../../model/command-path.js";
import type { Field } from "../../../model/field.js";
import { placeOf } from "../../../syntax/nodes.js";
import { slotOf } from "../command-fields.js";
import { factsOf } from "./field-facts.js";
import { fieldsInBody, scopeAt } from "./scopes.js";

export function describe(field: Field, path: CommandPath): Description | undefined {
  const scope = scopeAt(path);
  const slot = scope.layout.byKey.get(slotOf(field)?.key ?? "");
  return slot && ofSlot(slot, scope);
}

/** The hovers for the fields that are neither options nor positionals: `include()` and `subcommand()`. */
export function cardsOf(path: CommandPath): Card[] {
  const scope = scopeAt(path);
  return fieldsInBody(path).flatMap(({ spec, key }) => {
    const slot = scope.layout.byKey.get(spec.name);
    if (slot && slot.kind !== "subcommand") return [];
    return { ...placeOf(key), ...(slot ? ofSlot(slot, scope) : ofGroup(spec, scope)) };
  });
}

function ofSlot(slot: Slot, scope: Scope): Description {
  return { screen: termOf(slot, scope), prose: localize(slot.settings.help), facts: factsOf(slot, scope) };
}

function ofGroup(group: FieldSpec, scope: Scope): Description {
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
