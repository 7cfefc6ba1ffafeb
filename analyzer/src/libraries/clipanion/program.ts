import { exportOf } from "../../evaluate/modules.js";
import { settingsIn } from "../../flow/source-value.js";
import { widen, type Command } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { programOf } from "../../syntax/nodes.js";
import { CommandTree } from "../common/command-tree.js";
import type { ConfiguredProgram, LibraryProgram, ProgramContext } from "../program.js";
import { Registry } from "./registry.js";

export const program: LibraryProgram = { treeOf, configured: pluginIn };

function treeOf(registry: Command): Command {
  // A class that no registry is seen to hold stands for itself.
  if (registry.site) return registry;
  const tree = new CommandTree({ ...registry, site: registry.uses[0] });
  for (const { names, command, isDefault, site, help, hidden } of registry.subcommands) {
    if (isDefault && command) tree.addDefault(command, site);
    for (const [index, name] of names.entries()) {
      const word = name.at.text;
      const last: Name = { ...name, spelling: word, claim: word, role: index === 0 ? "main" : "alias" };
      tree.add(name.spelling.slice(0, -word.length).split(" ").filter(Boolean), last, command, {
        site,
        help,
        hidden,
      });
    }
  }
  for (const group of tree.groups) widen(group, registry.extent);
  return tree.root;
}

/** A plugin, such as one of Yarn's, has no `bin`. Its main file exports `{ commands: [...] }` for the host to register. */
function pluginIn(context: ProgramContext): ConfiguredProgram | undefined {
  const {
    package: { path, manifest },
    loader,
  } = context;
  const { name, main, bin } = manifest ?? {};
  if (bin !== undefined || typeof name !== "string" || typeof main !== "string") return undefined;
  const entry = loader.versionsOf?.("clipanion", path) ? loader.resolve(`./${main}`, path) : undefined;
  const top = entry === undefined ? undefined : context.read(entry);
  if (!top) return undefined;
  const origin = { node: programOf(top.file), file: top.file };
  const commands = settingsIn({ ...origin, trail: [], value: exportOf(top, "default", origin) }).get("commands");
  if (commands?.value.kind !== "array") return undefined;
  const registry = new Registry(top, undefined);
  registry.register(commands);
  // The host has commands of its own.
  registry.lose("open");
  return { name, root: treeOf(registry.command) };
}
