import type { Change } from "../../edits/edit.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToSetting, bareOf, declarationOf, isShort, objectOf, repeatRow, setIfAbsent } from "../common/add-alias.js";

export function addAlias(field: Field, spelling: string): Change {
  const { settings } = field;
  if (isSubcommand(field)) {
    return addToSetting(objectOf(settings), settings, "aliases", spelling) ?? repeatRow(field, spelling);
  }
  const asShort = isShort(spelling) ? setIfAbsent(field, "short", bareOf(spelling)) : undefined;
  return asShort ?? addToSetting(declarationOf(field), settings, "aliases", bareOf(spelling));
}
