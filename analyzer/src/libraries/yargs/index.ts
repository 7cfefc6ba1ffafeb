import { stringOf, type ExternalValue, type Value } from "../../evaluate/value.js";
import { isLikely } from "../common/is-likely.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { itemsIn, textIn } from "../../flow/source-value.js";
import { addAlias } from "./add-alias.js";
import { addCommand } from "./commands.js";
import { behavior } from "./behavior.js";
import { assists } from "./assists.js";
import { Instance } from "./instance.js";
import { parseLine } from "./line.js";
import { modulesOf, type CommandModule } from "./modules.js";
import { settle } from "./settle.js";
import { values } from "./values.js";
import { examples } from "./examples.js";

function exportOf({ specifier, path }: ExternalValue): string | undefined {
  return /^yargs(\/(yargs|browser))?(\.m?js)?$/.test(specifier) ? path.join(".") : undefined;
}

/** Whether a call is written as those of yargs are, and as commander's are not. */
function isTelling(name: string, [first, second, third]: readonly Value[]): boolean {
  if (name === "command") return first?.kind === "array" || first?.kind === "object" || third?.kind === "function";
  if (name !== "option" && name !== "options" && name !== "positional") return false;
  return second ? second.kind === "object" && !stringOf(first)?.startsWith("-") : first?.kind === "object";
}

export const yargs: Library = {
  name: "yargs",
  prefilter:
    /yargs|\.(?:options?\s*\((?!\s*["'`][\w-]*["'`]\s*\))|(?:command|positional)\s*\()|export(?: const |s\.)command\b|\bbuilder\s*[:=(,}]|["']builder["']/,
  packages: ["yargs"],
  behavior,
  examples,
  parseLine,
  assists,
  values,
  start(top) {
    const all: Instance[] = [];
    const version = libraryAt(top, "yargs", "yargs");
    let singleton: Instance | undefined;
    const adopt = (): Instance => new Instance(all, version, undefined, "exported");
    return {
      declares: /^(options?|positional|commands?|alias|describe|[Yy]args)$/,
      create: (callee, call) => (exportOf(callee) === "" ? new Instance(all, version, call, "whole") : undefined),
      // Up to version 17, the package is itself an instance.
      exported: (value) =>
        exportOf(value) === "" ? (singleton ??= new Instance(all, version, undefined, "whole")) : undefined,
      isCommandType: (value) => exportOf(value) === "Argv",
      recognizes: (name, args, env) => isTelling(name, args) && isLikely(env, ["yargs"]),
      adopt,
      // `commandDir()` and other files register modules that this file only defines.
      afterModule(top, follow) {
        const modules = /\b(builder|handler)\b/.test(top.file.text) ? modulesOf(top) : [];
        const registered = new Set(modules.length > 0 ? all.flatMap(({ origins }) => origins) : []);
        for (const module of modules) {
          const usage = textIn(itemsIn(module.command)[0]);
          if (registered.has((usage ?? module.builder)?.value.node)) continue;
          if (!usage && !/^(object|function)$/.test(module.builder?.value.kind ?? "")) continue;
          if (!(usage && isComplete(module)) && !isLikely(top, ["yargs"])) continue;
          const site = { ...(usage ?? module.builder!), branch: undefined };
          addCommand(adopt(), module, site, follow);
        }
      },
      finish: () => settle(all),
    };
  },
  addAlias,
};

/** No other library's modules have these parts together. */
function isComplete({ command, describe, builder, handler }: CommandModule): boolean {
  return !!command && [describe, builder, handler].filter(Boolean).length > 1;
}
