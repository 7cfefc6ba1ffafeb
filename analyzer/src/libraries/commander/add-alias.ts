import type { Change } from "../../edits/edit.js";
import { isSubcommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { chainAlias, isShort, prependName } from "../common/add-alias.js";
import { isAtLeast } from "../versions.js";

/** An option has two names at most, and the last long one gives its key. */
export function addAlias(field: Field, spelling: string, { library }: Command): Change {
  if (isSubcommand(field)) return chainAlias(field.command?.site, spelling);
  const [name, other] = field.names;
  if (!name || other || isShort(name.spelling)) return undefined;
  // Version 13.0 refuses two long names, and those before 5 take the first for a short one.
  const takesTwoLong = isAtLeast(library, 13, 1) || (library.majors.min >= 5 && library.majors.max < 13);
  return isShort(spelling) || takesTwoLong ? prependName(field, spelling, ", ") : undefined;
}
