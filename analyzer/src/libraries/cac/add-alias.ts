import type { Change } from "../../edits/edit.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { chainAlias, prependName } from "../common/add-alias.js";

/** cac sets every name of an option in the parsed values, so the key stays valid. */
export function addAlias(field: Field, spelling: string): Change {
  return isSubcommand(field) ? chainAlias(field.site, spelling) : prependName(field, spelling, ", ");
}
