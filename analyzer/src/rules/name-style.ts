import { kebabCase, type Site } from "@argwise/model";
import type { Fix } from "../api.js";
import type { ClassProblem } from "../libraries/argwise/attribution.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { combine, suggestion, type Change } from "../edits/edit.js";
import { quoted } from "../edits/strings.js";
import { changeCommand, entryAt, renameEntry, type EntryInField } from "../libraries/argwise/edits/commands.js";
import { codeOf, withAlias } from "../libraries/argwise/edits/settings.js";
import { classProblems, classFinding } from "../libraries/argwise/class-problems.js";
import type { Rule } from "./rule.js";

const id = "name-style";

export const nameStyle: Rule = {
  id,
  level: "strict",
  description: "Require long names and subcommands in kebab-case",
  checkCommand: (command) =>
    classProblems(command, id).map((found) => ({ ...classFinding(found), fixes: () => [renameAndKeep(found)] })),
};

function renameAndKeep({ problem, site }: ClassProblem): Fix | undefined {
  const [old, name] = [problem.subject!, problem.suggestion!];
  const entry = entryAt(site);
  const change = entry ? combine(renameEntry(entry, name), keepAsAlias(entry)) : renameLong(site, old, name);
  return suggestion(`Rename it to "${name}", and keep "${old}" as an alias`, change);
}

function renameLong(site: Site, old: string, name: string): Change {
  const written = settingsAt(site)!;
  const isInferred = kebabCase(site.fields.at(-1)!.name) === name;
  return withAlias(written, old, { long: isInferred ? undefined : codeOf(written, name) });
}

function keepAsAlias({ spec, settings, isLazy, target }: EntryInField): Change {
  const hasOwnSettings = isLazy || (settings && settings !== target?.base?.command);
  if (hasOwnSettings) return withAlias(settings!, spec.name, {});
  const names = [...spec.aliases, spec.name].map((name) => target && quoted(target.value.file, name));
  return target && changeCommand(target, { aliases: `[${names.join(", ")}]` });
}
