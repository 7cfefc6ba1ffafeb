import { constructionOf, type FieldWrite } from "../../evaluate/instances.js";
import { exportPath, type ClassValue } from "../../evaluate/value.js";
import { exchange, pairMistake, reshaping } from "../../rules/common/positionals.js";
import { lineageOf, staticOf, trailTo } from "../../flow/classes.js";
import { emptyCommand, widen, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Positional } from "../../model/field.js";
import { repeatedKey } from "../common/repeated.js";
import { settingOf, type Setting } from "../../flow/source-value.js";
import { libraryAt } from "../versions.js";
import { addField, builderOf } from "./fields.js";
import { referencesIn } from "./schema.js";

/** Undefined for a class that is no command. */
export function readClass(owner: ClassValue): Command | undefined {
  const { classes, root } = lineageOf(owner);
  if (!root) return undefined;
  const isRooted = exportPath(root, "clipanion") === "Command";
  const isAbstract = "abstract" in owner.node && owner.node.abstract;
  const command = emptyCommand(
    libraryAt(owner.env, "clipanion", "clipanion"),
    { node: owner.node, file: owner.file, trail: [] },
    isAbstract ? "exported" : "whole",
  );
  if (!isRooted) widen(command, "exported");

  // A field that is declared again keeps its first place.
  const fields = new Map<string, Setting>();
  for (const each of classes.toReversed()) {
    const { writes, open } = constructionOf(each);
    const own = new Map<string, [FieldWrite, Setting]>();
    if (open) widen(command, "open");
    for (const write of writes) {
      command.referable.set(write.name, undefined);
      if (write.bare) continue;
      const field = settingOf(write.name, write, trailTo(each, owner));
      const [before, earlier] = own.get(write.name) ?? [];
      if (earlier && before!.property.type === write.property.type && builderOf(earlier) && builderOf(field)) {
        command.findings.push(repeatedKey(earlier.key, field.key, (key) => writes.some(({ name }) => name === key)));
      }
      own.set(write.name, [write, field]);
      fields.set(write.name, field);
    }
  }
  if (!isRooted && ![...fields.values()].some(builderOf)) return undefined;
  for (const field of fields.values()) {
    const builder = builderOf(field);
    if (builder) addField(command, field, builder);
  }
  for (const option of command.options) command.referable.set(option.key!, option);
  command.references = referencesIn(staticOf(owner, "schema"));
  command.findings.push(...afterTrailing(command.positionals));
  return command;
}

/** Once a required positional has followed an optional one, only required ones may come. */
function afterTrailing(positionals: readonly Positional[]): DraftFinding[] {
  let isPastOptional = false;
  let trailing: Positional | undefined;
  for (const later of positionals) {
    const earlier = trailing;
    if (later.arity === "required" && isPastOptional) trailing ??= later;
    else if (earlier && later.arity === "optional") {
      const message =
        `${later.label} follows the required ${earlier.label}, which follows an optional positional. ` +
        "clipanion throws when the command is registered.";
      const fixes: DraftFinding["fixes"] = () => [exchange(earlier, later), reshaping(later, "required")];
      return [pairMistake("no-conflicting-positionals", earlier, later, { message, fixes })];
    } else if (later.arity === "list") break;
    isPastOptional ||= later.arity === "optional";
  }
  return [];
}
