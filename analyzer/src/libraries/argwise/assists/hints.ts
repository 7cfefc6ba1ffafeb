import { spell, type Scope, type Slot } from "@argwise/model";
import { slotAt, type DeclaredField } from "../declared.js";
import { isWithin } from "../../../syntax/nodes.js";
import type { Hint } from "../../../model/assist-results.js";
import type { CommandPath } from "../../../model/command-path.js";
import { positionsIn, type Position } from "./positions.js";
import { fieldsInBody, scopeAt } from "./scopes.js";

/** The names and positions that a class's own fields get without being written. */
export function hintsOf(path: CommandPath): Hint[] {
  const scope = scopeAt(path);
  const positions = positionsIn(scope);
  return fieldsInBody(path).flatMap((field) => {
    const slot = scope.layout.byKey.get(field.spec.name);
    return slot ? slotHints(field, slot, scope, positions.get(slot)) : prefixHint(field, scope);
  });
}

function afterName({ key }: DeclaredField, label: string, tooltip: string): Hint {
  return { offset: key.node.range[1], label, tooltip };
}

function slotHints(field: DeclaredField, slot: Slot, { syntax }: Scope, position: Position | undefined): Hint[] {
  if (position) return [afterName(field, position.short, `Position: ${position.long}`)];
  const hints: Hint[] = [];
  const [long, negated] = slot.names.filter(({ setting }) => setting.length === 0);
  if (long && long.text !== field.spec.name) {
    const label = spell({ ...long, text: negated ? `[no-]${long.text}` : long.text }, syntax);
    hints.push(afterName(field, label, "The long name comes from the field's name. Set `long` to change it."));
  } else if (negated) hints.push(afterName(field, spell(negated, syntax), "This form turns the option off."));
  const short = slot.settings.short === true && slot.names.find(({ setting }) => setting[0] === "short");
  const written = slotAt(field.settings, ["short"]);
  // Settings in a constant may serve several fields.
  if (short && written && isWithin(written, field.settings.holder)) {
    const tooltip = "The short name is the field's first letter.";
    hints.push({ offset: written.node.range[1], label: spell(short, syntax), tooltip });
  }
  return hints;
}

function prefixHint(field: DeclaredField, { syntax }: Scope): Hint[] {
  const { prefix } = field.spec.settings;
  if (!prefix || prefix === field.spec.name) return [];
  const label = spell({ text: `${prefix}-…`, short: false }, syntax);
  return [afterName(field, label, "Each long name in this group starts like this. The group has no short names.")];
}
