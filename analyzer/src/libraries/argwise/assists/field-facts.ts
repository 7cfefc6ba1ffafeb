import { defaultOf, isList, isRequired, isUnknown, labelOf, localize, takesValue } from "@argwise/model";
import type { Scope, Slot } from "@argwise/model";
import { declaredFields, slotAt } from "../declared.js";
import { fact, type Fact } from "../../../model/assist-results.js";
import { positionsIn } from "./positions.js";
import { showUnknown, showValue } from "../../../model/show-value.js";

/** What the author would otherwise have to work out from a field's settings. */
export function factsOf(slot: Slot, scope: Scope): Fact[] {
  const { kind, settings, field } = slot;
  const related = (relation: string): string[] =>
    scope.layout.relations
      .filter((each) => each.kind === relation && each.owner === slot)
      .flatMap(({ members }) => members.map((member) => labelOf(member, scope.syntax)));
  const hasDefault = settings.default !== undefined || kind === "flag" || kind === "counter";
  const mayBeOptional = isUnknown(field, "default") || isUnknown(field, "required");
  const unknownType = slot.type.kind === "string" && quoteUnknown(slot, "type");
  return [
    ...fact("Commands", field.entries?.map(({ name }) => name) ?? [], true),
    ...fact("Type", [unknownType || typeOf(slot)], !!unknownType),
    ...fact("Position", [positionsIn(scope).get(slot)?.long]),
    ...fact("Values", [isList(slot) && rangeOf(settings)]),
    ...fact("Required", [isRequired(slot) && !isList(slot) && !mayBeOptional && "yes"]),
    ...fact("Default", [quoteUnknown(slot, "default") || (hasDefault && showValue(defaultOf(kind, settings)))], true),
    ...fact("Without a value", [settings.implicit !== undefined && showValue(settings.implicit)], true),
    ...fact("With --no-", [settings.negated !== undefined && showValue(settings.negated)], true),
    ...fact("Variable", [...slot.variables, quoteUnknown(slot, "env")], true),
    ...fact("Secret", [settings.secret && "left out of errors and help"]),
    ...fact("Conflicts with", related("conflicts"), true),
    ...fact("Requires", related("requires"), true),
    ...fact("Global", [settings.global && "also accepted after a subcommand"]),
    ...fact("Hidden", [slot.hidden && "left out of help"]),
    ...fact("Deprecated", [settings.deprecated === true ? "yes" : localize(settings.deprecated || undefined)]),
  ];
}

/** The mark for a setting whose value source does not show, and the code that gives it. */
function quoteUnknown({ field }: Slot, setting: string): string | undefined {
  if (!isUnknown(field, setting)) return undefined;
  return showUnknown(slotAt(declaredFields.get(field)!.settings, [setting]));
}

function typeOf(slot: Slot): string | undefined {
  const { kind, settings, type } = slot;
  if (kind === "flag") return "on" in settings ? `${showValue(settings.on)} or ${showValue(settings.off)}` : "boolean";
  if (kind === "counter") return ["count of uses", rangeOf(settings)].filter(Boolean).join(", ");
  if (kind === "configFile") return "JSON file of values";
  if (!takesValue(slot)) return undefined;
  const name = type.choices
    ? `one of ${type.choices.map(([word]) => word).join(", ")}`
    : (localize(type.expected) ?? type.kind);
  const details = [name, rangeOf(type), type.pattern && `as ${type.pattern}`, type.mustExist && "must exist"];
  const container = kind === "map" ? "map of " : isList(slot) ? "list of " : "";
  return container + details.filter(Boolean).join(", ");
}

function rangeOf({ min, max }: { min?: number | undefined; max?: number | undefined }): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}
