import type { Change } from "../../edits/edit.js";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToSetting, bareOf, declarationOf, isShort, setIfAbsent } from "../common/add-alias.js";
import { has } from "./features.js";

export function addAlias(field: Field, spelling: string, { library }: Command): Change {
  const [hasShortFlag, name] = [has(library, "shortFlag"), bareOf(spelling)];
  if (hasShortFlag === false) return setIfAbsent(field, "alias", name);
  if (!hasShortFlag) return undefined;
  const asShort = isShort(spelling) ? setIfAbsent(field, "shortFlag", name) : undefined;
  return asShort ?? addToSetting(declarationOf(field), field.settings, "aliases", name);
}
