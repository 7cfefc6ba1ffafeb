import type { Change } from "../../edits/edit.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToSetting, bareOf, isShort, objectOf, setIfAbsent } from "../common/add-alias.js";

/** The alias of a flag is one letter. */
export function addAlias(field: Field, spelling: string): Change {
  if (!isSubcommand(field)) return isShort(spelling) ? setIfAbsent(field, "alias", bareOf(spelling)) : undefined;
  const settings = field.command?.settings;
  return addToSetting(objectOf(settings), settings, "alias", spelling);
}
