import { textIn } from "../../flow/source-value.js";
import { commandsUnder, type Command, type Subcommand } from "../../model/command.js";
import { folderOf, stemOf } from "../../paths.js";
import type { LibraryProgram, ProgramContext } from "../program.js";

/** Reads each subcommand that is a program of its own. */
export const executables: LibraryProgram = {
  treeOf(root, bin, context) {
    const own = [root];
    for (const parent of own) {
      for (const entry of parent.subcommands) {
        if (entry.executable) entry.command = executableOf(entry, parent, bin, context);
        else if (entry.command && !own.includes(entry.command)) own.push(entry.command);
      }
    }
    return root;
  },
};

/** commander looks beside the script, under the command's name and then under the script's. */
function executableOf(entry: Subcommand, parent: Command, bin: string, context: ProgramContext): Command | undefined {
  const setting = parent.uses.findLast(({ name, args }) => name === "executableDir" && args?.[0])?.args?.[0];
  const folder = setting ? textIn(setting)?.text : ".";
  const given = entry.executable?.file;
  if (folder === undefined || (given === undefined && entry.settings?.has("executableFile"))) return undefined;
  const names = given ? [given] : [parent.name ?? stemOf(bin), stemOf(bin)].map((name) => `${name}-${entry.key}`);
  for (const name of new Set(names)) {
    const root = context.rootAt(`${folderOf(bin)}/${folder}/${name}`);
    if (root) return commandsUnder(root).includes(parent) ? undefined : root;
  }
  return undefined;
}
