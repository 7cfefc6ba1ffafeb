import { constructionOf, type FieldWrite } from "../../evaluate/instances.js";
import { exportPath, type ClassValue } from "../../evaluate/value.js";
import { lineageOf, trailTo } from "../../flow/classes.js";
import { emptyCommand, widen, type Command } from "../../model/command.js";
import { repeatedKey } from "../common/repeated.js";
import { handlersOf, staticsOf, unreadBaseOf } from "../common/class-members.js";
import { impliedOption } from "../common/implied.js";
import {
  settingOf,
  settingsIn,
  sourceValue,
  textIn,
  trailInto,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";
import { libraryAt } from "../versions.js";
import { addField, builderOf } from "./fields.js";
import { referencesIn } from "./schema.js";

const commands = new WeakMap<ClassValue, Command | undefined>();

/** Undefined for a class that is no command. */
export function readClass(owner: ClassValue): Command | undefined {
  if (!commands.has(owner)) commands.set(owner, read(owner));
  return commands.get(owner);
}

function read(owner: ClassValue): Command | undefined {
  const { classes, root } = lineageOf(owner);
  if (!root) return undefined;
  const isRooted = exportPath(root, "clipanion") === "Command";
  const isAbstract = "abstract" in owner.node && owner.node.abstract;
  const site = { node: owner.node, file: owner.file, trail: [] };
  const command = emptyCommand(libraryAt(owner.env, "clipanion", "clipanion"), site, isAbstract ? "exported" : "whole");
  if (!isRooted) {
    widen(command, "exported");
    command.unreadBase = unreadBaseOf(owner);
  }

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
        command.findings.push(repeatedKey(earlier.key, field.key));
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
  command.settings = staticsOf(owner, ["paths", "usage", "schema"]);
  const usage = usageIn(command.settings.get("usage"));
  if (usage) command.settings.set("usage", usage);
  command.help = textIn(settingsIn(usage).get("description"))?.text.trim();
  command.owner = owner;
  command.handlers = handlersOf(owner, ["execute"]);
  command.implied = [impliedOption(site, ["-h", "--help"], { builtIn: true })];
  command.references = referencesIn(command.settings.get("schema"));
  return command;
}

/** `Command.Usage()` gives back its argument. */
function usageIn(source: SourceValue | undefined): SourceValue | undefined {
  const given = source?.value.kind === "call" ? source.value.args.items[0] : undefined;
  return given ? sourceValue(given, trailInto(source!)) : source;
}
