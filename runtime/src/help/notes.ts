import { escapeControls, type Say } from "../messages/translate.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { listOf } from "../spec/names.js";
import { isList, isRequired, takesValue } from "../spec/slot-traits.js";
import { membersOf } from "../values/value-type.js";
import type { HelpSettings } from "./help-settings.js";

/** What help adds to a field's text: the default, the choices and the like. */
export function notesOf(slot: Slot, required: boolean, say: Say, help: HelpSettings): string[] {
  const { settings, type, variables } = slot;
  const { deprecated } = settings;
  const value = say.own(settings.defaultHelp) || (isRequired(slot) ? "" : shownDefault(slot));
  const choices = help.choices !== false && membersOf(type);
  return [
    required && say("requiredNote"),
    deprecated && say("deprecatedNote") + (deprecated === true ? "" : `: ${say.own(deprecated)}`),
    choices && say("choicesNote", { choices }, type.schema && "{choices}"),
    value && say("defaultNote", { value }),
    variables.length > 0 && say("envNote", { name: variables }),
  ].filter((note): note is string => !!note);
}

/** A function is not called for this, since it may be slow or give a secret. */
function shownDefault(slot: Slot): string {
  const { kind, settings, type } = slot;
  if (settings.default == null || typeof settings.default === "function" || settings.secret) return "";
  if (!takesValue(slot)) return settings.default ? `${settings.default as number}` : "";
  const show = (value: unknown): string => escapeControls(type.format(value)).replace(/^$|^\s.*|.*\s$/, '"$&"');
  const value = defaultOf(kind, settings);
  if (kind === "map")
    return [...(value as Map<string, unknown>)]
      .map(([key, item]) => key + (settings.separator || "=") + show(item))
      .join(", ");
  return (isList(slot) ? listOf(value as unknown[]) : [value]).map(show).join(", ");
}
