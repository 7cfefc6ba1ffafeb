import type { Change } from "../../edits/edit.js";
import { isSubcommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { chainAlias, prependName } from "../common/add-alias.js";

/** sade reads two names of an option. A command's alias stands for its whole path. */
export function addAlias(field: Field, spelling: string, command: Command): Change {
  if (isSubcommand(field)) return command.parent ? undefined : chainAlias(field.site, spelling);
  return field.names.length === 1 ? prependName(field, spelling, ", ") : undefined;
}
