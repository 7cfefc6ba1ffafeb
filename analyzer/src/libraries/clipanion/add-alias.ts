import type { Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import { textsIn, itemsIn } from "../../flow/source-value.js";
import { isSubcommand } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { addToStatic, prependName } from "../common/add-alias.js";

export function addAlias(field: Field, spelling: string): Change {
  if (!isSubcommand(field)) return prependName(field, spelling, ",");
  const { command, names } = field;
  const paths = itemsIn(command?.settings.get("paths")).map((path) => textsIn(path).texts.map(({ text }) => text));
  const own = paths.find((words) => words.at(-1) === names[0]?.at.text);
  if (!command?.site || !own) return undefined;
  const { file } = command.site;
  return addToStatic(
    command,
    "paths",
    `[${[...own.slice(0, -1), spelling].map((word) => quoted(file, word)).join(", ")}]`,
  );
}
