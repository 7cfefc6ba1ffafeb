import type { Change } from "../../edits/edit.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToSetting, bareOf, declarationOf, repeatRow } from "../common/add-alias.js";

export function addAlias(field: Field, spelling: string): Change {
  if (isSubcommand(field)) return repeatRow(field, spelling);
  return addToSetting(declarationOf(field), field.settings, "alias", bareOf(spelling));
}
