import type { LocalizedText } from "../messages/locale.js";
import type { Say } from "../messages/translate.js";
import { scriptName } from "../process/host.js";
import { identityOf } from "../spec/command-settings.js";
import type { Slot } from "../spec/layout.js";
import { listOf } from "../spec/names.js";
import { isWaived, lineageOf, type Scope, type Target } from "../spec/scope.js";
import { isList, isRequired, labelOf, takesValue, valueNameOf } from "../spec/slot-traits.js";
import type { Syntax } from "../spec/syntax.js";

/** What a user types to reach a command. */
export function programOf(scope: Scope): string {
  return [identityOf(lineageOf(scope)[0]!.spec.settings).name ?? scriptName(), ...scope.path].join(" ").trim();
}

/** The author's usage lines, or else one that is made from the fields. */
export function usageOf(scope: Scope, say: Say): string {
  const { layout, syntax, spec } = scope;
  const own = listOf(spec.settings.usage as LocalizedText[]);
  if (own.length > 0) return own.map(say.own).join("\n");
  const targets = scope.targets.filter(({ slot, negated }) => !slot?.hidden && !negated);
  const required = targets.filter((target) => isRequiredIn(scope, target));
  const words = [programOf(scope)];
  if (required.length < targets.length) words.push(`[${say("optionsPlaceholder")}]`);
  for (const { slot } of required) words.push(labelOf(slot!, syntax) + valueTerm(slot!, syntax, say));
  if (layout.subcommand && !layout.subcommand.hidden) words.push(commandTerm(layout.subcommand, say));
  for (const slot of visiblePositionals(scope)) words.push(positionalTerm(slot, syntax, say));
  return words.join(" ").trim();
}

/** Whether an option, which may be a parent's, must be given with this command. */
export function isRequiredIn(scope: Scope, { slot, depth }: Target): boolean {
  return !!slot && isRequired(slot) && !isWaived(scope, depth);
}

export function visiblePositionals({ layout }: Scope): Slot[] {
  return layout.positionals.concat(layout.afterEnd ?? []).filter((slot) => !slot.hidden);
}

export function commandTerm(slot: Slot, say: Say): string {
  const name = say("commandPlaceholder");
  return isRequired(slot) ? `<${name}>` : `[${name}]`;
}

export function positionalTerm(slot: Slot, { endOfOptions }: Syntax, say?: Say): string {
  const name = valueNameOf(slot, say) + (isList(slot) ? "..." : "");
  const lead = slot.kind === "rest" && slot.settings.afterEnd ? `${endOfOptions || ""} ` : "";
  return isRequired(slot) ? `${lead}<${name}>` : `[${lead}${name}]`;
}

export function valueTerm(slot: Slot, syntax: Syntax, say: Say): string {
  const { implicit, takesNext, separator, valueName } = slot.settings;
  const { arity } = slot;
  const name = valueNameOf(slot, say);
  if (!takesValue(slot)) return "";
  if (slot.kind === "map") {
    const value = (separator || "=") + (valueName === undefined ? say("valuePlaceholder") : name);
    return ` <${say("keyPlaceholder")}${implicit === undefined ? value : `[${value}]`}>`;
  }
  if (implicit !== undefined) {
    const isSeparated = syntax.shortSeparators || !syntax.bundling || slot.names.some(({ short }) => !short);
    return takesNext ? ` [<${name}>]` : `[${(isSeparated && syntax.separators[0]) || ""}<${name}>]`;
  }
  return arity === "many"
    ? ` <${name}...>`
    : ` <${name}${separator ? `${separator}...` : ""}>`.repeat(Math.min(Math.max(arity, 1), 9));
}
