import { itemsIn, settingsIn, textIn, textsIn, type SourceText } from "../../../flow/source-value.js";
import type { Command } from "../../../model/command.js";
import type { Field } from "../../../model/field.js";
import { settingsOf } from "../command-fields.js";
import { scopeOf } from "../command.js";
import { declaredFields } from "../declared.js";

export function examplesOf({ settings }: Command): SourceText[] {
  return itemsIn(settings.get("examples")).flatMap(
    (item) => textIn(item) ?? textIn(settingsIn(item).get("line")) ?? [],
  );
}

/** The names in `oneOf` and `anyOf`, and the default subcommand. */
export function mentionsOf(command: Command): { at: SourceText; field: Field }[] {
  const groups = ["oneOf", "anyOf"].flatMap((name) => itemsIn(command.settings.get(name)));
  const members = groups.flatMap((group) => textsIn(group).texts);
  const slot = scopeOf(command)?.layout.subcommand;
  const fallback = slot && textIn(settingsOf(declaredFields.get(slot.field)!.settings, []).get("default"));
  const chosen = fallback && command.subcommands.find(({ key }) => key === fallback.text);
  return [
    ...members.flatMap((at) => {
      const field = command.referable.get(at.text);
      return field ? { at, field } : [];
    }),
    ...(chosen ? [{ at: fallback, field: chosen }] : []),
  ];
}
