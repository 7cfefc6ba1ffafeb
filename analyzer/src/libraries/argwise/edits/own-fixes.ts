import { isOneCharacter, kebabCase, layoutOf, namesOf, type Site } from "@argwise/model";
import type { Fix } from "../../../api.js";
import { suggestion } from "../../../edits/edit.js";
import { pairWrittenIn } from "../../../model/written-names.js";
import { isOwn, type ClassProblem } from "../attribution.js";
import { declaredFields } from "../declared.js";
import { settingsAt } from "../places.js";
import { nearSetting, translations } from "./habits.js";
import { positionalFixes } from "./positionals.js";
import { changeSettings, codeOf, withAlias } from "./settings.js";
import { namesIn } from "./wording.js";

/** The repairs that use what only argwise has, for the rules that serve all libraries. */
export function ownFixesFor(found: ClassProblem): (Fix | undefined)[] {
  const { rule, kind, at, within } = found.problem;
  if (rule === "no-conflicting-positionals") return positionalFixes(found);
  if (rule === "no-duplicate-names") return [prefixGroup(found)];
  if (rule === "no-unsatisfiable") return [freeGroupMembers(found)];
  if (kind === "unknown-setting") {
    const fixes = translations(at).filter(Boolean);
    return fixes.length > 0 || found.problem.suggestion ? fixes : [nearSetting(at)];
  }
  const pair = rule === "valid-names" && partPair(within ?? at, found.problem.subject ?? "");
  if (pair) return [pair];
  return kind === "long-short" ? [makeAlias(within ?? at, found.problem.subject!)] : [];
}

function prefixGroup({ problem, site, other, owner }: ClassProblem): Fix | undefined {
  const parties = [site, other!];
  // A prefix changes every name of a group, which is too much for one letter that the class can give up.
  if (isOneCharacter(problem.subject!) && parties.some((party) => isOwn(party, owner))) return undefined;
  const groups = parties.flatMap(({ fields, command }) =>
    fields.length > 1 && command === owner.spec ? declaredFields.get(fields[0]!)! : [],
  );
  const group = groups.find(
    ({ spec, owner: holder }) => holder === owner.value && spec.settings.prefix !== kebabCase(spec.name),
  );
  if (!group || groups[0] === groups[1]) return undefined;
  const prefix = kebabCase(group.spec.name);
  const change = changeSettings(group.settings, { prefix: codeOf(group.settings, prefix) });
  return suggestion(`Give "${group.spec.name}" the prefix "${prefix}"`, change);
}

/** `oneOf` already asks for one of its fields, so `required` on them is what must go. */
function freeGroupMembers({ problem: { at, kind } }: ClassProblem): Fix | undefined {
  const isAt = ({ setting, fields }: Pick<Site, "setting" | "fields">): boolean =>
    fields.at(-1) === at.fields.at(-1) && setting.join() === at.setting.slice(0, -1).join();
  const group = layoutOf(at.command).relations.find((relation) => relation.kind === "oneOf" && isAt(relation));
  const fields = (kind === "requires-conflict" ? [] : (group?.members ?? []))
    .filter(({ kind, settings }) => kind === "option" && settings.required)
    .map(({ field }) => declaredFields.get(field)!);
  const changes = fields.map(({ settings }) => changeSettings(settings, { required: undefined }));
  return suggestion(`Make ${namesIn(fields)} optional`, ...changes);
}

/** `long: "-o, --output"`. */
function partPair(site: Site, text: string): Fix | undefined {
  const { short, long } = pairWrittenIn(text) ?? {};
  const written = settingsAt(site);
  if (!short || !long || !written || !/^(long|short)$/.test(site.setting.join())) return undefined;
  const isInferred = kebabCase(site.fields.at(-1)?.name ?? "") === long;
  const change = changeSettings(written, {
    long: isInferred ? undefined : codeOf(written, long),
    short: codeOf(written, short),
  });
  return suggestion(`Use "${long}" as the long name and "${short}" as the short one`, change);
}

function makeAlias(site: Site, name: string): Fix | undefined {
  if (namesOf(site.fields.at(-1)!, "").some(({ text, short }) => !short && text === name)) return undefined;
  return suggestion(`Make "${name}" an alias`, withAlias(settingsAt(site)!, name, { short: undefined }));
}
