import type { Change } from "../../edits/edit.js";
import type { Field } from "../../model/field.js";
import { bareOf, isShort, setIfAbsent } from "../common/add-alias.js";

/** An option has one long name and one short one. */
export function addAlias(field: Field, spelling: string): Change {
  return isShort(spelling) ? setIfAbsent(field, "short", bareOf(spelling)) : undefined;
}
