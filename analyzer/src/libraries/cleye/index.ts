import type { Env } from "../../evaluate/env.js";
import { exportPath, type ObjectValue } from "../../evaluate/value.js";
import { itemsIn, settingsIn, sourceValue, type SourceValue } from "../../flow/source-value.js";
import { commandsUnder, type Command } from "../../model/command.js";
import { functionReader, importPattern } from "../common/function-reader.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { addAlias } from "./add-alias.js";
import { behavior } from "./behavior.js";
import { entryOf, readCommand } from "./command.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

export const cleye: Library = {
  name: "cleye",
  packages: ["cleye"],
  fingerprints: [
    { name: "cli", anchor: /Invalid script name: /, has: [/Options is required/, /\.commands/] },
    { name: "command", anchor: /Command names must be one word/, has: [/Command options are required/] },
  ],
  prefilter: importPattern("cleye"),
  behavior,
  parseLine,
  values,
  examples: ({ settings }) => itemsIn(settingsIn(settings.get("help")).get("examples")).map((at) => ({ at })),
  start() {
    /** What `command()` made, by its options. */
    const made = new Map<ObjectValue["members"], Command>();
    const commandOf = ([options, callback]: readonly SourceValue[], env: Env): Command | undefined => {
      if (options?.value.kind !== "object") return undefined;
      const { members } = options.value;
      if (!made.has(members)) made.set(members, readCommand(libraryAt(env, "cleye", "cleye"), options, callback));
      return made.get(members);
    };

    return functionReader((callee, call) => {
      const name = exportPath(callee, "cleye");
      if (name === "command") return [commandOf(call.args, call.env) ?? []].flat();
      // To read the arguments of any other call could load other files.
      const [options, callback] = name === "cli" ? call.args : [];
      if (!options) return [];
      const root = readCommand(libraryAt(call.env, "cleye", "cleye"), options, callback);
      Object.assign(root, { site: call, uses: [call], isParsed: true });
      const list = root.settings.get("commands");
      if (list?.value.kind === "array" && list.value.open) root.unread.push({ at: list, kind: "command" });
      for (const item of itemsIn(list)) {
        const { value } = item;
        const isCommand = value.kind === "call" && exportPath(value.callee, "cleye") === "command";
        // A command is checked where it is written, so the way to it does not count.
        const child = isCommand
          ? commandOf(
              value.args.items.map((slot) => sourceValue(slot, [])),
              call.env,
            )
          : undefined;
        if (!child?.name) root.unread.push({ at: item, kind: "command" });
        else root.subcommands.push(entryOf(Object.assign(child, { parent: root }), item));
      }
      return commandsUnder(root);
    });
  },
  addAlias,
};
