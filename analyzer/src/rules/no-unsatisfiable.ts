import type { Site } from "@argwise/model";
import type { Fix } from "../api.js";
import { declaredFields, slotAt } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion, type Change } from "../edits/edit.js";
import { swap } from "../edits/moves.js";
import { stringOf } from "../evaluate/value.js";
import { removePart } from "../libraries/argwise/edits/settings.js";
import { isWithin } from "../syntax/nodes.js";
import type { Rule } from "./rule.js";

export const noUnsatisfiable: Rule = {
  id: "no-unsatisfiable",
  level: "error",
  description: "Disallow constraints that no command line can meet",
  advise: ({ problem: { kind }, site, other }) => ({
    fixes: () => [kind === "count" || kind === "range" ? swapBounds(site, other!) : undefined, drop(site), drop(other)],
  }),
};

function swapBounds(min: Site, max: Site): Fix | undefined {
  const written = settingsAt(min)!;
  const [a, b] = [min, max].map(({ setting }) => slotAt(written, setting));
  const areOwn = a && b && [a, b].every((slot) => isWithin(slot, written.holder));
  return areOwn ? suggestion('Swap "min" and "max"', swap(a, b)) : undefined;
}

function drop(site: Site | undefined): Fix | undefined {
  const written = site?.setting.length ? settingsAt(site) : undefined;
  if (!site || !written) return undefined;
  const { setting, fields } = site;
  const item = typeof setting.at(-1) === "number" ? stringOf(slotAt(written, setting)?.value()) : undefined;
  const owner = fields.length > 0 ? `"${fields.at(-1)!.name}"` : "the command";
  const what = item === undefined ? `"${setting.at(-1)}" from` : `"${item}" from "${setting[0]}" of`;
  return suggestion(`Remove ${what} ${owner}`, removePart(written, setting), dropMirror(site, item));
}

/** Two fields often name each other in `conflicts`, and either entry keeps the conflict alive. */
function dropMirror(site: Site, name: string | undefined): Change {
  const { fields, setting, command } = site;
  const siblings = (fields.at(-2)?.included ?? command).fields;
  const rival = setting[0] === "conflicts" ? siblings.find((field) => field.name === name) : undefined;
  const { conflicts } = rival?.settings ?? {};
  const index = Array.isArray(conflicts) ? conflicts.indexOf(fields.at(-1)!.name) : -1;
  return index < 0 ? [] : removePart(declaredFields.get(rival!)!.settings, ["conflicts", index]);
}
