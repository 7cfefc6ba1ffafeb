import { combine, replace, suggestion, type Change } from "../../edits/edit.js";
import { keyText, quoted } from "../../edits/strings.js";
import { settingsIn, type Setting, type SourceValue } from "../../flow/source-value.js";
import { emptyCommand, isCompleteCommand, type LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { drop } from "../../model/rewrite.js";
import { textOf } from "../../syntax/nodes.js";
import { readNameLists } from "../common/name-lists.js";
import { DIALECT } from "../minimist/dialect.js";
import { shortSettingOf } from "./flags.js";
import { camelCase } from "./keys.js";

/** The settings that meow passed on to minimist up to version 3. */
export function minimistSettings(options: SourceValue | undefined, library: LibraryVersion): DraftFinding[] {
  const settings = settingsIn(options);
  const old = [...settings.values()].filter(({ key }) => /^(alias|string|boolean|default)$/.test(key.text));
  return old.map((setting) => ({
    rule: "no-useless-settings",
    at: setting.key,
    message: `meow silently ignores "${setting.key.text}" here since version 4. Declare each option in \`flags\` instead.`,
    fixes: () => [
      settings.has("flags") ? undefined : suggestion("Move the options into flags", asFlags(options, old, library)),
      suggestion(`Remove ${setting.key.text}`, drop(setting)),
    ],
  }));
}

function asFlags(options: SourceValue | undefined, old: readonly Setting[], library: LibraryVersion): Change {
  const command = emptyCommand(library, undefined, "whole");
  readNameLists(command, options, DIALECT);
  const last = old.at(-1)?.item;
  const rows = command.options.flatMap((option) => rowOf(option, library) ?? []);
  if (!last || !isCompleteCommand(command) || rows.length < command.options.length) return undefined;
  return combine(...old.slice(0, -1).map(drop), replace(last, `flags: { ${rows.join(", ")} }`));
}

function rowOf(
  { key, type, names, fallbacks, partial, site: { file } }: Field,
  library: LibraryVersion,
): string | undefined {
  const [, alias, extra] = names;
  const [fallback] = fallbacks ?? [];
  if (!key || partial || extra || (alias && alias.claim.length > 1) || (fallback && fallback.file !== file))
    return undefined;
  const parts = [
    type && `type: ${quoted(file, type)}`,
    alias && `${shortSettingOf(library)}: ${quoted(file, alias.claim)}`,
    fallback && `default: ${textOf(fallback)}`,
  ];
  return `${keyText(file, camelCase(key))}: { ${parts.filter(Boolean).join(", ")} }`;
}
