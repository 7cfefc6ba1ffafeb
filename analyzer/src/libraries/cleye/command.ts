import type { Change } from "../../edits/edit.js";
import { isUndefined } from "../../evaluate/value.js";
import {
  isComplete,
  itemsIn,
  settingsIn,
  textIn,
  textsIn,
  truthIn,
  type SourceValue,
} from "../../flow/source-value.js";
import { emptyCommand, leaveUnread, type Command, type LibraryVersion, type Subcommand } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { drop, dropFrom } from "../../model/rewrite.js";
import { bracketed } from "../common/bracketed.js";
import { builtInSwitch } from "../common/fields.js";
import { misnamed } from "../common/misnamed.js";
import { misspelledSettings } from "../common/misspelled.js";
import { readFlags } from "./flags.js";

const VOCABULARY = {
  library: "cleye",
  settings: "name alias version flags parameters commands help ignoreArgv strictFlags booleanFlagNegation".split(" "),
  synonyms: { aliases: "alias" },
};

/** Reads the arguments of `cli()` or `command()`, apart from `commands`. */
export function readCommand(library: LibraryVersion, options: SourceValue, callback: SourceValue | undefined): Command {
  const command = emptyCommand(library, options, "whole");
  const settings = settingsIn(options);
  command.settings = settings;
  command.name = textIn(settings.get("name"))?.text;
  command.help = textIn(settingsIn(settings.get("help")).get("description"))?.text;
  command.handlers = callback && !isUndefined(callback.value) ? [callback] : [];
  command.findings.push(...misspelledSettings(settings, VOCABULARY));
  if (!isComplete(options)) leaveUnread(command, options);
  readFlags(command, settings.get("flags"));
  readParameters(command, settings.get("parameters"));

  const isFree = (name: string): boolean => !command.options.some(({ key }) => key === name);
  if (truthIn(settings.get("version"), false) !== false && isFree("version")) {
    command.implied.push(builtInSwitch(options, "Show version", "version"));
  }
  if (truthIn(settings.get("help"), true) !== false && isFree("help")) {
    command.implied.push(builtInSwitch(options, "Show help", "help", "h"));
  }
  return command;
}

function readParameters(command: Command, list: SourceValue | undefined): void {
  if (list?.value.kind === "array" && list.value.open) leaveUnread(command, list);
  let afterDashes = false;
  for (const item of itemsIn(list)) {
    const at = textIn(item);
    if (!at) leaveUnread(command, item);
    else if (at.text === "--") afterDashes = true;
    else {
      const positional = bracketed(at, /\.\.\.$/, at, undefined);
      const key = positional.key?.replace(/[\W_]([a-z\d])?/gi, (_, next?: string) => next?.toUpperCase() ?? "");
      command.positionals.push({
        ...positional,
        key,
        afterDashes,
        arity: afterDashes ? undefined : positional.arity,
        movable: at.item,
        remove: () => drop(at),
      });
      if (!/^(<.*>|\[.*\])$/.test(at.text)) {
        const bare = at.text.replace(/[<>[\]]/g, "");
        command.findings.push(
          misnamed(at, "is not in brackets. cleye throws when it runs the command.", `<${bare}>`, `[${bare}]`),
        );
      } else if (/[|\\{}()[\]^$+*?.]/.test(at.text.slice(1, -1).replace(/\.\.\.$/, ""))) {
        const moved = at.text.replace(/^(.)\.\.\.(.*)(.)$/, "$1$2...$3");
        command.findings.push(
          misnamed(at, "holds a character that cleye refuses, so it throws when it runs the command.", moved),
        );
      }
    }
  }
}

/** The entry of a command that has a name. `item` is where `commands` lists it. */
export function entryOf(command: Command, item: SourceValue): Subcommand {
  const { settings, name, help } = command;
  const list = settings.get("alias");
  const { texts, open } = textsIn(list);
  const names = [textIn(settings.get("name"))!, ...texts].map((at, index): Name => {
    const remove = (): Change => dropFrom(list!, at);
    return { spelling: at.text, claim: at.text, at, ...(index === 0 ? { role: "main" } : { role: "alias", remove }) };
  });
  const site = names[0]!.at;
  return { key: name, label: site.text, site, joined: item, branch: undefined, names, partial: open, help, command };
}
