import { spell, type Scope, type Slot } from "@argwise/model";
import { slotAt, type DeclaredField } from "../libraries/argwise/declared.js";
import { isWithin } from "../syntax/nodes.js";
import type { Hint } from "./api.js";
import { positionsIn, type Position } from "./positions.js";
import type { Surroundings } from "./surroundings.js";

/** The names and positions that the file's fields get without a word of source. */
export function hintsIn(around: Surroundings): Hint[] {
  const hints = around.classes.flatMap((declared) => {
    const scope = around.scopeOf(declared);
    const positions = positionsIn(scope);
    return declared.fields
      .filter(({ owner, key }) => owner === declared.value && isWithin(key, owner))
      .flatMap((field) => {
        const slot = scope.layout.byKey.get(field.spec.name);
        return slot ? slotHints(field, slot, scope, positions.get(slot)) : prefixHint(field, scope);
      });
  });
  return hints.sort((a, b) => a.offset - b.offset);
}

function afterName({ key }: DeclaredField, label: string, tooltip: string): Hint {
  return { offset: key.node.range[1], label, tooltip };
}

function slotHints(field: DeclaredField, slot: Slot, { syntax }: Scope, position: Position | undefined): Hint[] {
  if (position) return [afterName(field, position.short, `Position: ${position.long}`)];
  const hints: Hint[] = [];
  const [long, negated] = slot.names.filter(({ setting }) => setting.length === 0);
  if (long) {
    const label = spell({ ...long, text: negated ? `[no-]${long.text}` : long.text }, syntax);
    hints.push(afterName(field, label, "The long name, from the field's name. `long` sets another."));
  }
  const short = slot.settings.short === true && slot.names.find(({ setting }) => setting[0] === "short");
  const written = slotAt(field.settings, ["short"]);
  // Settings in a constant may serve several fields.
  if (short && written && isWithin(written, field.settings.holder)) {
    const tooltip = "The short name, from the field's first letter.";
    hints.push({ offset: written.node.range[1], label: spell(short, syntax), tooltip });
  }
  return hints;
}

function prefixHint(field: DeclaredField, { syntax }: Scope): Hint[] {
  const { prefix } = field.spec.settings;
  if (!prefix) return [];
  const label = spell({ text: `${prefix}-…`, short: false }, syntax);
  return [afterName(field, label, "How the group's long names start. It has no short names.")];
}
