import type { Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import { ancestorsOf, isSubcommand, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToSetting, addToStatic, bareOf, declarationOf, isShort, setIfAbsent } from "../common/add-alias.js";

export function addAlias(field: Field, spelling: string, command: Command): Change {
  if (!isSubcommand(field)) {
    const asChar = isShort(spelling) ? setIfAbsent(field, "char", bareOf(spelling)) : undefined;
    return asChar ?? addToSetting(declarationOf(field), field.settings, "aliases", bareOf(spelling));
  }
  // An alias is a whole id.
  const topics = [command, ...ancestorsOf(command)].flatMap(
    (topic) => topic.parent?.subcommands.find((entry) => entry.command === topic)?.key ?? [],
  );
  const id = [...topics.toReversed(), spelling].join(":");
  return field.command && addToStatic(field.command, "aliases", quoted(field.site.file, id));
}
