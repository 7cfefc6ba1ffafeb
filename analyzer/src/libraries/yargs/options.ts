import { renamePrompt, suggestion, type Change } from "../../edits/edit.js";
import { stringOf } from "../../evaluate/value.js";
import { leaveUnread } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { isShared, placeOfRef } from "../../flow/source-ref.js";
import { drop, dropFrom, dropLink } from "../../model/rewrite.js";
import { tableIn } from "../common/table.js";
import {
  isComplete,
  settingsIn,
  textsIn,
  truthIn,
  type Setting,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";
import type { Option, Scope, Site } from "./scope.js";
import { uselessSettings } from "./useless-settings.js";

const DESCRIBING = /^(describe|description|desc|type|boolean|string|number|array|count)$/;

/** `options({ port: {…} })`, or a builder that is such an object. */
export function declareTable(scope: Scope, source: SourceValue, site: Site): void {
  const { rows, repeated, open } = tableIn(source, site.branch);
  if (open) leaveUnread(scope.declared, source);
  scope.declared.findings.push(...repeated);
  for (const row of rows) declareOption(scope, row.key, row, { ...site, branch: row.branch });
}

/** `option("port", {…})`. yargs merges it into any option that already has that name. */
export function declareOption(scope: Scope, key: SourceText, source: SourceValue | undefined, site: Site): void {
  const settings = settingsIn(source);
  const aliases = textsIn(settings.get("alias"));
  const isDescribed = [...settings.keys()].some((name) => DESCRIBING.test(name)) || aliases.texts.length > 0;
  const known = scope.find(key.text, site.branch);
  const isKnownAs = (name: SourceText): boolean => scope.claimOf(name.text) === scope.claimOf(known!.key);
  const isRival = known?.isDescribed && isDescribed && ![key, ...aliases.texts].some(isKnownAs);
  const option = isRival ? scope.add(key, site) : scope.reach(key, site);
  const remove = (): Change => (isShared(key) ? undefined : key.isKey ? drop(key) : dropLink(site));
  if (option.site === key) option.remove = remove;
  option.isDescribed = true;
  option.partial ||= aliases.open || (!isComplete(source) && source?.value.kind !== "primitive");
  if (option.partial) scope.declared.extent = "open";
  for (const alias of aliases.texts) scope.name(option, alias, "alias", () => dropFrom(settings.get("alias")!, alias));
  for (const [name, setting] of settings) applySetting(option, name, setting, () => drop(setting));
  if (source) scope.declared.findings.push(...uselessSettings(source, scope.declared));

  const difference = option.firstSettings && differenceOf(option.firstSettings, settings);
  if (difference) scope.declared.findings.push(redeclared(option, key, difference, remove));
  option.firstSettings ??= settings;
}

/** What shows that two declarations of one key are meant as two options. A helper's description may be overridden. */
function differenceOf(before: Map<string, Setting>, now: Map<string, Setting>): string | undefined {
  const [first, second] = [before, now].map((settings) => stringOf(settings.get("type")?.value));
  if (first && second && first !== second && ![first, second].includes("array"))
    return `as a ${first} and as a ${second}`;
  const texts = [before, now].map((settings) => {
    const setting = settings.get("describe") ?? settings.get("description") ?? settings.get("desc");
    return setting && !isShared(setting) ? stringOf(setting.value) : undefined;
  });
  return texts[0] && texts[1] && texts[0] !== texts[1] ? "with two descriptions" : undefined;
}

/** A setting of an option, from its object or from the method of the same name. */
export function applySetting(option: Option, name: string, value: SourceValue | Setting, remove: () => Change): void {
  option.isDescribed ||= DESCRIBING.test(name);
  option.settings.set(name, value);
  if (name === "default") option.fallbacks = [{ ...value, setting: "default", remove }];
  else if (name === "coerce") option.hasOpenChoices = true;
  else if (name === "global") option.isLocal = truthIn(value, true) !== true;
  else if (name === "choices") {
    option.hasOpenChoices ||= !!option.choices;
    option.choices = value;
  } else if (/^(demandOption|demand|required?)$/.test(name)) {
    if (truthIn(value, false)) option.required = { at: "key" in value ? value.key : value, undo: remove };
  } else if (name === "conflicts" || name === "implies") {
    for (const at of textsIn(value).texts) {
      if (!namesOption(at.text, name)) continue;
      const demand = name === "implies" ? "requires" : name;
      option.references!.push({ at, setting: name, demand, remove: () => dropFrom(value, at, remove) });
    }
  }
}

/** `implies` also takes a count of positionals, and `--no-x` for an option that must be absent. */
export function namesOption(text: string, setting: string): boolean {
  return setting !== "implies" || !/^\d+$|^--no-/.test(text);
}

function redeclared(option: Option, key: SourceText, difference: string, remove: () => Change): DraftFinding {
  return {
    rule: "no-duplicate-names",
    at: key,
    other: { at: option.site, message: "The name is first used here" },
    message: `${option.label} is declared twice, ${difference}. yargs silently merges the two into one option.`,
    fixes: () => [
      renamePrompt(`Choose another name for ${option.label}`, placeOfRef(key)),
      suggestion(`Remove this declaration of ${option.label}`, remove()),
    ],
  };
}
