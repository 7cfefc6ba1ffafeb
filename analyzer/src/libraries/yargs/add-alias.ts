import type { Change } from "../../edits/edit.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToArray, addToSetting, bareOf, declarationOf, parentOf } from "../common/add-alias.js";
import { calleeName } from "../../syntax/nodes.js";

export function addAlias(field: Field, spelling: string): Change {
  if (isSubcommand(field)) {
    // A command's string may be a list, whose other items are its aliases.
    const list = parentOf(field.site);
    return addToArray(list?.node.type === "ArrayExpression" ? list : field.site, spelling);
  }
  const holder = declarationOf(field);
  const isHint = holder?.node.type === "CallExpression" && !/^options?$/.test(calleeName(holder.node) ?? "");
  return isHint ? undefined : addToSetting(holder, field.settings, "alias", bareOf(spelling));
}
