import type { Name } from "../../model/field.js";
import { widen } from "../../model/command.js";
import { CommandTree } from "../common/command-tree.js";
import type { LibraryProgram } from "../program.js";

export const program: LibraryProgram = {
  treeOf(registry) {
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
  },
};
