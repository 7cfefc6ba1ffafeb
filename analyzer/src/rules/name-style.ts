import { kebabCase, type Site } from "@argwise/model";
import { settingsAt } from "../libraries/argwise/places.js";
import { combine, suggestion, type Change } from "../edits/edit.js";
import { quoted } from "../edits/strings.js";
import { changeCommand, entryAt, renameEntry, type EntryInField } from "../libraries/argwise/edits/commands.js";
import { codeOf, withAlias } from "../libraries/argwise/edits/settings.js";
import type { Rule } from "./rule.js";

export const nameStyle: Rule = {
  id: "name-style",
  level: "strict",
  description: "Require long names and subcommands in kebab-case",
  advise: ({ problem, site }) => ({
    fixes() {
      const [old, name] = [problem.subject!, problem.suggestion!];
      const entry = entryAt(site);
      const change = entry ? combine(renameEntry(entry, name), keepAsAlias(entry)) : renameLong(site, old, name);
      return [suggestion(`Rename it to "${name}", and keep "${old}" as an alias`, change)];
    },
  }),
};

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
